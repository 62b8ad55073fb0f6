// Development only.
import { warn } from '../../diagnostics/problem.js';
import type { Visit } from '../state.js';

interface Exports {
  readonly onDispatch?: unknown;
  readonly default?: { readonly prototype?: Exports };
}

/** `isGuest && redirect('/')` gives false to let a visitor in. Only its source tells that from a refusal. */
const RESULT_AFTER_AND = /&&\s*\(?(?:[\w$]+\.)?(?:redirect\(|forward\(|notFound\(|new\s)/;

/** Call it when a controller's `onDispatch` has returned `false`. */
export function checkFalseFromOnDispatch({ target }: Visit, code: unknown): void {
  const exports = code as Exports;
  const source = String(exports.onDispatch ?? exports.default?.prototype?.onDispatch);
  if (RESULT_AFTER_AND.test(source)) return;
  warn('dispatch-returned-false', `onDispatch of "${target?.name}" returned false, which refuses nothing`);
}
