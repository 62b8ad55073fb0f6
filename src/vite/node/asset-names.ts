// The build for Node names each asset after its own output, which may differ from the browser's by a single byte.
import type { Plugin, Rolldown } from 'vite';

const assetsIn = (bundle: Rolldown.OutputBundle): Rolldown.OutputAsset[] =>
  Object.values(bundle).filter((file) => file.type === 'asset');

/** One source can give several files, as an image does in two formats. */
function keysOf({ originalFileNames, fileName }: Rolldown.OutputAsset): string[] {
  return originalFileNames.map((source) => `${source} ${/\.\w+$/.exec(fileName)?.[0]}`);
}

/**
 * Gives each asset the name that it has in the browser's build. `missing` gets the others, each with its source file:
 * no page may name one of them.
 */
export function useClientAssetNames(client: Rolldown.OutputBundle, missing: Map<string, string>): Plugin {
  const namesByKey = new Map<string, string[]>();
  for (const asset of assetsIn(client))
    for (const key of keysOf(asset)) namesByKey.set(key, [...(namesByKey.get(key) ?? []), asset.fileName]);

  return {
    name: 'lit-route-stack:asset-names',
    generateBundle(_options, bundle) {
      const renamed = new Map<string, string>();
      for (const asset of assetsIn(bundle)) {
        const { fileName, originalFileNames } = asset;
        if (fileName in client) continue;
        const [name, rival] = new Set(keysOf(asset).flatMap((key) => namesByKey.get(key) ?? []));
        if (name && !rival) renamed.set(encodeURI(fileName), encodeURI(name));
        else missing.set(encodeURI(fileName), originalFileNames[0] ?? fileName);
      }
      for (const [fileName, file] of Object.entries(bundle)) {
        // Only the code is needed on disk.
        if (file.type === 'asset') delete bundle[fileName];
        else for (const [from, to] of renamed) file.code = file.code.replaceAll(from, () => to);
      }
    },
  };
}
