import type { UrlBuilder } from '../../dispatch/api/url-builder.js';
import { buildUrl, type BuildArguments } from '../../dispatch/visit/url-builder.js';
import { checkRouteRead } from '../checks/check-route-read.js';
import { activeVisit } from '../scope.js';

/**
 * Builds the URL of a route. `null` as the name means the current route, and `reuse: true` starts from its parameters.
 *
 * @example url('blog/post', { id: 7 }, { query: { ref: 'home' }, fragment: 'comments' })
 */
export const url: UrlBuilder = (...[name, params, options]: BuildArguments) => {
  const visit = activeVisit();
  if (__DEV__ && (name === null || options?.reuse)) checkRouteRead('url', 'route');
  else if (__DEV__ && visit.kernel.config.stickyParams) checkRouteRead('url', 'stickyParams');
  return buildUrl(visit, name, params, options);
};
