// Development only.
import { warn } from '../../diagnostics/problem.js';
import { isView } from '../api/results.js';
import type { Visit } from '../state.js';

type ResultMaker = 'redirect' | 'forward' | 'notFound';

/** What has been called since the visit's last guard answered. */
const called = /* @__PURE__ */ new WeakMap<Visit, Set<ResultMaker>>();

export function noteResult(visit: Visit, maker: ResultMaker): void {
  called.set(visit, (called.get(visit) ?? new Set<ResultMaker>()).add(maker));
}

/** A guard may make a result first and return it only if need be. Just its source tells that from a missing `return`. */
function callsAsStatement(guard: unknown, maker: ResultMaker): boolean {
  const source = String(guard).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  return new RegExp(`(?:[;})]|(?<!\\$)\\{|\\belse\\s)\\s*(?:await\\s+)?(?:[\\w$]+\\.)?${maker}\\(`).test(source);
}

/** Call it with what a guard or a `route` listener has returned, unless that was a result. */
export function checkGuardAnswer(visit: Visit, guard: unknown, answer: unknown): void {
  const makers = [...(called.get(visit) ?? [])];
  called.delete(visit);
  if (answer === false || isView(answer)) return;
  if (typeof answer === 'string' && answer[0] === '/')
    warn('guard-returned-url', `A guard or a route listener returned "${answer}", which lets the navigation go on`);
  const dropped = makers.find((maker) => callsAsStatement(guard, maker));
  if (dropped)
    warn('unused-result', `A guard or a route listener called ${dropped}(), but let ${visit.url.pathname} through`);
}
