// A refresh: it yields. It cancels nothing, waits for pending work, and several become one.
import { compose } from '../../view/compose.js';
import { scope } from '../../view/scope.js';
import { report } from '../dom.js';
import type { NavigationResult } from '../options.js';
import type { Run, RunningApp } from '../running-app.js';
import { followAddressBar } from './address-bar.js';
import { draw } from './commit.js';
import { beginRun, isSuperseded, nextChange, openTraversal, resultOf } from './runs.js';
import { showPage } from './show-page.js';

/** These say that the page is no longer there, or no longer the user's. Any other failure may pass. */
const FINAL_STATUSES = [401, 403, 404];

// A navigation whose blockers are still asking is not waited for: a blocker may be saving, and await this.
const isWorking = (app: RunningApp): unknown =>
  app.isBusy || app.refreshing || app.writes || [...app.runs].some((run) => run.phase !== 'asking');

async function runInPlace(app: RunningApp, run: Run): Promise<NavigationResult> {
  const { current } = app.kernel;
  const { visit } = run;
  const result =
    (current.method !== 'GET' && (await app.renewAnswer!(app, run))) ||
    (await showPage(
      app,
      run,
      // An error page has nothing to lose, and its layouts need the new data.
      ({ kind }, { isRefresh, page: { failure, status } }) =>
        kind === 'page' &&
        !!isRefresh &&
        !!failure &&
        !current.page.failure &&
        run.phase !== 'committed' &&
        !FINAL_STATUSES.includes(status),
    ));
  // A refresh that has failed is not tried again until the next change.
  if (!isSuperseded(run)) current.asOf = visit.asOf;
  return result;
}

async function waitAndRefresh(app: RunningApp): Promise<NavigationResult> {
  // A task of its own gathers the changes of this one, and a page that asks for a refresh cannot freeze the tab.
  await new Promise((resolve) => setTimeout(resolve));
  while (!app.signal.aborted && isWorking(app)) await nextChange(app);
  app.nextRefresh = undefined;
  if (app.signal.aborted || !app.shownEntry) return { status: 'superseded' };
  followAddressBar(app);
  // The work that it waited for may have done its job.
  if (app.kernel.current.asOf >= app.kernel.data.clock) return { status: 'done' };

  // `isFirst`: a page that its guard now refuses cannot stay on show.
  const run = beginRun(app, { ...app.shownEntry, cause: 'refresh', isRefresh: true, isFirst: true });
  const result = await resultOf(app, run, runInPlace(app, run));
  // The work that took over may never show a page. Each round takes another navigation.
  if (run.signal.aborted) return refreshWhenIdle(app);
  if (!isSuperseded(run) || app.kernel.current === run.visit) return result;
  void refreshAfterTraversal(app);
  return { status: 'superseded' };
}

async function refreshAfterTraversal(app: RunningApp): Promise<void> {
  while (openTraversal(app)) await nextChange(app);
  await refreshWhenIdle(app);
}

/** Resolves when the page on show has seen every change of data so far, or has failed to. */
export function refreshWhenIdle(app: RunningApp): Promise<NavigationResult> {
  return (app.nextRefresh ??= waitAndRefresh(app));
}

/** Calls the view and the layouts of the page on show again. */
export function redraw(app: RunningApp): void {
  const { current } = app.kernel;
  // Lit cannot start a render inside one.
  if (app.isBusy || scope.composition || scope.place) return void setTimeout(redraw, 0, app);
  if (app.signal.aborted || !current.page.layouts) return;
  const { layouts } = current.page;
  try {
    draw(app, compose(current, app.screen.wrapView));
  } catch (error) {
    current.page.layouts = layouts;
    report(error);
  }
}
