import type { RouteName } from '../../routing/index.js';
import type { CurrentRoute } from '../api/current-route.js';
import type { Target, Visit } from '../state.js';

export function actionOf(params: Readonly<Record<string, unknown>>): string {
  return String(params.action || 'index');
}

/** The parameters that choose the visit's code. A route with a `view` or an `element` has none: all are plain data. */
export function dispatchParamsOf({ target, dispatched }: Visit): Readonly<Record<string, unknown>> | undefined {
  return target?.hasOwnView ? {} : dispatched?.params;
}

/** The first segment of a namespaced controller's name, which is its module in Laminas. */
export function namespaceOf(controller = ''): string | undefined {
  return /\w+(?=\\)/.exec(controller)?.[0];
}

export function isWithin(visit: Visit | undefined, name: string): boolean {
  return !!visit?.match?.chain.some((node) => node.name === name);
}

/** The visit is looked up on each call, so that an element may keep the result in a field. */
export function currentRouteOf(getVisit: () => Visit | undefined): CurrentRoute {
  const getRoute = (): RouteName | undefined => getVisit()?.match?.name as RouteName | undefined;
  const dispatched = (): Record<string, unknown> | undefined =>
    getVisit()?.match ? dispatchParamsOf(getVisit()!) : undefined;
  const target = (): Target | undefined => getVisit()?.target;
  return {
    getRoute,
    getModule: () => dispatched() && (dispatched()!.module ?? target()?.module ?? namespaceOf(target()?.name)),
    getControllerClass: () => dispatched() && target()?.name,
    getController: () => dispatched()?.controller as string | undefined,
    getAction: () => dispatched() && actionOf(dispatched()!),
    getParam: (name, fallback) => getVisit()?.match?.getParam(name) ?? fallback,
    getParams: () => ({ ...getVisit()?.match?.params }),
    getQuery: () => new URLSearchParams(getVisit()?.url.search),
    getMeta: () => getVisit()?.match?.meta ?? {},
    is: (name) => getRoute() === name,
    isWithin: (name) => isWithin(getVisit(), name),
  } as CurrentRoute;
}
