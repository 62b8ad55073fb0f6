import { endsStep, HttpError, type Template, type View } from '../dispatch/api/results.js';
import { checkNotFound } from '../dispatch/stages/check-not-found.js';
import type { Visit } from '../dispatch/state.js';
import { runStep } from '../dispatch/visit/events.js';
import { customErrorView, errorInfoOf, fail } from '../dispatch/visit/failure.js';
import { builtInErrorView } from '../view/error-view.js';

/** An `HttpError` below 500 is an answer, not a fault. */
export function isExpected(error: unknown): boolean {
  return error instanceof HttpError && error.status < 500;
}

/** The view for a failure: a listener's, a custom one or the built-in one. It reports what no listener answers. */
export async function errorViewFor(visit: Visit, error: unknown): Promise<View | Template> {
  // Listeners hear of the first failure only: one that fails itself would hear of that too.
  const isFirstFailure = !visit.page.failure;
  fail(visit, error);
  const failure = visit.page.failure!;
  try {
    const answer = isFirstFailure && (await runStep(visit, visit.page.view ? 'render.error' : 'dispatch.error'));
    failure.isHandled = !!answer;
    if (answer) return answer;
  } catch (thrown) {
    failure.isHandled = endsStep(thrown);
    throw thrown;
  } finally {
    if (!failure.isHandled && !isExpected(error)) visit.kernel.environment.report(error);
  }
  if (__DEV__) checkNotFound(visit, error);
  return () => (customErrorView(visit) ?? builtInErrorView)(errorInfoOf(visit), visit);
}

/** The built-in error view with no layout around it: a page with none of the app's code in it. */
export function lastResort(visit: Visit, error: unknown): unknown {
  fail(visit, error);
  return builtInErrorView(errorInfoOf(visit), visit);
}
