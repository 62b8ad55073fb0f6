import { posix } from 'node:path';
import type { Environment, Rolldown } from 'vite';
import type { PageAssets } from '../../server/chunks/page-assets.js';

/** A built file's URL, as Vite writes it into the HTML file `page`. */
export function urlOfFile(file: string, environment: Environment, page: string): string {
  const { base, experimental } = environment.getTopLevelConfig();
  const given = experimental.renderBuiltUrl?.(file, { type: 'asset', hostId: page, hostType: 'html', ssr: false });
  if (given && typeof given === 'string') return given;
  const isRelative = (typeof given === 'object' ? given.relative : undefined) ?? base.startsWith('.');
  if (!isRelative) return base + encodeURI(file);
  return encodeURI(posix.relative(posix.dirname(page), file)).replace(/^(?!\.\.\/)/, './');
}

/** For each chunk of the Node build: the browser's chunks of the same source, all that they import, and their CSS. */
export function assetsOfChunks(
  modulesByChunk: ReadonlyMap<string, readonly string[]>,
  bundle: Rolldown.OutputBundle,
  environment: Environment,
  page = 'index.html',
): Map<string, PageAssets> {
  const { modulePreload } = environment.config.build;
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  // Where a module has a facade, that is the file which import() asks for, so it comes last and wins.
  const fileByModule = new Map<string | null, string>([
    ...chunks.flatMap(({ moduleIds, fileName }) => moduleIds.map((id) => [id, fileName] as const)),
    ...chunks.map(({ facadeModuleId, fileName }) => [facadeModuleId, fileName] as const),
  ]);

  function toPreload(scripts: string[]): string[] {
    if (!modulePreload || !scripts[0]) return [];
    return modulePreload.resolveDependencies?.(scripts[0], scripts, { hostId: page, hostType: 'html' }) ?? scripts;
  }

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
    const urlsOf = (files: Iterable<string>): string[] => [...files].map((file) => urlOfFile(file, environment, page));
    return { scripts: urlsOf(toPreload([...scripts])), styles: urlsOf(styles) };
  }

  return new Map([...modulesByChunk].map(([chunk, modules]) => [chunk, assetsOf(modules)]));
}
