import { problem, warn } from '../../diagnostics/problem.js';
import type { UrlOptions } from '../../routing/index.js';
import { isHttp, parseUrl } from '../../routing/parse-url.js';
import type { LooseParams, Reuse } from '../api/url-builder.js';
import type { Kernel, Visit } from '../state.js';

/** The parameters that every URL takes over from the page. */
export function stickyParamsOf({ kernel, match, dispatched }: Visit): LooseParams | undefined {
  const names = kernel.config.stickyParams;
  const params = (match ?? dispatched)?.params ?? {};
  return names && Object.fromEntries(Object.entries(params).filter(([name]) => names.includes(name)));
}

/** The URL within the app, before hash history turns it into a link. */
export function assembleUrl(
  visit: Visit,
  name?: string | null,
  params?: LooseParams,
  options?: UrlOptions & Reuse,
): string {
  const { kernel, match, url } = visit;
  const route = name ?? match?.name;
  // On the 404 page, a layout's link to "this page" must still work.
  if (route === undefined) return options?.absolute || url.pathname.startsWith('//') ? url.href : url.pathname;
  const inherited = options?.reuse ? match?.params : stickyParamsOf(visit);
  return kernel.router.assemble(route, inherited ? { ...inherited, ...params } : params, options);
}

export type BuildArguments = [name?: string | null, params?: LooseParams, options?: UrlOptions & Reuse];

export function buildUrl(visit: Visit, ...args: BuildArguments): string {
  const url = assembleUrl(visit, ...args);
  return visit.kernel.environment.toHref?.(url) ?? url;
}

/** Whether a URL is on the app's origin and under its base. */
export function isInApp({ environment, router }: Kernel, url: URL): boolean {
  return `${url.href.split(/[?#]/)[0]}/`.startsWith(`${environment.origin}${router.baseUrl}/`);
}

/** Resolves the target of a navigation or a redirect, and refuses one that would leave the app unasked. */
export function resolveTarget({ kernel, url: from }: Visit, target: string, allowExternal?: boolean): URL {
  const href = kernel.environment.fromHref?.(target) ?? target;
  const url = typeof href === 'string' && parseUrl(href, from);
  if (__DEV__ && url && kernel.router.hasRoute(target) && kernel.router.match(url.href)?.name !== target)
    warn('name-as-url', `"${target}" is a route's name, but it was read as the URL ${url.pathname}`);
  if (url && (isInApp(kernel, url) || (allowExternal && isHttp(url)))) return url;
  throw problem('outside-app', `"${target}" is no URL of this app`);
}
