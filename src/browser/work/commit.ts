// The one place where work changes what the user sees: history, DOM, head, scroll and focus, in that order.
import { problem, warn } from '../../diagnostics/problem.js';
import { Page } from '../../dispatch/page.js';
import type { Visit } from '../../dispatch/state.js';
import { markShown } from '../../dispatch/visit/visit.js';
import { lastResort } from '../../pipeline/recover.js';
import type { ComposedPage } from '../../view/compose.js';
import { routeWatchers } from '../../view/watchers.js';
import { arrive, depart } from '../arrival/arrival.js';
import type { Departure } from '../arrival/departure.js';
import { elementsRendered, report } from '../dom.js';
import { keepInput } from '../elements/keep-input.js';
import type { Entry } from '../history/entries.js';
import { updateLinks } from '../links/connected-links.js';
import type { Run, RunningApp } from '../running-app.js';
import { alignPage, followAddressBar, saveScrollPosition } from './address-bar.js';
import { isSuperseded, nextChange, standDown, undecidedTraversal, wakeWaiters } from './runs.js';

function writeHistory(
  { kernel, entries, shownEntry }: RunningApp,
  run: Run,
  isFragmentOnly: boolean,
): Entry | undefined {
  const { url, state, isRefresh } = run.visit;
  if (isRefresh) return shownEntry;
  // Only a `call` that has not committed yet needs a new entry.
  const hasOwnEntry = run.cause !== 'call' || run.phase === 'committed';
  // Any other run keeps the current entry, with the changes that other code has made to it. A redirect replaces it.
  if (hasOwnEntry && url === run.url) return entries.current;
  return entries.write(url, state, run.replace || hasOwnEntry, kernel.hooks.overlay?.extraFor(run, isFragmentOnly));
}

/** Renders a visit's page. When that throws, the outlet gets the plainest error view, so that it is never left broken. */
export function draw({ kernel, screen }: RunningApp, { content }: ComposedPage, visit: Visit = kernel.current): void {
  if (kernel.hooks.overlay?.draw(visit, content)) return;
  try {
    screen.show(content);
  } catch (error) {
    screen.show(lastResort({ ...visit, page: new Page() }, error));
    throw error;
  }
}

async function changePage(app: RunningApp, run: Run, page?: ComposedPage): Promise<void> {
  const { kernel, head, scroller } = app;
  const { visit } = run;
  let arrivalError: unknown;
  let departure: Departure = {};
  // If scrolling or focusing throws, the page stays and the error is reported: an error page would fail in the same way.
  function tryToMove(step: () => void): void {
    try {
      if (!visit.isRefresh) step();
    } catch (error) {
      arrivalError ??= error;
    }
  }

  followAddressBar(app);
  const left = app.shownEntry;
  tryToMove(() => {
    departure = depart(app, run);
    scroller.stopTrying();
    // The browser may have jumped to its fragment already. The position was saved as the page scrolled.
    if (!run.isNative) saveScrollPosition(app);
  });
  try {
    // History comes before the title, or the entry being left would take the new page's.
    const entry = writeHistory(app, run, !page);
    // A blocker of the `history` package has refused it.
    if (!entry) {
      visit.isRefused = true;
      return;
    }
    app.shownEntry = entry;
  } catch (error) {
    run.historyError = error;
    return report(error);
  }
  run.phase = 'committed';
  // A redirect has put another page in this entry, and the saved position is not that page's.
  const saved = visit.url === run.url ? scroller.positions.get(app.shownEntry.id) : undefined;

  if (run.cause === 'start' && visit.url === run.url && app.screen.outlet) keepInput(app.screen.outlet);
  head.hold();
  try {
    if (page) markShown(visit);
    else kernel.current.state = visit.state;
    alignPage(app);
    if (page) draw(app, page);
  } finally {
    updateLinks(app);
    for (const watcher of routeWatchers) watcher();
    await elementsRendered();
    head.write();
  }
  if (app.signal.aborted) return;
  if (__DEV__ && !app.screen.outlet) warn('no-outlet', 'The page has no <route-outlet>');

  const to = kernel.current.url;
  tryToMove(() => {
    const change = { from: left?.url ?? to, to, saved, isFragmentOnly: !page };
    arrive(app, run, change, kernel.hooks.overlay?.arrive(run, departure) ?? departure);
  });
  if (arrivalError) report(problem('arrival-failed', `Could not scroll or focus: ${arrivalError}`));
}

/** Shows a page; with none, moves to another fragment of the current page. Rejects when the page cannot render. */
export async function commit(app: RunningApp, run: Run, page?: ComposedPage): Promise<void> {
  // A host may hold back the event of a traversal.
  app.entries.sync();
  // While a traversal is undecided, the history is not at the entry that a write must follow.
  while (!isSuperseded(run) && (app.isBusy || (!run.isRefresh && undecidedTraversal(app, run)))) await nextChange(app);
  // A refresh that is redirected must write the history too. It is dropped instead of waiting, because the traversal's
  // blocker may be awaiting this very refresh.
  const isRedirectedRefresh = run.isRefresh && !run.visit.isRefresh;
  if (isRedirectedRefresh && undecidedTraversal(app)) standDown(run);
  if (isSuperseded(run)) return;
  app.isBusy = true;
  try {
    await changePage(app, run, page);
  } finally {
    app.isBusy = false;
    wakeWaiters(app);
  }
}
