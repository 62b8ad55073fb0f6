// A refresh runs the current page again in place. It cancels nothing, waits for pending work, and several become one.
import { catchUp } from '../../dispatch/data-store.js';
import type { Visit } from '../../dispatch/state.js';
import type { Outcome } from '../../pipeline/outcome.js';
import { compose } from '../../view/compose.js';
import { scope } from '../../view/scope.js';
import { report } from '../dom.js';
import type { Entry } from '../history/entries.js';
import type { NavigationResult } from '../options.js';
import type { Run, RunningApp } from '../running-app.js';
import { followAddressBar } from './address-bar.js';
import { draw } from './commit.js';
import { effectOnPage, leaveIfAllowed } from './refresh-leaving.js';
import { beginRun, isSuperseded, nextChange, resultOf, standDown } from './runs.js';
import { showPage } from './show-page.js';

// A navigation whose blockers are still asking is not waited for, because a blocker may be saving and await the refresh.
const isWorking = (app: RunningApp): unknown =>
  app.isBusy || app.refreshing || app.writes || [...app.runs].some((run) => run.phase !== 'asking');

/** Runs the current page again, and returns once the result is on screen or has been given up. */
async function runInPlace(app: RunningApp, entry: Entry): Promise<NavigationResult> {
  const { current } = app.kernel;
  // `isFirst` shows the 403 view when a guard now refuses the page, which cannot stay visible.
  const run = beginRun(app, { ...entry, cause: 'refresh', isRefresh: true, isFirst: true });
  const { visit } = run;
  let leavesFor: URL | undefined;

  function endsAt(outcome: Outcome, reached: Visit): boolean {
    const effect = reached === visit && run.phase === 'loading' && effectOnPage(current, visit, outcome);
    if (effect !== 'replaces' || !app.blockers.all.size) return effect === 'fails';
    // The run ends before the blockers are asked, because one of them may await another refresh.
    leavesFor = outcome.kind === 'redirect' ? outcome.location : visit.url;
    standDown(run);
    return true;
  }

  const pageBehind = app.kernel.hooks.overlay?.refresh();
  const result = await resultOf(app, run, runPage(app, run, endsAt));
  // The work that took over may never show a page. Each round takes another navigation.
  if (run.signal.aborted) return refreshWhenIdle(app);
  const mustStandBack = leavesFor ? app.runs.size > 0 : isSuperseded(run) && app.kernel.current !== run.visit;
  if (mustStandBack) {
    void refreshAfterNavigations(app);
    return { status: 'superseded' };
  }
  // A refresh that has failed or is blocked is not tried again until the next change.
  catchUp(current, visit);
  if (leavesFor) return leaveIfAllowed(app, leavesFor);
  await pageBehind;
  return result;
}

async function runPage(app: RunningApp, run: Run, endsAt: Parameters<typeof showPage>[2]): Promise<NavigationResult> {
  const { method, url } = app.kernel.current;
  // Other code may have pushed another path since the form was answered, and then that path's page must run.
  const isAnswerToForm = method !== 'GET' && url.pathname === run.url.pathname;
  return (isAnswerToForm && (await app.renewAnswer?.(app, run))) || showPage(app, run, endsAt);
}

async function waitAndRefresh(app: RunningApp): Promise<NavigationResult> {
  // A task of its own gathers the changes of this one, and a page that asks for a refresh cannot freeze the tab.
  await new Promise((resolve) => setTimeout(resolve));
  while (!app.signal.aborted && isWorking(app)) await nextChange(app);
  app.nextRefresh = undefined;
  if (app.signal.aborted || !app.shownEntry) return { status: 'superseded' };
  followAddressBar(app);
  // The work that it waited for may have done its job.
  return app.kernel.data.isStale(app.kernel.current) ? runInPlace(app, app.shownEntry) : { status: 'done' };
}

async function refreshAfterNavigations(app: RunningApp): Promise<void> {
  while (app.runs.size) await nextChange(app);
  await refreshWhenIdle(app);
}

/** Resolves when the current page has seen every change of data so far, or has failed to. */
export function refreshWhenIdle(app: RunningApp): Promise<NavigationResult> {
  return (app.nextRefresh ??= waitAndRefresh(app));
}

/** Calls the view and the layouts of a page again, if that page is visible. By default, all visible pages. */
export function redraw(app: RunningApp, visit?: Visit): void {
  // Lit cannot start a render inside another.
  if (app.isBusy || scope.composition || scope.place) return void setTimeout(redraw, 0, app, visit);
  const behind = app.kernel.hooks.overlay?.behind;
  if (behind && !visit) redraw(app, behind);
  const target = visit ?? app.kernel.current;
  const { page } = target;
  const { layouts } = page;
  if (app.signal.aborted || page.phase !== 'visible' || !layouts) return;
  try {
    draw(app, compose(target, app.screen.wrapView), target);
  } catch (error) {
    page.layouts = layouts;
    report(error);
  }
}
