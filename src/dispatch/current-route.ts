import type { RouteName } from '../routing/index.js';
import { actionOf } from './controllers.js';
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
  /** Whether this very route is the current one. */
  is(name: RouteName): boolean;
  /** Whether this route or one of its descendants is the current one. */
  isWithin(name: RouteName): boolean;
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
  };
}
