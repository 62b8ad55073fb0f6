import { problem } from '../../diagnostics/problem.js';
import type { Context } from '../api/context.js';
import { Forward, notFound, Redirect } from '../api/results.js';
import type { Load } from '../data-store.js';
import type { Visit } from '../state.js';
import { noteResult } from './check-guard-answer.js';
import { currentRouteOf } from './current-route.js';
import { invalidateFrom } from './invalidate.js';
import { headHelpersFor } from './page-head.js';
import { buildUrl, type BuildArguments } from './url-builder.js';
import { translateFor } from './visit.js';

/** A context as the opt-in parts see it. */
export interface OwnedContext extends Context {
  /** Its visit, and its `load` if it was given to one. */
  readonly owner: { readonly visit: Visit; readonly load?: Load };
}

function loadOf(visit: Visit, route: string, mustBeDone?: boolean): Load {
  const load = visit.page.loads.get(route);
  if (!load || (mustBeDone && !load.isDone)) throw problem('not-loaded', `The load of "${route}" has not run`);
  return load;
}

export function contextOf(visit: Visit, load?: Load): OwnedContext {
  const { kernel, dispatched: match, url, shared } = visit;
  return {
    owner: { visit, load },
    params: match?.params ?? {},
    search: visit.search,
    query: new URLSearchParams(url.search),
    match,
    location: url,
    method: visit.method,
    form: visit.form ?? new FormData(),
    submitter: visit.submitter,
    state: visit.state,
    direction: visit.directionTo?.(url) ?? 'none',
    signal: visit.signal,
    isRefresh: !!visit.isRefresh,
    isDialog: !!visit.isDialog,
    isPreload: !!visit.isPreload,
    url: (...args: BuildArguments) => buildUrl(visit, ...args),
    router: kernel.router,
    trigger: (type: string, data?: unknown) => kernel.trigger(visit, type, data),
    currentRoute: () => currentRouteOf(() => visit),
    translate: (key) => translateFor(visit, key),
    loaded: (route) => loadOf(visit, route, true).value as never,
    whenLoaded: (route) => loadOf(visit, route).promise as never,
    getParam: (name, fallback) => (shared.has(name) ? shared.get(name) : (match?.getParam(name) ?? fallback)),
    setParam: (name, value) => void shared.set(name, value),
    layout(layout) {
      visit.page.layout = layout;
    },
    setStatus(status) {
      visit.page.status = status;
    },
    invalidate: (options) => invalidateFrom(visit, options?.only),
    redirect: (target, options) => {
      if (__DEV__) noteResult(visit, 'redirect');
      return new Redirect(target, options);
    },
    forward: (controller, params) => {
      if (__DEV__) noteResult(visit, 'forward');
      return new Forward(controller, params);
    },
    notFound: () => {
      if (__DEV__) noteResult(visit, 'notFound');
      return notFound('not-found');
    },
    // Last, because an engine adds every member that follows a spread one at a time.
    ...kernel.container,
    ...headHelpersFor(visit.page.head, () => visit),
  };
}
