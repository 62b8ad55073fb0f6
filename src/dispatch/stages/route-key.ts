import { ownParamNames, type RouteNode } from '../../routing/route-node.js';
import type { Context } from '../api/context.js';
import type { Action } from '../state.js';

/** The values of the parameters that these routes capture. All count for a route whose URL names its own parameters. */
export function paramValuesOf(routes: readonly RouteNode[], params: Readonly<Record<string, unknown>>): unknown[] {
  return routes.map((node) => ownParamNames(node)?.map((param) => params[param]) ?? params);
}

/** A route gets a new element whenever this changes. */
export function elementKeyOf(route: RouteNode, context: Context): string {
  const getKey = route.definition.key as Action | undefined;
  return JSON.stringify([route.name, getKey ? getKey(context) : paramValuesOf(route.chain, context.params)]);
}
