// `app.refresh()`. A refresh waits for the work under way, so work that awaits the refresh would never end.
import { problem, warn } from '../../diagnostics/problem.js';
import { markKnown } from '../../dispatch/data-store.js';
import type { NavigationResult } from '../options.js';
import type { Run, RunningApp } from '../running-app.js';
import { refreshWhenIdle } from './refresh.js';

/** How long a caller waits for other work, in milliseconds. Only time tells an action that awaits it from a slow one. */
export const REFRESH_PATIENCE = 2500;

/** An action that awaits `refresh()` does so again in the refresh. This many in a row are taken for that. */
const MAX_STALLED_REFRESHES = 5;

const stalls = /* @__PURE__ */ new WeakMap<RunningApp, { readonly run: Run; readonly count: number }>();

/** Warns once for each run that keeps a caller waiting, and returns how many refreshes in a row have done so. */
function noteStall(app: RunningApp, run: Run): number {
  const last = stalls.get(app);
  if (last?.run === run) return last.count;
  const count = run.isRefresh ? (last?.count ?? 0) + 1 : 0;
  stalls.set(app, { run, count });
  const message = `refresh() waits for ${run.url.pathname}, whose action may be awaiting it`;
  if (__DEV__) warn('refresh-waits', message);
  else console.warn(problem('refresh-waits', message).message);
  return count;
}

/** Marks all data stale, and resolves when the page has run again or the caller has waited too long for other work. */
export function refresh(app: RunningApp): Promise<NavigationResult> {
  const change = app.kernel.data.invalidate({ isRefresh: true });
  const refreshed = refreshWhenIdle(app);
  const run = app.refreshing ?? app.leader;
  const isUnderWay = (): boolean => !!run && (run === app.refreshing || app.runs.has(run));
  if (!run || !isUnderWay()) {
    stalls.delete(app);
    return refreshed;
  }

  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      if (!isUnderWay()) return;
      if (noteStall(app, run) >= MAX_STALLED_REFRESHES) markKnown(run.visit, [change]);
      resolve({ status: 'superseded' });
    }, REFRESH_PATIENCE);
    refreshed.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
