import { ownParamNames, type RouteNode } from '../../routing/route-node.js';

/** The values of the parameters that these routes capture. All count for a route whose URL names its own parameters. */
export function paramValuesOf(routes: readonly RouteNode[], params: Readonly<Record<string, unknown>>): unknown[] {
  return routes.map((node) => ownParamNames(node)?.map((param) => params[param]) ?? params);
}
