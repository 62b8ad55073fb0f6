// The way of every navigation, submission and refresh, in the browser, on a server and in tests:
//
//   match → guards → code → data and action → compose → commit
//
// Nothing visible changes before the commit.
import { Forward, HttpError, notFound, raise, type Template, type View } from '../dispatch/api/results.js';
import { bootstrap } from '../dispatch/app/kernel.js';
import { abandon } from '../dispatch/page.js';
import { runAction } from '../dispatch/stages/action.js';
import { describeNoRoute } from '../dispatch/stages/check-not-found.js';
import { checkSubmission } from '../dispatch/stages/check-submission.js';
import { describeMissingTarget, fetchController } from '../dispatch/stages/controllers.js';
import { enterSubtrees } from '../dispatch/stages/enter-subtrees.js';
import { runGuards } from '../dispatch/stages/guards.js';
import { fetchLayouts, workingLayouts } from '../dispatch/stages/layouts.js';
import { renewLoads, startLoads } from '../dispatch/stages/loads.js';
import { aimAt, aimAtForward, enterNotFoundSubtree, routeRedirect, slashRedirect } from '../dispatch/stages/match.js';
import { parseSearch } from '../dispatch/stages/search.js';
import type { Visit } from '../dispatch/state.js';
import { runStep } from '../dispatch/visit/events.js';
import { compose, type ComposedPage, type ViewWrapper } from '../view/compose.js';
import { MAX_HOPS, outcomeOf, visitAfter, type Outcome } from './outcome.js';
import { errorViewFor, lastResort } from './recover.js';

/** One navigation, submission or refresh, followed through all its redirects. */
export interface Work {
  /** Its latest visit: each redirect makes a new one. */
  visit: Visit;
  /** The signal for the visits that redirects create. After a 307 or 308, a visit keeps the earlier one's signal instead. */
  readonly signal?: AbortSignal;
}

/** What the browser, a server or an opt-in part does with the work. */
export interface Host {
  /** Whether the work ends with this outcome. A page that it ends with is neither composed nor committed. */
  endsAt(outcome: Outcome, visit: Visit): boolean;
  /** Whether the work may end with the `Response` that an action has returned. Otherwise that is a failure. */
  takesResponse?(visit: Visit): boolean;
  readonly wrapView: ViewWrapper;
  /** Shows a page. When it throws, the pipeline goes on to an error page. */
  commit(page: ComposedPage, visit: Visit): unknown;
}

/** A listener has chosen another controller, whose own guards have not run yet. */
const RETARGET = /* @__PURE__ */ new Forward('');

/**
 * Takes a request to its view, or to `false` when a guard refuses it. A forward skips URL matching but still runs the
 * guards, so it cannot bypass them.
 */
async function dispatch(visit: Visit, forward?: Forward): Promise<View | Template | false> {
  const { kernel } = visit;
  await bootstrap(kernel);

  // Match.
  const answerAtSubtree = forward ? undefined : await enterSubtrees(visit);
  if (answerAtSubtree !== undefined) return answerAtSubtree;
  if (forward) {
    if (forward !== RETARGET) aimAtForward(visit, forward);
  } else if (visit.match) {
    // `raise` throws the redirect if there is one, and otherwise does nothing.
    raise(routeRedirect(visit));
  } else {
    raise(slashRedirect(visit));
    // A subtree's 404 view is shown in that subtree's layouts, so its guards have their say.
    const answer = enterNotFoundSubtree(visit) ? await runGuards(visit) : undefined;
    if (answer !== undefined) return answer;
    throw notFound('no-route', __DEV__ && describeNoRoute(visit));
  }

  // Guards.
  const { target, dispatched } = visit;
  const answer = await runGuards(visit);
  if (answer !== undefined) return answer;
  // A listener may have named another controller. Another pass then starts, so that its guards run too.
  aimAt(visit, dispatched, !target?.route);
  if (visit.target?.load !== target?.load) throw RETARGET;
  if (!target) throw notFound('no-controller', __DEV__ && describeMissingTarget(kernel, dispatched!.params));
  await parseSearch(visit);

  // Code.
  visit.signal.throwIfAborted();
  // Only the loads marked `loadEarly` start here, beside the download.
  startLoads(visit, true);
  const [code] = await Promise.all([fetchController(kernel, target), fetchLayouts(visit)]);

  // Data and action, between the `dispatch` listeners.
  return (await runStep(visit, 'dispatch', undefined, () => runAction(visit, code)))!;
}

