// No event tells of `pushState` and `replaceState` in every browser, so they are wrapped: once, for all apps.
import { parseUrl } from '../../routing/parse-url.js';
import { onAbort } from '../listen.js';

/** A call that is about to be made. An observer may change it. */
export interface Write {
  state: unknown;
  isPush: boolean;
  readonly url: URL;
}

export interface WriteObserver {
  before(write: Write): void;
  after?(): void;
}

type Method = 'pushState' | 'replaceState';

export const methodFor = (isPush: boolean): Method => (isPush ? 'pushState' : 'replaceState');

/** The wrappers that are in use, while any app is running. */
let current: { readonly observers: WriteObserver[]; readonly unwrap: () => void } | undefined;

const ownMethod = (method: Method): History[Method] | undefined =>
  Object.hasOwn(history, method) ? history[method] : undefined;

/** Gives the function that takes the wrappers off again. */
function wrap(observers: readonly WriteObserver[]): () => void {
  // What earlier libraries have put on `history` itself. The prototype is read at each call: others may wrap it later.
  const earlier = { pushState: ownMethod('pushState'), replaceState: ownMethod('replaceState') };

  function callThrough(method: Method, ...args: Parameters<History[Method]>): void {
    const next = earlier[method] ?? (Object.getPrototypeOf(history) as History)[method];
    return next.apply(history, args);
  }

  function wrapMethod(method: Method): () => void {
    const wrapper: History[Method] = (state, title, address) => {
      const url = parseUrl(String(address || location.href), document.baseURI);
      // The browser has its own error for an address that is no URL.
      if (!url) return callThrough(method, state, title, address);
      const write = { state, url, isPush: method === 'pushState' };
      for (const observer of observers) observer.before(write);
      try {
        return callThrough(methodFor(write.isPush), write.state, title, address);
      } finally {
        for (const observer of observers) observer.after?.();
      }
    };
    history[method] = wrapper;
    return () => {
      // Under a later library's wrapper, ours has to stay. With no observers, it only passes calls on.
      if (history[method] !== wrapper) return;
      if (earlier[method]) history[method] = earlier[method];
      else Reflect.deleteProperty(history, method);
    };
  }

  const unwrappers = [wrapMethod('pushState'), wrapMethod('replaceState')];
  return () => unwrappers.forEach((unwrap) => unwrap());
}

/** Tells `observer` of each history write until `signal` aborts. One that `goesFirst` is told before all others. */
export function observeWrites(observer: WriteObserver, signal: AbortSignal, goesFirst?: boolean): void {
  if (!current) {
    const observers: WriteObserver[] = [];
    current = { observers, unwrap: wrap(observers) };
  }
  const { observers, unwrap } = current;
  observers[goesFirst ? 'unshift' : 'push'](observer);
  onAbort(signal, () => {
    observers.splice(observers.indexOf(observer), 1);
    if (observers.length) return;
    unwrap();
    current = undefined;
  });
}
