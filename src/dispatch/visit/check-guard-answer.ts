// Development only.
import { warn } from '../../diagnostics/problem.js';

export function checkGuardAnswer(answer: unknown): void {
  if (typeof answer === 'string' && answer[0] === '/')
    warn('guard-returned-url', `A guard or a route listener returned "${answer}", which lets the navigation go on`);
}
