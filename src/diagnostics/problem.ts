import { catalogue, type ProblemCode } from './catalogue.js';

/** An error thrown by the kit. `code` is stable; the wording of `message` is not. */
export interface Problem extends Error {
  readonly code: ProblemCode;
}

function describe(code: ProblemCode, message: string, hint?: string | false): string {
  const { cause, fix } = catalogue[code];
  return `${message} [${code}]${hint ? `\n${hint}` : ''}\nCause: ${cause}\nFix: ${fix}`;
}

/**
 * Makes an error. `message` is short, names the culprit and stays in production. Development adds the catalogue's
 * cause and fix, and `hint`: pass it as `__DEV__ && …`, so that production drops its text.
 */
export function problem(code: ProblemCode, message: string, hint?: string | false): Problem {
  return Object.assign(new Error(__DEV__ ? describe(code, message, hint) : `${message} [${code}]`), { code });
}

/** Call it under `if (__DEV__)`. */
export function warn(code: ProblemCode, message: string, hint?: string): void {
  console.warn(`lit-route-stack: ${describe(code, message, hint)}`);
}
