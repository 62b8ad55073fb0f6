// From a request to a page that is ready to render, the same in the browser, on a server and in tests.
import type { Layout } from '../dispatch/api/config.js';
import { dispatchRequest } from '../dispatch/dispatch.js';
import { runStep } from '../dispatch/visit/events.js';
import { errorInfoOf, fail } from '../dispatch/visit/failure.js';
import { workingLayouts } from '../dispatch/stages/layouts.js';
import { settle, type Recovery, type Redirection, type Settled } from '../dispatch/settle.js';
import type { Visit } from '../dispatch/visit/visit.js';
import { compose, type ComposedPage, type ViewWrapper } from './compose.js';
import { builtInErrorView } from './error-view.js';
import { watchRouteReads } from './stale-reads.js';

export type Prepared = ComposedPage | Redirection | { readonly isBlocked: true };

const inDispatch: Recovery = { event: 'dispatch.error', builtInView: builtInErrorView };
const inRender: Recovery = { event: 'render.error', builtInView: builtInErrorView };

/** The last resort: the built-in error view, with no layout around it. */
export function fallbackPage(visit: Visit, error: unknown): ComposedPage {
  fail(visit, error);
  return { content: builtInErrorView(errorInfoOf(visit), visit), layers: [] };
}

async function composeSettled(
  visit: Visit,
  settled: Settled,
  wrapView: ViewWrapper,
  known?: Layout[],
): Promise<Prepared> {
  if (!('view' in settled)) return settled;
  let layouts = known;
  let count = 0;
  try {
    layouts ??= await workingLayouts(visit);
    visit.signal.throwIfAborted();
    count = layouts.length;
    return compose(visit, settled.view, layouts, wrapView);
  } catch (error) {
    return recoverPage(visit, error, wrapView, layouts && layouts.length < count ? layouts : undefined);
  }
}

/**
 * Makes the page to show when a view or a layout has thrown, be it while composing or while rendering. After a layout,
 * `outerLayouts` are those that remain.
 */
export async function recoverPage(
  visit: Visit,
  error: unknown,
  wrapView: ViewWrapper,
  outerLayouts?: Layout[],
): Promise<Prepared> {
  visit.signal.throwIfAborted();
  // The error view itself has failed, and showing it again would only fail again.
  if (visit.failure && !outerLayouts) {
    visit.kernel.environment.report(error);
    return fallbackPage(visit, error);
  }
  return composeSettled(visit, await settle(visit, inRender, () => Promise.reject(error)), wrapView, outerLayouts);
}

/** Dispatches a visit and composes its page. Rejects only when the visit's signal aborts. */
export async function preparePage(visit: Visit, wrapView: ViewWrapper): Promise<Prepared> {
  const warnOfStaleReads = __DEV__ && watchRouteReads(visit);
  let settled = await settle(visit, inDispatch, () => dispatchRequest(visit));
  if ('view' in settled) {
    const { view } = settled;
    if (__DEV__ && warnOfStaleReads && typeof view !== 'function') warnOfStaleReads();
    settled = await settle(visit, inRender, async () => (await runStep(visit, 'render', view)) ?? view);
  }
  return composeSettled(visit, settled, wrapView);
}
