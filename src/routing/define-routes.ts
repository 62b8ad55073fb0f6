import type { RouteDefinition, RouteTable } from './definition.js';
import { levelOf } from './level.js';

/** Nothing has this type. Its name is the compiler's message. */
interface UnknownRouteOption {
  readonly nothing: never;
}

type ActionMethod = keyof NonNullable<RouteDefinition['actions']>;

/** An inferred table gets no check for excess keys, so this one stands in. It reads only `children` and `actions`. */
type KnownOptions<Table> = {
  [Name in keyof Table]: {
    [Option in keyof Table[Name]]: Option extends 'children'
      ? KnownOptions<Table[Name][Option]>
      : Option extends 'actions'
        ? Record<Exclude<keyof Table[Name][Option], ActionMethod>, UnknownRouteOption>
        : Option extends keyof RouteDefinition
          ? unknown
          : UnknownRouteOption;
  };
};

function checkPatterns(routes: RouteTable, prefix: string): void {
  // Object.entries is several times slower on a large table.
  for (const key of Object.keys(routes)) {
    const { children } = levelOf(prefix + key, routes[key]!).definition;
    if (typeof children === 'object' && children) checkPatterns(children, `${prefix}${key}/`);
  }
}

/** Returns the table as it is, typed exactly enough for `Register`. Throws if a pattern is malformed. */
export function defineRoutes<const Table extends RouteTable>(
  routes: (Table | RouteTable) & NoInfer<KnownOptions<Table>>,
): Table {
  // The union is what lets a layout or a loader call url(). Checked against `Table` alone, the table would need the
  // return types of those functions, which need Register, which needs the table.
  checkPatterns(routes, '');
  return routes as Table;
}
