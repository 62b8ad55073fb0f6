import type { ReactiveControllerHost } from 'lit';
import type { CurrentRoute } from '../../dispatch/api/current-route.js';
import { currentRouteOf } from '../../dispatch/visit/current-route.js';
import { checkRouteRead } from '../checks/check-route-read.js';
import { findVisit } from '../scope.js';
import { hostUpdater, routeWatchers } from '../watchers.js';

const updateOnNavigation = /* @__PURE__ */ hostUpdater(routeWatchers);

/**
 * Reads the current route. In a Lit element, `currentRoute(this)` also re-renders it after each navigation.
 *
 * @example const isInBlog = currentRoute(this).isWithin('blog');
 */
export function currentRoute(host?: ReactiveControllerHost): CurrentRoute {
  if (host) updateOnNavigation(host);
  return currentRouteOf(() => {
    if (__DEV__ && !host) checkRouteRead('currentRoute', 'route');
    return findVisit(host);
  });
}
