// Development only. The built-in 404 view says what was missing, but a custom view and a form do not.
import { ownParamNames } from '../../routing/route-node.js';
import { warn } from '../../diagnostics/problem.js';
import { customErrorView } from '../visit/failure.js';
import { HttpError } from '../api/results.js';
import type { Visit } from '../state.js';

/** Whether the app's own code is at fault, and not a URL that anyone could have typed. */
function isSlip({ chain, method }: Visit, { reason }: HttpError): boolean {
  if (reason === 'not-found' || !reason) return false;
  const urlChoosesCode = chain.some((node) => ownParamNames(node)?.some((name) => /^(controller|action)$/.test(name)));
  return method !== 'GET' || (reason !== 'no-route' && !urlChoosesCode);
}

export function checkNotFound(visit: Visit, error: unknown): void {
  const isHidden = visit.method !== 'GET' || customErrorView(visit);
  if (isHidden && error instanceof HttpError && isSlip(visit, error))
    warn('nothing-to-run', `${visit.method} ${visit.url.pathname} ends in a 404`, error.message.trim());
}
