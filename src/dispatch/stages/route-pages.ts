// A route that names its own page, with `view`, `element` or `import`, is a short form of a controller and an action.
import { ownParamNames, type RouteNode } from '../../routing/route-node.js';
import { raise } from '../api/results.js';
import type { Action, Kernel, Target, Visit } from '../state.js';

/** The code of a route that has no `import`. */
const noCode = (): object => ({});

function namesController(node: RouteNode): boolean {
  return !!node.definition.defaults?.controller || !!ownParamNames(node)?.includes('controller');
}

/** The module that the chain's `defaults` name, or else the one whose table declares the route or its nearest ancestor. */
function moduleOf({ parts }: Kernel, chain: readonly RouteNode[]): string | undefined {
  let module: string | undefined;
  for (const { name, definition } of chain) {
    const owner = parts.find(({ routes }) => routes?.[name] === definition);
    module = (definition.defaults?.module as string | undefined) ?? owner?.name ?? module;
  }
  return module;
}

/** The page that the matched route names, or inherits from an ancestor. A controller that is named nearer wins. */
export function findRouteTarget(kernel: Kernel, chain: readonly RouteNode[]): Target | undefined {
  const depth = chain.findLastIndex(({ definition }) => definition.view ?? definition.element ?? definition.import);
  const route = chain[depth];
  if (!route || chain.slice(depth + 1).some(namesController)) return undefined;
  const { view, element, import: load = noCode } = route.definition;
  return {
    name: route.name,
    module: moduleOf(kernel, chain),
    load: load as Target['load'],
    route,
    hasOwnView: !!(view ?? element),
  };
}

/** The action of a `view` or `element` route. A form whose method is in the route's `actions` runs that action instead. */
export function ownActionOf(visit: Visit): Action | undefined {
  const { kernel, target, method, chain } = visit;
  const route = target?.hasOwnView && target.route;
  if (!route || chain.at(-1)?.definition.actions?.[method as 'POST']) return undefined;
  const view = route.definition.view as Action | undefined;
  return (context) => () => (view ? raise(view(context)) : kernel.hooks.renderElement?.(route, visit, context));
}

/** Whether a route has children, or will have once its subtree has loaded. */
export function hasChildren({ definition, children }: RouteNode): boolean {
  return !!(definition.children ?? children[0]);
}

/** Whether a route's element goes around this visit's page, rather than being the page. */
export function isParentElement({ match, target }: Visit, route: RouteNode): boolean {
  if (!route.definition.element) return false;
  // A subtree's 404 page has no match, so every element that can have a child is its parent.
  if (!match) return hasChildren(route);
  return route !== target?.route && route !== match.chain.at(-1);
}
