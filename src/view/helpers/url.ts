import type { UrlBuilder } from '../../dispatch/api/url-builder.js';
import { buildUrl, type BuildArguments } from '../../dispatch/visit/url-builder.js';
import { activeVisit } from '../scope.js';
import { noteRouteRead } from '../stale-reads.js';

/**
 * Builds the URL of a route. `null` as the name means the current route, and `reuse: true` starts from its parameters.
 *
 * @example url('blog/post', { id: 7 }, { query: { ref: 'home' }, fragment: 'comments' })
 */
export const url: UrlBuilder = (...[name, params, options]: BuildArguments) => {
  const visit = activeVisit();
  if (__DEV__ && (name === null || options?.reuse || visit.kernel.config.stickyParams)) noteRouteRead();
  return buildUrl(visit, name, params, options);
};
