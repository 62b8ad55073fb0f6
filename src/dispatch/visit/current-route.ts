import type { RouteMatch, RouteName, RouteParams } from '../../routing/index.js';
import { actionOf } from '../stages/controllers.js';
import type { Visit } from './visit.js';

/** Reads the current route. Where no route matched, the getters answer `undefined`. */
export interface CurrentRoute {
  /** The route's full name, such as `blog/post`. */
  getRoute(): RouteName | undefined;
  getModule(): string | undefined;
  getController(): string | undefined;
  getAction(): string | undefined;
  getParam(name: string, fallback?: unknown): unknown;
  /** All parameters: none where no route matched. */
  getParams(): Readonly<Record<string, unknown>>;
  getQuery(): URLSearchParams;
  /** Whether this very route is the current one. Where it is, the parameters have that route's types. */
  is<Name extends RouteName>(name: Name): this is KnownRoute<Name>;
  /** Whether this route or one of its descendants is the current one. */
  isWithin<Name extends RouteName>(name: Name): this is KnownRoute<Name | Extract<RouteName, `${Name}/${string}`>>;
}

/** The current route, once `is` or `isWithin` has told which it is. */
interface KnownRoute<Name extends RouteName> extends CurrentRoute {
  getRoute(): Name;
  getParam: RouteMatch<Name>['getParam'];
  getParams(): RouteParams<Name>;
}

export function isWithin(visit: Visit | undefined, name: string): boolean {
  return !!visit?.match?.chain.some((node) => node.name === name);
}

/** The visit is looked up on each call, so that an element may keep the result in a field. */
export function currentRouteOf(getVisit: () => Visit | undefined): CurrentRoute {
  const getRoute = (): RouteName | undefined => getVisit()?.match?.name as RouteName | undefined;
  const dispatched = (): Record<string, unknown> | undefined =>
    getVisit()?.match ? getVisit()!.dispatched?.params : undefined;
  return {
    getRoute,
    getModule: () => (dispatched() && (dispatched()!.module ?? getVisit()!.target?.module)) as string | undefined,
    getController: () => dispatched()?.controller as string | undefined,
    getAction: () => dispatched() && actionOf(dispatched()!),
    getParam: (name, fallback) => getVisit()?.match?.getParam(name) ?? fallback,
    getParams: () => ({ ...getVisit()?.match?.params }),
    getQuery: () => new URLSearchParams(getVisit()?.url.search),
    is: (name) => getRoute() === name,
    isWithin: (name) => isWithin(getVisit(), name),
  } as CurrentRoute;
}
