// Development only. A refresh waits for the work under way, so work that waits for the refresh never ends.
import { warn } from '../../diagnostics/problem.js';
import type { Run, RunningApp } from '../running-app.js';

const PATIENCE = 5000;

const watched = /* @__PURE__ */ new WeakSet<Run>();

/** Call it when `refresh()` is called. Only time tells an action that awaits it from one that is merely slow. */
export function checkRefresh(app: RunningApp): void {
  const run = app.refreshing ?? app.leader;
  const isUnderWay = (): boolean => run === app.refreshing || app.runs.has(run!);
  if (!run || watched.has(run) || !isUnderWay()) return;
  watched.add(run);
  setTimeout(() => {
    if (isUnderWay()) warn('refresh-waits', `refresh() has waited ${PATIENCE / 1000} s for ${run.url.pathname}`);
  }, PATIENCE);
}
