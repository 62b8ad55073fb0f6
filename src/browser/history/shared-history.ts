import { openBrowser } from './browser-history.js';
import type { HistoryClient, HistoryStore, RouteHistory, WriteResult } from './histories.js';
import { observeWrites, type Write } from './observe-writes.js';

/** What vue-router keeps in each entry. `current` is the entry's URL, less the router's base. */
type VueState = { readonly current: string; readonly position: number };

function isVueState(state: unknown): state is VueState {
  const { current, position } = (state ?? {}) as Partial<VueState>;
  return typeof current === 'string' && typeof position === 'number';
}

/** Tells the other routers that the history has changed. They all listen to `popstate`. */
function announce(): void {
  // vue-router trusts any state that it is given to be its own. With none, it counts a new entry and adds its own keys.
  const state = isVueState(history.state) ? history.state : null;
  dispatchEvent(new PopStateEvent('popstate', { state }));
}

function announceMark(): void {
  // The listeners that have not heard the event under way must hear that one first.
  if (window.event?.type === 'popstate') setTimeout(announce);
  else announce();
}

function send(state: object, address: string, isPush: boolean): void {
  if (isPush) return history.pushState(state, '', address);
  if (!isVueState(state)) return history.replaceState(state, '', address);
  // Before its next push, vue-router sets the entry's URL to `current` again.
  const baseLength = location.href.length - location.origin.length - state.current.length;
  history.replaceState({ ...state, current: address.slice(Math.max(baseLength, 0)) }, '', address);
}

/** What a URL means, however it is encoded. */
function meaningOf({ pathname, search, hash }: URL | Location): string {
  const query = [...new URLSearchParams(search)].sort(([one], [other]) => one.localeCompare(other));
  try {
    return JSON.stringify([decodeURIComponent(pathname), query, decodeURIComponent(hash)]);
  } catch {
    return pathname + search + hash;
  }
}

function isRespelling({ url }: Write): boolean {
  return url.href !== location.href && meaningOf(url) === meaningOf(location);
}

/**
 * AngularJS answers a URL that it would have encoded differently, such as `?q=a+b`, by pushing its own spelling. Back
 * would then return to ours, and be pushed forward again for ever.
 */
function replaceRespellings(write: Write): void {
  if (isRespelling(write)) write.isPush = false;
}

function openShared(client: HistoryClient): HistoryStore {
  observeWrites({ before: replaceRespellings }, client.signal, true);
  // Routers often rewrite only the state of an entry, as to keep a scroll position there.
  const isNavigation = (write: Write): boolean =>
    write.isPush || (write.url.href !== location.href && !isRespelling(write));
  const store = openBrowser(client, { isNavigation, send });

  function whenWritten(result: WriteResult, tell: () => void): WriteResult {
    if (result === 'written') tell();
    return result;
  }

  return {
    ...store,
    isShared: true,
    write: (...args) => whenWritten(store.write(...args), announce),
    // AngularJS compares `history.state` between digests, and loses its next click to a change that it was not told of.
    mark: (record) => whenWritten(store.mark(record), announceMark),
  };
}

/**
 * Shares the address bar with another router on the page, such as AngularJS, single-spa or vue-router. When other code
 * writes history, the app navigates at once. When the app navigates, the other routers get a `popstate` event.
 *
 * @example createApp({ routes, history: sharedHistory() })
 */
export function sharedHistory(): RouteHistory {
  return { kind: 'browser', open: openShared };
}
