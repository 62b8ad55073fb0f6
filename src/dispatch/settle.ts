import { checkNotFound } from './stages/check-not-found.js';
import type { ErrorInfo } from './api/config.js';
import { dispatchForward, type Dispatched } from './dispatch.js';
import { runStep } from './visit/events.js';
import { customErrorView, errorInfoOf, fail } from './visit/failure.js';
import { endsStep, Forward, HttpError, Redirect, type Template, type View } from './api/results.js';
import { resolveTarget } from './visit/url-builder.js';
import { countHop, type Visit } from './visit/visit.js';

/** A redirect whose target has been checked. */
export interface Redirection {
  readonly location: URL;
  readonly status: number;
}

export type Settled = { readonly view: View | Template } | Redirection | { readonly isBlocked: true };

export interface Recovery {
  readonly event: 'dispatch.error' | 'render.error';
  /** The view for a failure that has no custom one. */
  readonly builtInView: (info: ErrorInfo, visit: Visit) => unknown;
}

function follow(visit: Visit, { url, options }: Redirect): Redirection {
  countHop(visit);
  const location = resolveTarget(visit, url, options.external);
  // As in HTTP, a redirect with no fragment of its own keeps the request's.
  location.hash ||= visit.url.hash;
  return { location, status: options.status ?? (visit.method === 'GET' ? 302 : 303) };
}

async function showError(visit: Visit, error: unknown, { event, builtInView }: Recovery): Promise<Dispatched> {
  // Listeners hear of the first failure only: one that fails or redirects in a circle would never end.
  const isFirstFailure = !visit.failure;
  fail(visit, error);
  const failure = visit.failure!;
  try {
    const mapped = isFirstFailure && (await runStep(visit, event));
    failure.isHandled = !!mapped;
    if (mapped) return mapped;
  } catch (thrown) {
    failure.isHandled = endsStep(thrown);
    throw thrown;
  } finally {
    const isExpected = error instanceof HttpError && error.status < 500;
    if (!failure.isHandled && !isExpected) visit.kernel.environment.report(error);
  }
  if (__DEV__) checkNotFound(visit, error);
  return () => (customErrorView(visit) ?? builtInView)(errorInfoOf(visit), visit);
}

/** Runs a step and whatever it leads to, forwards and error views, to an end. Rejects only when it is superseded. */
export async function settle(
  visit: Visit,
  recovery: Recovery,
  step: () => Promise<Dispatched> | Redirection,
): Promise<Settled> {
  try {
    const result = await step();
    visit.signal.throwIfAborted();
    if (result) return 'location' in result ? result : { view: result };
    visit.isRefused = true;
    // With no page to stay on, a refusal must show something.
    if (visit.isFirst) throw new HttpError(403);
    return { isBlocked: true };
  } catch (thrown) {
    visit.signal.throwIfAborted();
    return settle(visit, recovery, () => {
      if (thrown instanceof Redirect) return follow(visit, thrown);
      if (thrown instanceof Forward) return dispatchForward(visit, thrown);
      return showError(visit, thrown, recovery);
    });
  }
}
