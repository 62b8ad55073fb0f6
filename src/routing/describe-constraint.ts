import type { Constraint } from './definition.js';

/** A constraint in words that can follow "must be". For development only. */
export function describeConstraint(constraint: Constraint): string {
  if (constraint === Number) return 'a whole number from 0 to 2^53 - 1';
  if (Array.isArray(constraint)) return `one of ${constraint.map((word) => `\`${word}\``).join(', ')}`;
  return `text that matches \`${constraint instanceof RegExp ? constraint.source : constraint}\``;
}
