// A navigation: the newest wins, once its blockers have let it pass. running-app.ts explains runs and traversals.
import { matchPath } from '../../dispatch/stages/match.js';
import { isSameEntry } from '../history/entries.js';
import type { NavigationResult } from '../options.js';
import type { Run, RunningApp, RunRequest } from '../running-app.js';
import { followAddressBar } from './address-bar.js';
import { commit } from './commit.js';
import { admit, beginRun, nextChange, undecidedTraversal, resultOf, supersede } from './runs.js';
import { showPage, stay } from './show-page.js';

/** Whether the blockers let a run leave the current page. They are not asked further once its visit is aborted. */
export function mayLeave({ kernel, blockers, shownEntry }: RunningApp, run: Run): Promise<boolean> | true {
  const { cause, visit } = run;
  if (!shownEntry || cause === 'reload' || !blockers.all.size) return true;
  const { url, method, signal } = visit;
  const to = { url, method, match: matchPath(visit, url.pathname) };
  return blockers.allow(to, signal, kernel.hooks.overlay?.blockersToAsk(run, to));
}

function changesFragmentOnly({ kernel, shownEntry }: RunningApp, { url, cause, isNative, isFirst }: Run): boolean {
  const here = kernel.current.url;
  const isSameDocument = url.pathname + url.search === here.pathname + here.search;
  if (!shownEntry || cause === 'reload' || isFirst || !isSameDocument) return false;
  if (isNative || url.hash !== here.hash) return true;
  // A link to the current fragment only scrolls, while the same URL with no fragment runs the page again.
  if (cause === 'call') return url.href.includes('#');
  // `hash` is empty for both /page and /page#, so the whole URLs are compared.
  return url.href !== here.href;
}

async function carryOut(app: RunningApp, run: Run): Promise<NavigationResult> {
  // This always yields once, so that a navigation which starts right after this one can supersede it.
  await (app.isBusy ? nextChange(app) : undefined);
  while (app.isBusy) await nextChange(app);
  run.signal.throwIfAborted();

  // Back and then Forward, before the first had loaded.
  if (run.cause === 'traversal' && isSameEntry(app.entries.current, app.shownEntry)) return { status: 'done' };

  if (changesFragmentOnly(app, run)) {
    supersede(app, run.cause === 'call' ? undecidedTraversal(app) : undefined);
    await commit(app, run);
    if (run.visit.isRefused) return stay(app, run, { status: 'blocked' });
    return run.historyError ? stay(app, run, { status: 'failed', error: run.historyError }) : { status: 'done' };
  }

  const answer = mayLeave(app, run);
  if (answer !== true && !(await answer)) return stay(app, run, { status: 'blocked' });
  admit(app, run);
  return app.kernel.hooks.overlay?.uncover(run) ?? showPage(app, run);
}

/** Tells the `ended` hooks of a run. */
export async function recorded(
  { kernel }: RunningApp,
  run: Pick<Run, 'visit'>,
  working: Promise<NavigationResult>,
): Promise<NavigationResult> {
  const startedAt = performance.now();
  const result = await working;
  const record = { visit: run.visit, status: result.status, duration: performance.now() - startedAt };
  for (const hook of kernel.hooks.ended) hook(record);
  return result;
}

/** Call `followAddressBar` first, before reading the URL that the request is made from. */
export function navigate(app: RunningApp, request: RunRequest): Promise<NavigationResult> {
  // The history has moved on from the entry that an earlier traversal was for.
  if (request.cause === 'traversal') supersede(app, undecidedTraversal(app));
  const run = beginRun(app, request);
  return recorded(app, run, resultOf(app, run, carryOut(app, run)));
}

/** Runs the current URL again, with all its data. */
export function reload(app: RunningApp): Promise<NavigationResult> {
  followAddressBar(app);
  app.kernel.data.invalidate();
  const { current } = app.entries;
  // If Back has moved the history and its page is still loading, this reload leaves the current page. It then counts as
  // a traversal, so that the blockers are asked.
  const isElsewhere = app.shownEntry && !isSameEntry(current, app.shownEntry);
  return navigate(app, { ...current, cause: isElsewhere ? 'traversal' : 'reload' });
}
