import type { Custom, Step } from '../../routing/patterns/steps.js';
import type { RouteNode } from '../../routing/route-node.js';

/** Takes whatever is left of a path. */
const REST = { type: 'custom', stops: '', capture: () => ({}) } as unknown as Custom;

/** Until its children load, a route matches its own URL and all that go on after a slash, with any method. */
export function standInFor(node: RouteNode): RouteNode | undefined {
  if (!node.isUnloaded) return undefined;
  const path = node.chain.findLast(({ definition }) => definition.path)?.definition.path;
  // The path ends with a slash whichever way it matches, as `/admin/` and `/[:locale/]` do.
  const hasOwnSlash = typeof path === 'string' && /\/(\[[^[]*\/])?$/.test(path);
  const below: Step[] = hasOwnSlash ? [REST] : [{ type: 'optional', length: 2 }, '/', REST];
  // With no definition it has no `actions`, which would limit its methods.
  const standIn = { ...node, definition: {}, mayTerminate: true, starts: undefined, steps: [...node.steps, ...below] };
  return standIn as unknown as RouteNode;
}