/** Composes a view with its layouts, and has the host commit the result. */
async function present(visit: Visit, view: View | Template, host: Host): Promise<Outcome> {
  if (visit.hasInvalidated) await renewLoads(visit);

  // Compose. A visit's second view is an error view. The `render` listeners skip it, since one of them may have failed.
  const isFirstView = !visit.page.view;
  visit.page.view = view;
  if (isFirstView) visit.page.view = (await runStep(visit, 'render', view)) || view;
  try {
    if (!visit.page.hasLostLayout) visit.page.layouts = await workingLayouts(visit);
    visit.signal.throwIfAborted();
    const page = compose(visit, host.wrapView);
    if (__DEV__) checkSubmission(visit, true);

    // Commit.
    await host.commit(page, visit);
  } catch (error) {
    // After a layout has failed, the next pass shows the error view inside the remaining layouts.
    const canTryErrorView = !visit.page.failure || visit.page.hasLostLayout;
    if (canTryErrorView || visit.signal.aborted) throw error;
    // The error view itself has failed, and would only fail again.
    visit.kernel.environment.report(error);
    try {
      await host.commit({ content: lastResort(visit, error), layers: [] }, visit);
    } catch {
      return { kind: 'failure', error };
    }
  }
  return { kind: 'page' };
}

/**
 * Takes work to its end, and gives the outcome that it ended with. Anything that is thrown becomes an outcome, and
 * each further pass counts towards a limit, so the work always ends. It rejects only when the visit's signal aborts.
 */
export async function runPipeline(work: Work, host: Host): Promise<Outcome> {
  try {
    return await runPasses(work, host);
  } finally {
    abandon(work.visit.page);
  }
}

async function runPasses(work: Work, host: Host): Promise<Outcome> {
  let outcome: Outcome | undefined;
  // Past MAX_HOPS only failures go on, so that there is room for an error page.
  for (let hops = 0; hops < 2 * MAX_HOPS; hops++) {
    if (outcome?.kind === 'redirect') {
      abandon(work.visit.page);
      work.visit = visitAfter(work.visit, outcome, work.signal);
    }
    const { visit } = work;
    try {
      if (outcome?.kind === 'refusal') throw new HttpError(403);
      const view = await (outcome?.kind === 'failure'
        ? errorViewFor(visit, outcome.error)
        : dispatch(visit, outcome?.kind === 'forward' ? outcome.to : undefined));
      visit.signal.throwIfAborted();

      outcome = view ? { kind: 'page' } : { kind: 'refusal' };
      visit.isRefused ||= !view;
      // A refusal leaves the user on the current page. With no page to stay on, the next pass shows the 403 view.
      const staysOnPage = !view && !visit.isFirst;
      if (host.endsAt(outcome, visit) || staysOnPage) break;
      if (view) return await present(visit, view, host);
    } catch (thrown) {
      visit.signal.throwIfAborted();
      outcome = outcomeOf(visit, thrown, hops, host.takesResponse?.(visit));
      if (host.endsAt(outcome, visit) || outcome.kind === 'response') break;
    }
  }
  if (__DEV__) checkSubmission(work.visit, false);
  return outcome!;
}

/** Takes work up to its page and no further: nothing is composed or committed. `endsAt` may end it earlier. */
export function runDry(work: Work, endsAt: Host['endsAt']): Promise<Outcome> {
  return runPipeline(work, {
    endsAt: (outcome, visit) => outcome.kind === 'page' || endsAt(outcome, visit),
    wrapView: (content) => content,
    commit() {},
  });
}
