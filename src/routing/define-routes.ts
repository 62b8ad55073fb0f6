import type { RouteTable } from './definition.js';
import { levelOf } from './level.js';
import { refuseConflicts } from './page-options.js';
import type { OpenTable, TableArgument } from './types/table-argument.js';

/** Nothing has this type. Its name is the compiler's message. */
interface UnknownRouteOption {
  readonly nothing: never;
}

/** Throws if a route of the table cannot work, before any of them is added to a router. */
export function validateTable(routes: RouteTable, prefix = ''): void {
  // Object.entries is several times slower on a large table.
  for (const key of Object.keys(routes)) {
    const { definition } = levelOf(prefix + key, routes[key]!);
    refuseConflicts(prefix + key, definition);
    const { children } = definition;
    if (children && typeof children === 'object') validateTable(children, `${prefix}${key}/`);
  }
}

/**
 * Returns the table as it is, typed exactly enough for `Register`. Each `view`, `props` and `key` gets the `params` of
 * its own route. Throws if a pattern is malformed, or if the options of a route contradict each other.
 *
 * @example
 * const routes = defineRoutes({
 *   user: { path: '/users/:id', constraints: { id: Number }, view: ({ params }) => html`<h1>User ${params.id}</h1>` },
 * });
 */
export function defineRoutes<const Table extends OpenTable, const Shape = unknown>(
  routes: TableArgument<Table, Shape, UnknownRouteOption>,
): Table {
  validateTable(routes as RouteTable);
  return routes as Table;
}
