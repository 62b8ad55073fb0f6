// Development only. An action runs before the commit, when the imported helpers still see the page being left.
import { warn } from '../../diagnostics/problem.js';
import { callingAction, type RunningAction } from '../../dispatch/stages/check-action.js';
import { stickyParamsOf } from '../../dispatch/visit/url-builder.js';
import { findKernel, scope } from '../scope.js';

const reported = /* @__PURE__ */ new WeakSet<RunningAction>();

/** Warns, once for each run of an action, that it has read the wrong page. `part` is how much of the page was read. */
export function checkRouteRead(helper: string, part: 'route' | 'stickyParams'): void {
  const action = scope.composition ? undefined : callingAction(findKernel());
  if (!action || reported.has(action)) return;
  const { visit } = action;
  const { current } = visit.kernel;
  const isRight =
    part === 'route'
      ? current === visit || visit.isRefresh || (visit.method !== 'GET' && current.url.href === visit.url.href)
      : JSON.stringify(stickyParamsOf(current)) === JSON.stringify(stickyParamsOf(visit));
  if (isRight) return;
  reported.add(action);
  warn(
    'stale-route',
    `The action of ${visit.url.pathname} uses the imported ${helper}(), which sees the page being left`,
  );
}
