import { RouteMatch, type RouteDefinition } from '../../routing/index.js';
import { findTarget } from './controllers.js';
import { findRouteTarget } from './route-pages.js';
import { Redirect, type Forward } from '../api/results.js';
import type { Visit } from '../state.js';

const MAX_SUBTREE_DEPTH = 8;

export function matchPath({ kernel, method }: Visit, path: string): RouteMatch | null {
  // With the origin in front, a path that starts with // is not read as a host.
  return kernel.router.match(path.startsWith('//') ? kernel.environment.origin + path : path, { method });
}

/** Whether the URL of a page now leads to another route than the one that the page was made by. */
export function hasOtherRoute(visit: Visit): boolean {
  const before = visit.match?.chain ?? [];
  const now = matchPath(visit, visit.url.pathname)?.chain ?? [];
  return now.length !== before.length || now.some((node, depth) => node.definition !== before[depth]?.definition);
}

/** Points the visit at what it is to dispatch. */
export function aimAt(visit: Visit, match: RouteMatch | null, isControllerOnly?: boolean): void {
  visit.dispatched = match;
  visit.page.controllerLayout = undefined;
  match?.chain.at(-1)?.definition.addDispatchParams?.(match.params);
  // A forward names a controller, whatever page its routes name.
  const routeTarget = match && !isControllerOnly ? findRouteTarget(visit.kernel, match.chain) : undefined;
  visit.target = routeTarget ?? (match ? findTarget(visit.kernel, match.params) : undefined);
}

export function matchVisit(visit: Visit): RouteMatch | null {
  const match = matchPath(visit, visit.url.pathname);
  visit.match = match;
  visit.chain = match?.chain ?? [];
  aimAt(visit, match);
  return match;
}

export function aimAtForward(visit: Visit, { controller, params }: Forward): void {
  const from = visit.dispatched;
  const merged: Record<string, unknown> = { ...from?.params, action: 'index', ...params, controller };
  aimAt(visit, new RouteMatch(from?.name ?? '', merged, visit.chain), true);
  // Leaving a module leaves its guard behind too, or a guard could not forward to a sign-in page.
  merged.module = visit.target?.module;
}

/** The `redirect` option of the matched route, in its long form. */
export function redirectOptionOf({ match }: Visit): Exclude<RouteDefinition['redirect'], string> {
  const given = match?.chain.at(-1)!.definition.redirect;
  if (!given) return undefined;
  return typeof given === 'string' ? { route: given } : given;
}

/** Where a route's `redirect` option leads, with the parameters and the query carried over. */
export function routeRedirect(visit: Visit): Redirect | undefined {
  const { kernel, match, url } = visit;
  const option = redirectOptionOf(visit);
  if (!option) return undefined;
  const { route, params, status = 301 } = option;
  // The table itself names the destination, so a route on another host is allowed.
  return new Redirect(kernel.router.assemble(route, { ...match?.params, ...params }) + url.search, {
    status,
    external: true,
  });
}

/** Sends `/about/` and `//about` to `/about`, where that matches. */
export function slashRedirect(visit: Visit): Redirect | undefined {
  const { pathname, search } = visit.url;
  const tidy = `/${pathname.split('/').filter(Boolean).join('/')}`;
  return tidy !== pathname && matchPath(visit, tidy) ? new Redirect(tidy + search, { status: 308 }) : undefined;
}

/** For a URL that nothing matches: the route at its start that has a 404 view of its own, with its ancestors. */
export function enterNotFoundSubtree(visit: Visit): boolean {
  const segments = visit.url.pathname.split('/', MAX_SUBTREE_DEPTH + 1);
  for (; segments.length > 1; segments.pop()) {
    const match = matchPath(visit, segments.join('/'));
    const owner = match?.chain.findLastIndex(({ definition }) => definition.errors?.notFound) ?? -1;
    if (owner < 0) continue;
    visit.chain = match!.chain.slice(0, owner + 1);
    aimAt(visit, match);
    return true;
  }
  return false;
}
