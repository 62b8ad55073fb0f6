import type { Kernel, Visit } from '../../dispatch/state.js';
import type { RouteNode } from '../../routing/route-node.js';

/** A function that imports a controller or a layout, under a name that is the same in every build of a config. */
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

export function lazyPartsOfApp({ parts, router }: Kernel): LazyPart[] {
  const controllers = parts.flatMap(({ name: module, controllers = {} }) =>
    Object.entries(controllers).map(([name, load]): LazyPart => [controllerName(module, name), load]),
  );
  return [...controllers, ...lazyLayouts(parts, [...router.nodes.values()])];
}

/** Those that dispatch fetches for a visit, in its order. */
export function lazyPartsOf({ kernel, target, dispatched, chain }: Visit): LazyPart[] {
  const module = dispatched?.params.module ?? target?.module;
  const owners = kernel.parts.filter(({ name }) => !name || name === module).reverse();
  const controller: LazyPart[] = target ? [[controllerName(target.module, target.name), target.load]] : [];
  return [...controller, ...lazyLayouts(owners, chain)];
}
