// Keeps the files that the `serverOnly` option matches out of everything that a browser is sent.
import { isAbsolute, relative } from 'node:path';
import { normalizePath, type BuildOptions, type Plugin, type Rolldown } from 'vite';
import { problem } from '../../diagnostics/problem.js';

/** The start of the id of the module that takes a server-only file's place. */
const STAND_IN = '\0server-only/';
const DEFAULT_INLINE_LIMIT = 4096;
const ADVICE = "Import it lazily, and only on the server: isServer ? await import('…') : undefined";

// The id ends in .js and has no query, so that no other plugin takes the stand-in for JSON, CSS or an asset.
const standInFor = (path: string): string => `${STAND_IN}${Buffer.from(path).toString('hex')}/server-only.js`;
const pathBehind = (id: string): string => Buffer.from(id.split('/')[1] ?? '', 'hex').toString();

/** A module's file as a path from Vite's root, such as `/src/db.server.ts`. Folders above the root never match. */
export function pathFromRoot(root: string, id: string): string {
  return `/${normalizePath(relative(root, id.replace(/\?.*/s, '')))}`;
}

/** A shortest chain of imports from an entry to `id`. */
function chainTo(id: string, importersOf: (id: string) => readonly string[]): string[] {
  const chains = new Map([[id, [id]]]);
  let longest = [id];
  for (const [each, chain] of chains) {
    const importers = importersOf(each);
    if (!importers.length) return chain;
    for (const importer of importers) if (!chains.has(importer)) chains.set(importer, [importer, ...chain]);
    longest = chain;
  }
  return longest;
}

function importedByBrowser(root: string, chain: readonly string[], standIn: string): Error {
  const path = pathBehind(standIn);
  const lines = [...chain.map((id) => (isAbsolute(id) ? pathFromRoot(root, id) : id)), path];
  return problem(
    'server-only',
    `${path} is for the server only, but the browser's code imports it:\n  ${lines.join('\n  → ')}\n${ADVICE}`,
  );
}

function refuseStaticImports(context: Rolldown.PluginContext, root: string): void {
  function importersOf(id: string): string[] {
    const { isEntry, importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
    return isEntry ? [] : [...importers, ...dynamicImporters];
  }
  for (const id of context.getModuleIds()) {
    if (!id.startsWith(STAND_IN)) continue;
    const [importer] = context.getModuleInfo(id)?.importers ?? [];
    if (importer) throw importedByBrowser(root, chainTo(importer, importersOf), id);
  }
}

/** Vite writes a small asset into the code as a data URL. A server-only one must stay a file, where it can be seen. */
function neverInline(isServerOnly: (file: string) => boolean, limit: BuildOptions['assetsInlineLimit']) {
  return (file: string, content: Buffer): boolean | undefined => {
    if (isServerOnly(file)) return false;
    if (typeof limit === 'function') return limit(file, content);
    return limit === undefined || limit === DEFAULT_INLINE_LIMIT ? undefined : content.length < limit;
  };
}

/** A lazy import of a matching file gets a module that throws. Any other use of the file fails the build. */
export function keepOnServer(pattern: RegExp): Plugin {
  let root = process.cwd();
  const isServerOnly = (id: string): boolean => isAbsolute(id) && pathFromRoot(root, id).search(pattern) >= 0;

  const guard: Plugin = {
    name: 'lit-route-stack:server-only',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    async resolveId(source, importer, options) {
      if (source.startsWith(STAND_IN)) return source;
      const resolved = await this.resolve(source, importer, { ...options, skipSelf: true });
      if (!resolved || resolved.external || !isServerOnly(resolved.id)) return resolved;
      return standInFor(pathFromRoot(root, resolved.id));
    },
    load(id) {
      if (!id.startsWith(STAND_IN)) return undefined;
      const { environment } = this;
      // The dev server loads a module only for a static import, or when a browser does ask for it.
      if (environment.mode === 'dev') {
        const importersOf = (each: string): string[] =>
          [...(environment.moduleGraph.getModuleById(each)?.importers ?? [])].flatMap((module) => module.id ?? []);
        throw importedByBrowser(root, chainTo(id, importersOf).slice(0, -1), id);
      }
      const message = `${pathBehind(id)} is for the server only. Import it only when isServer is true [server-only]`;
      return `throw Object.assign(new Error(${JSON.stringify(message)}), { code: 'server-only' });`;
    },
    buildEnd() {
      if (this.environment.mode === 'build') refuseStaticImports(this, root);
    },
    generateBundle(_options, bundle) {
      // new URL('./a.server.js', import.meta.url) and a stylesheet's url() copy a file without importing it.
      const copied = Object.values(bundle).flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []));
      const secret = copied.find((name) => `/${name}`.search(pattern) >= 0);
      if (!secret) return;
      throw problem(
        'server-only',
        `/${secret} is for the server only, but the browser's code uses its URL, which would publish it. ` +
          'Move that new URL() or url() into a server-only file',
      );
    },
  };

  return {
    ...guard,
    config: {
      order: 'post',
      handler: ({ build }) => ({
        build: { assetsInlineLimit: neverInline(isServerOnly, build?.assetsInlineLimit) },
        // A worker is built apart, with plugins of its own.
        worker: { plugins: () => [{ ...guard }] },
      }),
    },
    configResolved(config) {
      root = config.root;
    },
  };
}
