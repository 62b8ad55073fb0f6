// Only a running app knows which modules are its controllers and layouts. It tells the server, which stops updates there.
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { normalizePath, type DevEnvironment, type EnvironmentModuleNode, type Plugin } from 'vite';
import { planUpdate, type Holding } from './boundaries.js';

const CLIENT = 'virtual:lit-route-stack/hot';
const SCRIPT = /^[^\0?]*\.[cm]?[jt]sx?$/;
const EXPORT = /(^|[;}])\s*export\b/m;
const KIT_IMPORT = /\bfrom\s*['"]lit-route-stack(\/vaadin)?['"]/;

function clientCode(base: string): string {
  const code = readFileSync(new URL(/* @vite-ignore */ './client.js', import.meta.url), 'utf8');
  return `${code.replace(/^\/\/# sourceMappingURL.*/m, '')}
import { createHotContext as hotContextFor } from ${JSON.stringify(posix.join(base, '/@vite/client'))};
connect(import.meta.hot, hotContextFor);`;
}

/**
 * A module's last statement tells the client that the module has run. It imports nothing and does nothing outside a
 * document, because the same file may run in a worklet or a service worker, where Vite's client and `import()` fail.
 */
function announcement(url: string | undefined): string {
  const list = `(globalThis.__litRouteStackModules ??= [])`;
  return `;if (globalThis.document) ${list}.push([${JSON.stringify(url)}, import.meta.url]);`;
}

export function hotUpdates(configName: string): Plugin {
  const swappable = new Map<string, Holding>();
  /** The modules at which earlier updates were made to stop. */
  const boundaries = new Map<EnvironmentModuleNode, readonly EnvironmentModuleNode[]>();

  /** Vite works both marks out anew from a module's text, but only when a browser next asks for that module. */
  function stopUpdatesAt(
    module: EnvironmentModuleNode,
    holders: readonly EnvironmentModuleNode[],
    environment: DevEnvironment,
  ) {
    module.isSelfAccepting = true;
    for (const holder of holders) {
      // Otherwise the holder and its importers get new URLs too, and whatever imports main.ts next starts a second app.
      holder.acceptedHmrDeps.add(module);
      // The next page to load must still get the module's new URL from the holder.
      environment.moduleGraph.invalidateModule(holder);
    }
    boundaries.set(module, holders);
  }

  function releaseBoundaries(): void {
    for (const [module, holders] of boundaries) {
      if (swappable.has(module.url)) continue;
      module.isSelfAccepting = false;
      for (const holder of holders) holder.acceptedHmrDeps.delete(module);
      boundaries.delete(module);
    }
  }

  return {
    name: 'lit-route-stack:hot-updates',
    apply: 'serve',
    // Vitest turns hot updates off.
    applyToEnvironment: (environment) => environment.name === 'client' && environment.config.server.hmr !== false,
    configureServer({ environments: { client }, ws }) {
      client.hot.on('lit-route-stack:swappable', ([url, holding]: [string, Holding]) => swappable.set(url, holding));
      // A page that has loaded again may have failed to start, and then cannot swap what the page before it could.
      ws.on('connection', () => {
        swappable.clear();
        client.hot.send('lit-route-stack:forgotten');
      });
    },
    resolveId: (id) => (id === CLIENT ? `\0${CLIENT}` : undefined),
    load(id) {
      return id === `\0${CLIENT}` ? clientCode(this.environment.config.base) : undefined;
    },
    transform(code, id) {
      const { environment } = this;
      if (environment.mode !== 'dev' || !SCRIPT.test(id) || id.includes('/node_modules/')) return undefined;
      const isPartOfApp = KIT_IMPORT.test(code) || id === normalizePath(resolve(environment.config.root, configName));
      // A module that handles its own updates is left to that.
      const maySwap = EXPORT.test(code) && !code.includes('import.meta.hot');
      if (!isPartOfApp && !maySwap) return undefined;
      const lines = [
        code,
        isPartOfApp ? `;import '${CLIENT}';` : '',
        maySwap ? announcement(environment.moduleGraph.getModuleById(id)?.url) : '',
      ];
      return { code: lines.join('\n'), map: null };
    },
    async hotUpdate({ modules }) {
      if (this.environment.name !== 'client') return undefined;
      releaseBoundaries();
      const { swaps, alsoStale } = await planUpdate(this.environment, modules, swappable);
      for (const [module, holders] of swaps) stopUpdatesAt(module, holders, this.environment);
      return swaps.size ? [...new Set([...modules, ...swaps.keys(), ...alsoStale])] : undefined;
    },
  };
}
