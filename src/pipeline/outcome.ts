import { problem } from '../diagnostics/problem.js';
import { Forward, Redirect } from '../dispatch/api/results.js';
import { RawResponse } from '../dispatch/raw-response.js';
import type { Visit } from '../dispatch/state.js';
import { resolveTarget } from '../dispatch/visit/url-builder.js';
import { createVisit } from '../dispatch/visit/visit.js';

/** A redirect whose target has been checked. */
export interface Redirection {
  readonly location: URL;
  readonly status: number;
}

/** What one pass through the pipeline ends in. A page may be an error page: the visit's `failure` tells. */
export type Outcome =
  | { readonly kind: 'page' }
  | ({ readonly kind: 'redirect' } & Redirection)
  | { readonly kind: 'forward'; readonly to: Forward }
  | { readonly kind: 'refusal' }
  | RawResponse
  | { readonly kind: 'failure'; readonly error: unknown };

export const MAX_HOPS = 20;

/** Redirects, forwards and errors are all thrown, so that they end a stage alike wherever they come from. */
export function outcomeOf(visit: Visit, thrown: unknown, hops: number, takesResponse?: boolean): Outcome {
  try {
    if (thrown instanceof RawResponse) {
      if (takesResponse) return thrown;
      throw problem('response-needs-server', `Only a server can answer ${visit.method} ${visit.url.pathname}`);
    }
    if (!(thrown instanceof Redirect || thrown instanceof Forward)) throw thrown;
    if (hops >= MAX_HOPS)
      throw problem('too-many-hops', `More than ${MAX_HOPS} redirects or forwards, at ${visit.url.pathname}`);
    if (thrown instanceof Forward) return { kind: 'forward', to: thrown };

    const { external, status = visit.method === 'GET' ? 302 : 303 } = thrown.options;
    const location = resolveTarget(visit, thrown.url, external);
    // As in HTTP, a redirect with no fragment of its own keeps the request's. An empty one drops it.
    if (!location.href.includes('#')) location.hash = visit.url.hash;
    return { kind: 'redirect', location, status };
  } catch (error) {
    return { kind: 'failure', error };
  }
}

/** The visit that a redirect leads to. With 307 and 308, a submission stays one. */
export function visitAfter(visit: Visit, { location: url, status }: Redirection, pageSignal?: AbortSignal): Visit {
  const { kernel, state, isFirst, directionTo, method, form, signal, act } = visit;
  url.hash ||= '';
  const rest = status > 303 ? { method, form, signal, act } : { signal: pageSignal };
  return createVisit(kernel, { url, state, isFirst, directionTo, ...rest });
}
