import { underBase } from '../table/base.js';
import { escapeParams, fillPattern, joinPatterns } from '../table/patterns.js';
import type { ChainItem, Route, RouterLocation } from '../types.js';
import type { IndexedParams, ResolveContext } from '../values.js';

/** What a location is made from. A resolution is one. */
export interface Place extends ResolveContext {
  readonly params?: IndexedParams;
  readonly chain?: readonly ChainItem[];
}

/** `route` is the route of the element that the location is for, and by default the innermost one. */
export function createLocation(baseUrl: string, place: Place, route?: Route): RouterLocation {
  const { pathname, search = '', hash = '', params = {}, chain = [], redirectFrom } = place;
  const routes = chain.map((item) => item.route);
  return {
    baseUrl,
    pathname,
    search,
    searchParams: new URLSearchParams(search),
    hash,
    params,
    routes,
    route: route ?? routes.at(-1) ?? null,
    redirectFrom,
    getUrl(given) {
      if (!routes.length) return pathname;
      const pattern = joinPatterns(routes.map(({ path }) => path));
      return underBase(baseUrl, fillPattern(pattern, { ...escapeParams(params), ...(given as IndexedParams) }));
    },
  };
}
