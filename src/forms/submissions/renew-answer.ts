import type { NavigationResult } from '../../browser/options.js';
import type { Run, RunningApp } from '../../browser/running-app.js';
import { redraw } from '../../browser/work/refresh.js';
import { endsStep, HttpError } from '../../dispatch/api/results.js';
import { startLoads } from '../../dispatch/stages/loads.js';
import { unlistSeenBy } from './submissions.js';

/** Refreshes the view that a form's action returned: its loads run again, and the action does not. */
export async function renewAnswer(app: RunningApp, run: Run): Promise<NavigationResult | undefined> {
  const { current, data, environment } = app.kernel;
  // With no loads, a guard or a listener has given the view, and what it covers must stay unloaded.
  if (!current.page.loads.size) {
    redraw(app);
    return { status: 'done' };
  }
  const renewed = { ...current, page: run.visit.page, signal: run.signal, isRefresh: true };
  try {
    await startLoads(renewed);
  } catch (error) {
    run.signal.throwIfAborted();
    // The page is no longer the user's to see, and the URL as a GET tells where to go.
    if (endsStep(error) && !(error instanceof HttpError && error.status >= 500)) return undefined;
    environment.report(error);
    return { status: 'failed', error };
  }
  run.signal.throwIfAborted();
  // The new results belong to the current page from now on.
  data.loads = current.page.loads = renewed.page.loads;
  unlistSeenBy(run.visit);
  app.kernel.hooks.loadsRenewed?.();
  redraw(app);
  return { status: 'done' };
}
