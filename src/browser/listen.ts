const cleanupsBySignal = new WeakMap<AbortSignal, (() => void)[]>();

/**
 * Runs `cleanup`, which must not throw, when `signal` aborts. All cleanups of a signal share one listener, because
 * Node warns of a memory leak at the eleventh, and users would see that in each of their tests under jsdom.
 */
export function onAbort(signal: AbortSignal, cleanup: () => void): void {
  const cleanups = cleanupsBySignal.get(signal) ?? [];
  if (!cleanups.length) signal.addEventListener('abort', () => cleanups.forEach((run) => run()));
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
