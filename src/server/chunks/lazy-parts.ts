import { isParentElement } from '../../dispatch/stages/route-pages.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { dispatchParamsOf } from '../../dispatch/visit/current-route.js';
import type { RouteNode } from '../../routing/route-node.js';

/** A function that imports some of the app's code, under a name that is the same in every build of a config. */
export type LazyPart = readonly [name: string, load: () => unknown];

const controllerName = (module: string | undefined, name: string): string => `controller ${module ?? ''}:${name}`;

function lazyLayouts(parts: Kernel['parts'], routes: readonly RouteNode[]): LazyPart[] {
  const layouts = [
    ...parts.map(({ name = '', layout }) => [`layout ${name}:`, layout]),
    ...routes.map(({ name, definition }) => [`layout of route ${name}`, definition.layout]),
  ];
  // A layout takes its content, so a function with no parameters is an import.
  return layouts.filter((part): part is [string, () => unknown] => typeof part[1] === 'function' && !part[1].length);
}

function functionsOf(routes: readonly RouteNode[], option: 'import' | 'children'): LazyPart[] {
  return routes.flatMap(({ name, definition }): LazyPart[] => {
    const load: unknown = definition[option];
    return typeof load === 'function' ? [[`${option} of route ${name}`, load as LazyPart[1]]] : [];
  });
}

/** The imports of those routes' tables of children. */
export const lazySubtreesOf = (routes: readonly RouteNode[]): LazyPart[] => functionsOf(routes, 'children');

/** The subtrees that lead to a visit's page, as far as the guards have let it in. */
export function enteredSubtreesOf({ chain, admittedDepth = 0 }: Visit): LazyPart[] {
  return lazySubtreesOf(chain.slice(0, admittedDepth));
}

export function lazyPartsOfApp({ parts, router }: Kernel): LazyPart[] {
  const routes = [...router.nodes.values()];
  const controllers = parts.flatMap(({ name: module, controllers = {} }) =>
    Object.entries(controllers).map(([name, load]): LazyPart => [controllerName(module, name), load]),
  );
  return [...controllers, ...functionsOf(routes, 'import'), ...lazySubtreesOf(routes), ...lazyLayouts(parts, routes)];
}

function pageCodeOf({ target }: Visit): LazyPart[] {
  if (!target) return [];
  return target.route
    ? functionsOf([target.route], 'import')
    : [[controllerName(target.module, target.name), target.load]];
}

/** The code that dispatch fetches for a visit once it is matched, in its order. */
export function lazyPartsOf(visit: Visit): LazyPart[] {
  const { kernel, target, chain } = visit;
  const module = dispatchParamsOf(visit)?.module ?? target?.module;
  const owners = kernel.parts.filter(({ name }) => !name || name === module).reverse();
  const aroundPage = chain.flatMap((route) => [
    ...lazyLayouts([], [route]),
    ...(isParentElement(visit, route) ? functionsOf([route], 'import') : []),
  ]);
  return [...pageCodeOf(visit), ...lazyLayouts(owners, []), ...aroundPage];
}
