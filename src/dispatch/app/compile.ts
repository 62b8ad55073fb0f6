import { problem } from '../../diagnostics/problem.js';
import type { DispatchConfig } from '../api/config.js';
import type { CompiledApp, FactoryMap } from '../state.js';
import { AppRouter } from './app-router.js';
import { checkConfig, checkStickyParams } from './check-config.js';

/** Merges the modules and builds the route tree. `documentBase` serves when the config gives no `baseUrl`. */
export function compileApp(config: DispatchConfig, origin: string, documentBase?: string): CompiledApp {
  if (__DEV__) checkConfig(config);
  const { modules = [], baseUrl = documentBase, defaultParams, translate } = config;
  if (modules.some((module) => !module.arrange)) throw problem('bad-module', 'Make modules with defineModule');
  const parts = [...(modules[0]?.arrange(modules) ?? []), config];

  const router = new AppRouter({}, { baseUrl, defaultParams: { ...defaultParams }, translate, origin });
  for (const { routes = {} } of parts) router.addRoutes(routes);
  if (__DEV__) checkStickyParams(config, parts, router);

  const factories = (kind: 'services' | 'helpers'): FactoryMap =>
    new Map(parts.flatMap((part) => Object.entries(part[kind] ?? {}) as [string, () => unknown][]));
  return { config, parts, router, services: factories('services'), helpers: factories('helpers') };
}
