import { didYouMean } from '../../diagnostics/nearest.js';
import { problem } from '../../diagnostics/problem.js';
import type { RouteDefinition, RouteTable } from '../../routing/definition.js';
import type { OpenTable } from '../../routing/types/table-argument.js';
import type { Module, ModuleDefinition } from '../api/config.js';
import type { ModuleRoutes } from '../api/page-types.js';

/** Keeps the given order, but moves each module's dependencies ahead of it. */
function inDependencyOrder(modules: readonly Module[]): Module[] {
  const ordered = new Set<Module>();
  const named = (name: string): Module | undefined => modules.find((module) => module.name === name);

  function add(module: Module, dependents: readonly string[]): void {
    if (ordered.has(module)) return;
    const { name, dependencies = [] } = module;
    const trail = [...dependents, name];
    if (named(name) !== module) throw problem('duplicate-module', `Two modules are named "${name}"`);
    if (dependents.includes(name)) throw problem('module-cycle', `Modules depend on each other: ${trail.join(' → ')}`);
    for (const needed of dependencies) {
      const dependency = named(needed);
      if (!dependency) {
        const hint =
          __DEV__ &&
          didYouMean(
            needed,
            modules.map((other) => other.name),
          );
        throw problem('missing-module', `Module "${name}" needs "${needed}", which is not in modules`, hint);
      }
      add(dependency, trail);
    }
    ordered.add(module);
  }

  for (const module of modules) add(module, []);
  return [...ordered];
}

function withModuleParam(routes: RouteTable, module: string): RouteTable {
  return Object.fromEntries(
    Object.entries(routes).map(([name, route]) => [name, { ...route, defaults: { module, ...route.defaults } }]),
  );
}

function arrange(modules: readonly Module[]): ModuleDefinition[] {
  return inDependencyOrder(modules).map((module) => ({
    ...module,
    routes: withModuleParam(module.routes ?? {}, module.name),
  }));
}

/** Typed as a route table is, so that a layout that calls url() does not make its module's type circular. */
interface ModuleArgument<Routes, Shape>
  extends Omit<ModuleDefinition, 'routes' | 'layout'>, Pick<RouteDefinition, 'layout'> {
  readonly routes?: ModuleRoutes<Routes, Shape>;
}

/**
 * Bundles routes, controllers, a layout, services, helpers, settings and listeners under one name.
 *
 * @example
 * const shop = defineModule({ name: 'shop', routes: { cart: { path: '/cart', element: 'cart-page' } } });
 * createApp({ modules: [shop] });
 */
export function defineModule<const Routes extends OpenTable = Record<never, never>, const Shape = unknown>(
  definition: ModuleArgument<Routes, Shape>,
): Omit<Module, 'routes'> & { readonly routes: Routes } {
  if (!definition.name) throw problem('bad-module', 'A module has no name');
  return { ...(definition as ModuleDefinition), routes: (definition.routes ?? {}) as Routes, arrange };
}
