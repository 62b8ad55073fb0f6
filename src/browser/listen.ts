import { report } from './dom.js';

const cleanupsBySignal = new WeakMap<AbortSignal, (() => void)[]>();

/** As with event listeners, a cleanup that throws does not keep the others from running. */
function runCleanup(cleanup: () => void): void {
  try {
    cleanup();
  } catch (error) {
    report(error);
  }
}

/**
 * Runs `cleanup` when `signal` aborts. The cleanups share one listener, because Node warns of a memory leak when a
 * signal gets its eleventh listener. Users would see that warning in each of their tests under jsdom.
 */
export function onAbort(signal: AbortSignal, cleanup: () => void): void {
  const cleanups = cleanupsBySignal.get(signal) ?? [];
  if (!cleanups.length) signal.addEventListener('abort', () => cleanups.forEach(runCleanup));
  cleanups.push(cleanup);
  cleanupsBySignal.set(signal, cleanups);
}

/**
 * Listens until `signal` aborts. The `signal` option of `addEventListener` is not enough, because libraries such
 * as single-spa replace that function with one that drops its options.
 */
export function listen<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  signal: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  target.addEventListener(type, listener as EventListener, { ...options, signal });
  onAbort(signal, () => target.removeEventListener(type, listener as EventListener, options));
}
