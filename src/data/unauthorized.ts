// A 401 says that the session has ended, which concerns the whole app. When no `read` is waiting to throw it, as with
// a `readLater` or a renewal in the background, it is still told to the `dispatch.error` listeners.
import { HttpError, Redirect } from '../dispatch/api/results.js';
import type { Visit } from '../dispatch/state.js';
import type { OwnedContext } from '../dispatch/visit/context.js';
import { addListener, runStep } from '../dispatch/visit/events.js';
import { resolveTarget } from '../dispatch/visit/url-builder.js';
import { visibleReadings, type PageCache } from './page-cache.js';
import { queryOf, type Reading } from './readings.js';

/** A sign-in page that sends the user straight back would otherwise make a loop. Each invalidation starts a new count. */
const MAX_REDIRECTS = 20;

/** Returns the function that looks at a visible page's reading for such a 401. */
export function watchForUnauthorized(cache: PageCache): (reading: Reading) => void {
  const { kernel, toldErrors } = cache;
  let redirects = 0;
  let stopWaiting: (() => void) | undefined;
  kernel.hooks.invalidated.add(() => (redirects = 0));

  /** A listener's redirect is followed. A view that it returns is not shown, because the page has not failed. */
  async function tellListeners(visit: Visit, error: HttpError): Promise<void> {
    visit.page.failure = { error };
    try {
      await runStep(visit, 'dispatch.error');
    } catch (thrown) {
      if (!(thrown instanceof Redirect)) throw thrown;
      // The layout of the sign-in page may meet the same 401.
      const isThere = resolveTarget(visit, thrown.url, true).pathname === visit.url.pathname;
      if (!isThere && redirects++ < MAX_REDIRECTS) throw thrown;
    } finally {
      delete visit.page.failure;
    }
  }

  /** Inside a refresh, a redirect waits for other work and asks the blockers, and the layouts show what has changed. */
  function tellInNextRefresh(error: HttpError): void {
    stopWaiting?.();
    stopWaiting = addListener(kernel.listeners, 'render', async (event) => {
      const { visit } = (event as unknown as OwnedContext).owner;
      stopWaiting?.();
      // If the user has moved on, as after signing out, the 401 belonged to the page that they left.
      if (visit.isRefresh && !visit.page.failure) await tellListeners(visit, error);
    });
    kernel.data.changed();
  }

  return (reading) => {
    const query = queryOf(reading);
    const { error, fetchStatus } = query.state;
    // An action that has caught the failure of its `read` has dealt with it.
    const isCaught = !reading.isLate && reading.data === undefined;
    if (!(error instanceof HttpError) || error.status !== 401 || fetchStatus !== 'idle' || isCaught) return;
    // A task later, a `read` that was waiting for this request has thrown the error itself.
    setTimeout(() => {
      if (toldErrors.has(error) || !visibleReadings(cache).some((each) => queryOf(each) === query)) return;
      toldErrors.add(error);
      tellInNextRefresh(error);
    });
  };
}
