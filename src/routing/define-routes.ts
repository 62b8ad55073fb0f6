import type { RouteTable } from './definition.js';
import { levelOf } from './level.js';

function checkPatterns(routes: RouteTable, prefix: string): void {
  for (const [key, route] of Object.entries(routes)) {
    levelOf(prefix + key, route);
    checkPatterns(route.children ?? {}, `${prefix}${key}/`);
  }
}

/** Returns the table as it is, typed exactly enough for `Register`. Throws if a pattern is malformed. */
export function defineRoutes<const Table extends RouteTable>(routes: Table | RouteTable): Table {
  // The union is what lets a layout or a loader call url(). Checked against `Table` alone, the table would need the
  // return types of those functions, which need Register, which needs the table.
  checkPatterns(routes, '');
  return routes as Table;
}
