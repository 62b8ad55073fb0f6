import type { Visit } from '../../dispatch/state.js';
import { notify } from '../../dispatch/visit/events.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { runPipeline, type Host } from '../../pipeline/pipeline.js';
import type { ComposedPage } from '../../view/compose.js';
import { report } from '../dom.js';
import type { NavigationResult } from '../options.js';
import type { Run, RunningApp } from '../running-app.js';
import { restingEntry } from './address-bar.js';
import { commit } from './commit.js';
import { forgetFailedPreloads, fullLoadMayHelp, needsFullLoad, serverMayAnswer } from './full-load.js';
import { endRun, isSuperseded, nextChange, undecidedTraversal, wakeWaiters } from './runs.js';

const STYLESHEET_TIMEOUT = 3000;

export function leaveApp(url: URL, replace?: boolean): NavigationResult {
  location[replace ? 'replace' : 'assign'](url);
  return { status: 'done' };
}

/** Ends a run on the current page, and brings the history back to that page's entry. */
export async function stay(app: RunningApp, run: Run, result: NavigationResult): Promise<NavigationResult> {
  while (app.isBusy) await nextChange(app);
  const resting = restingEntry(app);
  if (isSuperseded(run) || !resting || undecidedTraversal(app, run)) return result;
  app.isBusy = true;
  // The history may refuse the write that ends the way back. The app must go on all the same.
  await app.entries.returnTo(resting).catch(report);
  app.isBusy = false;
  wakeWaiters(app);
  return result;
}

/** Takes a run through the pipeline to the screen. `endsAt` lets it stop short, on the current page. */
export async function showPage(app: RunningApp, run: Run, endsAt?: Host['endsAt']): Promise<NavigationResult> {
  const { kernel, config, entries } = app;
  const replaces = run.replace || run.cause !== 'call';
  let mayAnimate = true;
  let wantsFullLoad = false;

  async function commitWhenStyled(page: ComposedPage, visit: Visit): Promise<void> {
    if (isSuperseded(run)) return;
    const { overlay } = kernel.hooks;
    if (overlay && !(await overlay.mayCommit(run))) {
      visit.isRefused = true;
      return;
    }
    await app.head.loadStylesheets(visit, page.layers, config.stylesheetTimeout ?? STYLESHEET_TIMEOUT);
    const isNewPage = visit.url.pathname !== kernel.current.url.pathname && !visit.isFirst;
    const transition = mayAnimate && !isSuperseded(run) && (run.transition ?? (isNewPage && config.transition));
    // Only the first attempt is animated. If the transition throws, the error page must be shown without it.
    mayAnimate = false;
    const direction = visit.directionTo?.(visit.url) ?? 'none';
    return transition ? transition(() => commit(app, run, page), { direction }) : commit(app, run, page);
  }

  const outcome = await runPipeline(run, {
    wrapView: app.screen.wrapView,
    commit: commitWhenStyled,
    takesResponse: (visit) => serverMayAnswer(visit, run.url, config),
    endsAt(outcome, visit) {
      if (endsAt?.(outcome, visit)) return true;
      if (outcome.kind === 'redirect') return !isInApp(kernel, outcome.location);
      if (outcome.kind !== 'page') return false;
      wantsFullLoad = !app.blockers.all.size && needsFullLoad(visit, app.startUrl);
      return wantsFullLoad;
    },
  });

  const { visit, historyError } = run;
  let failure: { readonly error: unknown } | undefined = visit.page.failure;
  if (outcome.kind === 'failure') failure = outcome;
  if (historyError) failure = { error: historyError };
  let result: NavigationResult = { status: 'done' };
  if (visit.isRefused) result = { status: 'blocked' };
  else if (failure) result = { status: 'failed', error: failure.error };
  if (fullLoadMayHelp(failure?.error, config)) forgetFailedPreloads();

  if (kernel.current === visit) {
    endRun(app, run);
    // Another router has redirected this very entry. As with the app's own redirects, only the target finishes.
    const isRedirected = undecidedTraversal(app) && entries.current.index === app.shownEntry?.index;
    if (!isRedirected) await notify(visit, 'finish').catch(report);
    return result;
  }
  if (isSuperseded(run)) return result;
  if (outcome.kind === 'redirect') return leaveApp(outcome.location, replaces);
  if (outcome.kind === 'response') return leaveApp(visit.url, replaces);
  if (!wantsFullLoad) {
    app.head.dropStylesheets();
    return run.isRefresh ? result : stay(app, run, result);
  }
  if (!entries.write(visit.url, visit.state, replaces)) return stay(app, run, { status: 'blocked' });
  entries.flush();
  location.reload();
  return result;
}
