import type { Constraint } from './steps.js';

/** What is wrong with a value that a constraint refuses, in words that follow the value. For diagnostics only. */
export function describeConstraint(constraint: Constraint): string {
  if (constraint === Number) return 'is not a whole number from 0 to 2^53 - 1';
  if (Array.isArray(constraint)) return `is not one of ${constraint.map((word) => `\`${word}\``).join(', ')}`;
  return `fails \`${constraint instanceof RegExp ? constraint.source : constraint}\``;
}
