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
  signal.addEventListener('abort', () => target.removeEventListener(type, listener as EventListener, options));
}
