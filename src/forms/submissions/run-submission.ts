// A submission: it always runs to its end. Later work takes away its right to show a page, never its outcome.
import type { NavigationResult } from '../../browser/options.js';
import type { Run, RunningApp, RunRequest } from '../../browser/running-app.js';
import { followAddressBar } from '../../browser/work/address-bar.js';
import { mayLeave, navigate, recorded } from '../../browser/work/navigation.js';
import { admit, beginRun, endRun, isSuperseded, nextChange, supersede, wakeWaiters } from '../../browser/work/runs.js';
import { leaveApp, showPage, stay } from '../../browser/work/show-page.js';
import { markKnown } from '../../dispatch/data-store.js';
import type { Visit } from '../../dispatch/state.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { createVisit } from '../../dispatch/visit/visit.js';
import type { Outcome } from '../../pipeline/outcome.js';
import { runDry, type Work } from '../../pipeline/pipeline.js';
import { isExpected } from '../../pipeline/recover.js';
import { FormError } from '../form-error.js';
import { renewAnswer } from './renew-answer.js';

export interface Submission extends Omit<RunRequest, 'cause' | 'signal'> {
  readonly method: string;
  /** It shows no page of its own, and runs beside any other work. */
  readonly stay?: boolean;
  /** It has waited for its turn, and the user has gone on meanwhile: its redirect is not followed. */
  readonly isLate?: boolean;
  /**
   * Called before a redirect is followed. If nothing has been saved, as when the session has ended, it marks the form's
   * draft as unsaved again, and returns whether there is one. The blockers are then asked about the redirect.
   */
  rescueDraft?(): boolean;
}

/**
 * How long a refresh waits for a write, in milliseconds. Data fetched during a write may or may not hold it, so waiting
 * keeps an optimistic view right. But a long upload must not keep the whole page stale.
 */
const WRITE_PATIENCE = 2000;

const noView = (): undefined => undefined;

/** Whether the write is over at this outcome. A failure still has its listeners to meet, and a 307 its next action. */
function isOver(app: RunningApp, outcome: Outcome): boolean {
  if (outcome.kind === 'redirect') return outcome.status <= 303 || !isInApp(app.kernel, outcome.location);
  return outcome.kind === 'page' || outcome.kind === 'refusal';
}

/** Keeps refreshes waiting until the returned function is called. */
function holdRefreshes(app: RunningApp): () => void {
  let isHeld = true;
  const timer = setTimeout(release, WRITE_PATIENCE);
  function release(): void {
    if (!isHeld) return;
    isHeld = false;
    clearTimeout(timer);
    app.writes--;
    wakeWaiters(app);
  }
  app.writes++;
  return release;
}

/** Follows the redirect of a submission that stays, unless the user has gone on since `leader` led. */
async function followRedirect(app: RunningApp, url: URL, request: Submission, leader?: Run): Promise<void> {
  // A click whose blockers are still asking must not lose to it.
  while ([...app.runs].some((run) => run.phase === 'asking')) await nextChange(app);
  if (app.signal.aborted || app.leader !== leader || request.isLate) return;
  const { replace, scroll, focus, announce, transition } = request;
  url.hash ||= '';
  followAddressBar(app);
  if (!isInApp(app.kernel, url)) leaveApp(url, replace);
  else navigate(app, { url, cause: 'call', replace, scroll, focus, announce, transition });
}

async function runStaying(app: RunningApp, work: Work, request: Submission): Promise<NavigationResult> {
  const { leader } = app;
  const outcome = await runDry(work, (reached) => isOver(app, reached));
  const { failure } = work.visit.page;
  if (work.visit.isRefused) return { status: 'blocked' };
  if (outcome.kind === 'redirect') {
    request.rescueDraft?.();
    // Not awaited: a blocker may be saving, and await this submission.
    void followRedirect(app, outcome.location, request, leader);
  }
  return failure ? { status: 'failed', error: failure.error } : { status: 'done' };
}

function start(app: RunningApp, request: Submission): [Work, Promise<NavigationResult>] {
  const { kernel, signal } = app;
  if (request.stay) {
    const act: Visit['act'] = async (context, action) =>
      (await (request.act ? request.act(context, action) : action(context))) ?? noView;
    const work = { visit: createVisit(kernel, { ...request, signal, act }) };
    return [work, runStaying(app, work, request)];
  }

  const run = beginRun(app, { ...request, signal, cause: 'call' });
  async function runLeaving(): Promise<NavigationResult> {
    const answer = mayLeave(app, run);
    if (answer !== true && !(await answer)) return stay(app, run, { status: 'blocked' });
    admit(app, run);
    // The form shows a failure itself, so its page stays, unless a listener has a page for that.
    const keepsPage = ({ kind }: Outcome, { method, page: { failure } }: Visit): boolean =>
      kind === 'page' && method !== 'GET' && !!failure && !failure.isHandled && run.phase !== 'committed';
    // The page that its redirect leads to is a navigation's, and is given up as one.
    const givenUp = new Promise<NavigationResult>((resolve) =>
      run.signal.addEventListener('abort', () => run.visit.method === 'GET' && resolve({ status: 'done' })),
    );
    const shown = showPage(app, run, (outcome, visit) => {
      const isRedirected = outcome.kind === 'redirect' && visit.method !== 'GET' && isOver(app, outcome);
      if (isRedirected && request.rescueDraft?.()) {
        // The redirect becomes a navigation of its own, which the user can refuse.
        supersede(app, run);
        void followRedirect(app, outcome.location, request, run);
      }
      return isSuperseded(run) ? isOver(app, outcome) : keepsPage(outcome, visit);
    });
    return Promise.race([givenUp, shown]);
  }
  return [run, runLeaving().finally(() => endRun(app, run))];
}

/**
 * Runs a submission to its end. It is `done` when its action has succeeded, whether or not it got to show a page, and
 * `superseded` only when the app has stopped. The refresh that follows it is `refreshWhenIdle(app)`.
 */
export async function runSubmission(app: RunningApp, request: Submission): Promise<NavigationResult> {
  const { kernel, signal } = app;
  app.renewAnswer = renewAnswer;
  followAddressBar(app);
  const { pathname } = kernel.current.url;
  const release = holdRefreshes(app);
  const [work, working] = start(app, request);
  const ending = new Promise<NavigationResult>((resolve, reject) => {
    const giveUp = (): void => resolve({ status: 'superseded' });
    signal.addEventListener('abort', giveUp);
    working.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
  const result = await recorded(app, work, ending.finally(release));

  const { method, knownChanges } = work.visit;
  const { failure } = work.visit.page;
  if (!failure || failure.isHandled || method === 'GET' || kernel.current === work.visit) return result;
  // A refused form has written nothing, so the page need not run again for it.
  if (failure.error instanceof FormError) markKnown(kernel.current, knownChanges);
  // No form is left to show it, and the pipeline reports only the unexpected.
  const leaving = [...app.runs].findLast((run) => run.phase !== 'asking' && run.visit.method === 'GET');
  const hasLeft = (leaving ?? kernel.current).url.pathname !== pathname;
  if (hasLeft && isExpected(failure.error)) kernel.environment.report(failure.error);
  return result;
}
