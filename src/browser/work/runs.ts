// Whose turn it is. docs/architecture.md has the races between the kinds of work.
import { abandon } from '../../dispatch/page.js';
import { createVisit } from '../../dispatch/visit/visit.js';
import { pendingWatchers } from '../../view/watchers.js';
import { directionOf } from '../history/direction.js';
import type { NavigationResult } from '../options.js';
import type { Run, RunningApp, RunRequest } from '../running-app.js';

export const isSuperseded = (run: Run): boolean => run.phase === 'superseded';

/** The URL that is loading. A refresh has none. */
export function pendingOf(app: RunningApp | undefined): URL | undefined {
  return app && [...app.runs].findLast((run) => run.phase !== 'committed')?.url;
}

/** Resolves when it is worth looking at the app's work again. Wait in a loop, and act in the same turn as the check. */
export function nextChange(app: RunningApp): Promise<void> {
  return new Promise((wake) => app.waiters.push(wake));
}

export function wakeWaiters(app: RunningApp): void {
  for (const wake of app.waiters.splice(0)) wake();
}

function runsChanged(app: RunningApp): void {
  const { outlet } = app.screen;
  if (app.runs.size) outlet?.setAttribute('aria-busy', 'true');
  else outlet?.removeAttribute('aria-busy');
  for (const watcher of pendingWatchers) watcher();
  wakeWaiters(app);
}

/**
 * Makes a run and registers it. If the request has a `signal` of its own, as a submission has, the visit uses that one.
 * Superseding the run then keeps it from showing a page, but does not abort its action.
 */
export function beginRun(app: RunningApp, request: RunRequest): Run {
  const controller = new AbortController();
  const { signal } = controller;
  const directionTo = directionOf(app, request);
  const visit = createVisit(app.kernel, { signal, isFirst: !app.shownEntry, directionTo, ...request });
  const run: Run = { ...request, controller, signal, visit, phase: request.isRefresh ? 'loading' : 'asking' };
  if (request.isRefresh) app.refreshing = run;
  else {
    app.runs.add(run);
    runsChanged(app);
  }
  return run;
}

export function endRun(app: RunningApp, run: Run): void {
  if (app.runs.delete(run)) runsChanged(app);
  if (app.refreshing !== run) return;
  abandon(run.visit.page);
  app.refreshing = undefined;
  wakeWaiters(app);
}

/** Keeps a run from showing its page. Unlike `supersede`, it aborts nothing, so the run ends in its own time. */
export function standDown(run: Run): void {
  run.phase = 'superseded';
}

export function supersede(app: RunningApp, run: Run | undefined): void {
  if (!run) return;
  const isPending = run.phase === 'asking' || run.phase === 'loading';
  standDown(run);
  if (isPending) run.controller.abort();
  // An action may ignore its signal and never end, so the page is released now. A submission goes on, and keeps its page.
  if (run.visit.signal.aborted) abandon(run.visit.page);
  endRun(app, run);
}

/** Gives a run the right to show the next page, and takes it from all older work. */
export function admit(app: RunningApp, run: Run): void {
  if (isSuperseded(run)) return;
  run.phase = 'loading';
  app.leader = run;
  app.head.dropStylesheets();
  supersede(app, app.refreshing);
  for (const older of app.runs) {
    if (older === run) break;
    supersede(app, older);
  }
  run.visit.asOf = app.kernel.data.now();
}

/** The traversal, apart from this run, that has moved the history and is not decided yet. */
export function undecidedTraversal({ runs }: RunningApp, except?: Run): Run | undefined {
  return [...runs].find((run) => run !== except && run.cause === 'traversal' && run.phase !== 'committed');
}

/**
 * Resolves with the result of `working`, or as `superseded` as soon as the run's signal aborts. It does not wait for the
 * action, which may ignore the signal and never end.
 */
export function resultOf(app: RunningApp, run: Run, working: Promise<NavigationResult>): Promise<NavigationResult> {
  return new Promise<NavigationResult>((resolve, reject) => {
    const giveUp = (): void => resolve({ status: 'superseded' });
    if (run.signal.aborted) giveUp();
    run.signal.addEventListener('abort', giveUp);
    working.then(resolve, reject);
  }).finally(() => endRun(app, run));
}
