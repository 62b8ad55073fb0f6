import type { Step } from '../patterns/steps.js';

const takesText = (step: Step): boolean => typeof step === 'string' || step.type !== 'condition';

/** The text that these steps start with, if they start with fixed text. */
export function firstLiteralOf(steps: readonly Step[]): string | undefined {
  const first = steps.find(takesText);
  return typeof first === 'string' ? first : undefined;
}

/** The text that these steps end with, if they end with fixed text. */
export function lastLiteralOf(steps: readonly Step[]): string | undefined {
  const last = steps.findLast(takesText);
  return typeof last === 'string' ? last : undefined;
}
