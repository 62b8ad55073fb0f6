// When a refresh takes the page away, and how it asks the blockers first.
import type { Visit } from '../../dispatch/state.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import type { Outcome } from '../../pipeline/outcome.js';
import type { NavigationResult } from '../options.js';
import type { RunningApp } from '../running-app.js';
import { navigate } from './navigation.js';

/** These say that the page is no longer there, or no longer the user's. Any other failure may pass. */
const FINAL_STATUSES = [401, 403, 404];

/** How long a blocker's refusal answers for later refreshes, in milliseconds, so that a poll does not ask at every beat. */
const REFUSAL_LIFETIME = 30_000;

const refusedAt = /* @__PURE__ */ new WeakMap<Visit, number>();

const isForwarded = ({ match, dispatched }: Visit): boolean => dispatched !== match;

/**
 * What an outcome of a refresh means for the current page: another page `replaces` it, or the refresh `fails` and the
 * page stays as it is. Otherwise the refresh simply goes on.
 */
export function effectOnPage(current: Visit, refreshed: Visit, outcome: Outcome): 'replaces' | 'fails' | undefined {
  // For a URL outside the app, the browser asks through `beforeunload`.
  if (outcome.kind === 'redirect') return isInApp(current.kernel, outcome.location) ? 'replaces' : undefined;
  // An error page has nothing to lose, and its layouts need the new data.
  if (outcome.kind !== 'page' || current.page.failure) return undefined;
  const { failure, status, view } = refreshed.page;
  if (!failure) return isForwarded(refreshed) && !isForwarded(current) ? 'replaces' : undefined;
  // Kept as it is, the page would say "Loading" for ever. After an invalidation, though, the fault may be a request's.
  const cannotShowAnswer = current.hasLateAnswer && (view || !current.kernel.data.isInvalidated(current));
  return cannotShowAnswer || FINAL_STATUSES.includes(status) ? 'replaces' : 'fails';
}

/** Goes where a refresh has led, as a navigation, so that the blockers are asked. */
export async function leaveIfAllowed(app: RunningApp, url: URL): Promise<NavigationResult> {
  const { current } = app.kernel;
  const lastRefusal = refusedAt.get(current) ?? -Infinity;
  if (performance.now() - lastRefusal < REFUSAL_LIFETIME) return { status: 'blocked' };
  // This drops a bare "#", with which a redirect says that it wants no fragment.
  url.hash ||= '';
  const result = await navigate(app, { url, state: current.state, cause: 'call', replace: true, isFirst: true });
  if (result.status === 'blocked') refusedAt.set(current, performance.now());
  return result;
}
