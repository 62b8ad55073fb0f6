// Where a page leads, in the kit's spelling or in that of laminas-navigation.
import { ownParamNames } from '../routing/route-node.js';
import { findTarget } from '../dispatch/stages/controllers.js';
import { assembleUrl } from '../dispatch/visit/url-builder.js';
import type { Visit } from '../dispatch/state.js';
import { isWithin } from '../dispatch/visit/current-route.js';
import { refuseScriptUrl } from '../head/attributes.js';
import { buildSuffix } from '../routing/building/build-url.js';
import type { Page } from './page.js';

export type PageTarget = Pick<Page, 'route' | 'params' | 'url'>;

/** A route that needs parameters is a page only where the current route can supply them. */
export function paramsFor(visit: Visit, route: string, given: Page['params']): Pick<Page, 'params'> | undefined {
  if (visit.kernel.router.unloadedAncestorOf(route)) return undefined;
  for (const params of isWithin(visit, route) ? [given, { ...visit.match!.params, ...given }] : [given]) {
    try {
      assembleUrl(visit, route, params);
      return { params };
    } catch (error) {
      if ((error as { code?: string }).code !== 'missing-parameter') throw error;
    }
  }
  return undefined;
}

/** PHP configs write `false` in several ways. */
export function isVisible({ visible }: Page): boolean {
  return !([false, 0, '0', 'false'] as unknown[]).includes(visible);
}

/** A page's `controller` and `action`, where the route's URL has a place for them. */
function dispatchParams({ kernel }: Visit, route: string, page: Page): Record<string, unknown> {
  const chain = kernel.router.nodes.get(route)?.chain ?? [];
  const names = ['controller', 'action'].filter(
    (name) => typeof page[name] === 'string' && chain.some((node) => ownParamNames(node)?.includes(name)),
  );
  return Object.fromEntries(names.map((name) => [name, page[name]]));
}

/** A page's parameters, with the current URL's word for the controller where the two name the same one. */
export function asSpeltHere({ kernel, match }: Visit, params: Page['params']): Page['params'] {
  if (!match || params?.controller == null) return params;
  const here = findTarget(kernel, match.params);
  const isSame = here && here.name === findTarget(kernel, { ...match.params, controller: params.controller })?.name;
  return isSame ? { ...params, controller: match.params.controller } : params;
}

/** The page's query is added to the URL's own, and its fragment replaces the URL's. */
function withSuffix(url: string, { query, fragment }: Page): string {
  const [, path = '', ownFragment = ''] = /^([^#]*)(.*)$/s.exec(url)!;
  const search = buildSuffix({ query }).replace('?', path.includes('?') ? '&' : '?');
  return path + search + (buildSuffix({ fragment }) || ownFragment);
}

/** Gives neither a route nor a URL for a heading. */
export function targetOf(visit: Visit, page: Page): PageTarget {
  const url = page.url ?? (typeof page.uri === 'string' ? page.uri : undefined);
  if (url) refuseScriptUrl(url);
  if (url && !page.route) return { url: withSuffix(url, page) };

  // A page that names only a controller or an action is built with the current route.
  const route = page.route || visit.match?.name;
  if (!route) return {};
  const dispatched = dispatchParams(visit, route, page);
  if (!page.route && !Object.keys(dispatched).length) return {};

  const inherited = page.use_route_match || page.useRouteMatch ? visit.match?.params : undefined;
  const params = { ...inherited, ...page.params, ...dispatched };
  if (isVisible(page)) return { route, params };
  // A hidden page is there to mark the trail, and often stands for a route whose parameters it cannot know.
  const supplied = paramsFor(visit, route, params);
  return supplied ? { route, ...supplied } : {};
}
