import type { ReactiveControllerHost } from 'lit';
import { findKernel } from '../view/scope.js';
import { hostUpdater, pendingWatchers } from '../view/watchers.js';
import { runningAppOf } from './running-app.js';
import { pendingOf } from './work/runs.js';

const updateOnPending = /* @__PURE__ */ hostUpdater(pendingWatchers);

/**
 * The URL that is loading, if any. In a Lit element, `pendingUrl(this)` also re-renders it when that changes.
 *
 * @example html`${pendingUrl(this) ? 'Loading…' : ''}`
 */
export function pendingUrl(host?: ReactiveControllerHost): URL | undefined {
  if (host) updateOnPending(host);
  return pendingOf(runningAppOf(findKernel(host)));
}
