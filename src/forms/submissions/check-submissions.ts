// Development only. A change of the list draws the view again, and does not run the action.
import { warn } from '../../diagnostics/problem.js';
import { callingAction, type RunningAction } from '../../dispatch/stages/check-action.js';
import { findKernel, scope } from '../../view/scope.js';

const reported = /* @__PURE__ */ new WeakSet<RunningAction>();

export function checkSubmissionsCall(): void {
  const action = scope.composition ? undefined : callingAction(findKernel());
  // The action of a write may well ask what else is being sent.
  if (action?.visit.method !== 'GET' || reported.has(action)) return;
  reported.add(action);
  warn('submissions-in-action', `The action of ${action.visit.url.pathname} calls submissions() outside its view`);
}
