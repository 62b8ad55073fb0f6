// Only a running app knows which modules are its controllers and layouts. It tells the server, which stops updates there.
import { readFileSync } from 'node:fs';
import type { EnvironmentModuleNode, Plugin } from 'vite';

const CLIENT = 'virtual:lit-route-stack/hot';
const SCRIPT = /^[^\0?]*\.[cm]?[jt]sx?$/;

/** The swappable modules that hold something of a changed one, directly or through others. */
function affectedBy(
  changed: readonly EnvironmentModuleNode[],
  swappable: ReadonlySet<string>,
): EnvironmentModuleNode[] {
  const reached = new Set(changed);
  for (const module of reached) {
    // It updates itself, as a stylesheet does.
    if (module.isSelfAccepting && !swappable.has(module.url)) continue;
    for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) reached.add(importer);
  }
  return [...reached].filter(({ url }) => swappable.has(url));
}

export function hotUpdates(): Plugin {
  const swappable = new Set<string>();
  return {
    name: 'lit-route-stack:hot-updates',
    apply: 'serve',
    // Vitest turns hot updates off.
    applyToEnvironment: (environment) => environment.name === 'client' && environment.config.server.hmr !== false,
    configureServer({ environments }) {
      environments.client.hot.on('lit-route-stack:swappable', (url: string) => swappable.add(url));
    },
    resolveId: (id) => (id === CLIENT ? `\0${CLIENT}` : undefined),
    load(id) {
      if (id !== `\0${CLIENT}`) return undefined;
      const code = readFileSync(new URL(/* @vite-ignore */ './client.js', import.meta.url), 'utf8');
      return `${code.replace(/^\/\/# sourceMappingURL.*/m, '')}\nconnect(import.meta.hot);`;
    },
    transform(code, id) {
      const { environment } = this;
      if (environment.mode !== 'dev' || !SCRIPT.test(id) || id.includes('/node_modules/')) return undefined;
      // A module that handles its own updates is left to that.
      if (!/\bexport\b/.test(code) || code.includes('import.meta.hot')) return undefined;
      const url = JSON.stringify(environment.moduleGraph.getModuleById(id)?.url);
      const footer = `import { register as __registerModule } from '${CLIENT}';
__registerModule(${url}, import.meta.hot, import(/* @vite-ignore */ import.meta.url));`;
      return { code: `${code}\n${footer}`, map: null };
    },
    hotUpdate({ modules }) {
      if (this.environment.name !== 'client') return undefined;
      const affected = affectedBy(modules, swappable);
      // Vite works this out anew from the text each time that it transforms a module.
      for (const module of affected) module.isSelfAccepting = true;
      return affected.length ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}
