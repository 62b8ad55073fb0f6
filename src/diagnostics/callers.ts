/** How V8 writes a frame, and how Firefox and Safari do. Neither takes a function that merely awaits this one. */
const FRAME = /^\s*at (?!async )(?:\S+\.)?([\w$]+) [([]|^([\w$]+)@/gm;
const DEPTH = 30;

/** The names of the functions on the call stack. For development only. */
export function callerNames(): string[] {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', DEPTH);
  const { stack = '' } = new Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return [...stack.matchAll(FRAME)].map(([, inV8, elsewhere]) => (inV8 ?? elsewhere)!);
}
