import type { Rolldown } from 'vite';
import type { PageAssets } from '../prerender/job.js';

/** For each chunk of the Node build: the browser's chunks of the same source, all that they import, and their CSS. */
export function assetsOfChunks(
  modulesByChunk: ReadonlyMap<string, readonly string[]>,
  bundle: Rolldown.OutputBundle,
  base: string,
): Map<string, PageAssets> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  // Where a module has a facade, that is the file which import() asks for, so it comes last and wins.
  const fileByModule = new Map<string | null, string>([
    ...chunks.flatMap(({ moduleIds, fileName }) => moduleIds.map((id) => [id, fileName] as const)),
    ...chunks.map(({ facadeModuleId, fileName }) => [facadeModuleId, fileName] as const),
  ]);

  function assetsOf(modules: readonly string[]): PageAssets {
    const scripts = new Set<string>();
    const styles = new Set<string>();
    const add = (file: string | undefined): void => {
      const chunk = bundle[file!];
      if (chunk?.type !== 'chunk' || scripts.has(chunk.fileName)) return;
      scripts.add(chunk.fileName);
      // Imports first, which is the order of the cascade.
      chunk.imports.forEach(add);
      chunk.viteMetadata?.importedCss.forEach((sheet) => styles.add(sheet));
    };
    for (const id of modules) add(fileByModule.get(id));
    const urlsOf = (files: Set<string>): string[] => [...files].map((file) => base + encodeURI(file));
    return { scripts: urlsOf(scripts), styles: urlsOf(styles) };
  }

  return new Map([...modulesByChunk].map(([chunk, modules]) => [chunk, assetsOf(modules)]));
}
