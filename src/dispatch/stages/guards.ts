import { Forward, isView, raise } from '../api/results.js';
import type { Action, Visit } from '../state.js';
import { checkGuardAnswer } from '../visit/check-guard-answer.js';
import { contextOf } from '../visit/context.js';
import { listenersFor, runStep, type StepResult } from '../visit/events.js';

/** Runs the `route` listeners, then each route's `guard` from the root down. Gives nothing when all let the visit in. */
export async function runGuards(visit: Visit): Promise<StepResult> {
  visit.admittedDepth = 0;
  const heard = await runStep(visit, 'route');
  if (heard !== undefined) return heard;

  for (const [depth, { definition }] of visit.chain.entries()) {
    if (!definition.guard) continue;
    visit.admittedDepth = depth;
    try {
      const answer = raise(await (definition.guard as Action)(contextOf(visit)));
      if (__DEV__) checkGuardAnswer(visit, definition.guard, answer);
      if (answer === false || isView(answer)) return answer;
    } catch (thrown) {
      // The page that a guard forwards to is outside what it guards: its loads, its layouts and itself.
      if (thrown instanceof Forward) visit.chain = visit.chain.slice(0, depth);
      throw thrown;
    }
    visit.signal.throwIfAborted();
  }
  visit.admittedDepth = visit.chain.length;
  return undefined;
}

/** Whether a guard is known to cover a matched visit. A listener with no scope may be one too, but nothing tells. */
export function isGuarded(visit: Visit): boolean {
  return (
    visit.chain.some(({ definition }) => definition.guard) ||
    listenersFor(visit, 'route').some(({ module, controller }) => module ?? controller)
  );
}
