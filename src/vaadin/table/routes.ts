import { didYouMean } from '../../diagnostics/nearest.js';
import { problem } from '../../diagnostics/problem.js';
import type { Route } from '../types.js';

const OPTION_TYPES = { component: 'string', redirect: 'string', action: 'function' };

function checkRoute(route: Route): void {
  if (typeof route?.path !== 'string')
    throw problem('bad-vaadin-route', 'A route must be an object whose path is text');
  const hasChildren = Array.isArray(route.children) || typeof route.children === 'function';
  const doesSomething =
    hasChildren || Object.entries(OPTION_TYPES).some(([option, type]) => typeof Reflect.get(route, option) === type);
  if (!doesSomething)
    throw problem(
      'bad-vaadin-route',
      `Route "${route.path}" needs either children, a component, a redirect or an action`,
    );
}

/** Makes a list of what `setRoutes` or a `children` function has given, and checks each route in it. */
export function listRoutes(given: Route | readonly Route[]): Route[] {
  const routes = [given].flat();
  routes.forEach(checkRoute);
  return routes;
}

/** Gives a route its `parent`. That is not enumerable, so a table can still be turned into JSON. */
export function setParent(route: Route, parent: Route): void {
  Reflect.defineProperty(route, 'parent', { value: parent, configurable: true, writable: true });
}

/** A route with its ancestors, outermost first. */
export interface PlacedRoute {
  readonly route: Route;
  readonly chain: readonly Route[];
}

/** The routes that are known without calling a `children` function, in the order in which they can give a page. */
export function staticRoutes(routes: readonly Route[], ancestors: readonly Route[] = []): PlacedRoute[] {
  // A table may contain itself, for a tree of any depth.
  return routes
    .filter((route) => !ancestors.includes(route))
    .flatMap((route) => {
      const chain = [...ancestors, route];
      return [...(Array.isArray(route.children) ? staticRoutes(route.children, chain) : []), { route, chain }];
    });
}

export const nameOf = (route: Route): string | undefined => route.name ?? route.component;

/** Finds the one route that has a name. */
export function findNamed(routes: readonly Route[], name: string): PlacedRoute {
  const all = staticRoutes(routes);
  const [found, other] = all.filter(({ route }) => nameOf(route) === name);
  if (other) throw problem('duplicate-vaadin-name', `Duplicate route name "${name}"`);
  if (found) return found;
  throw problem(
    'unknown-route',
    `Route "${name}" not found`,
    __DEV__ &&
      didYouMean(
        name,
        all.flatMap(({ route }) => nameOf(route) ?? []),
      ),
  );
}
