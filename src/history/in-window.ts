// A browser or hash history of the `history` package. It writes `{ usr, key, idx }` with the browser's own methods, so
// the app's record gets into each entry as it does for any other code, and `usr` stays the user's state.
import { openBrowser, pathAddressing } from '../browser/history/browser-history.js';
import { hashAddressing } from '../browser/history/hash-history.js';
import type { EntryRecord, HistoryClient, HistoryStore } from '../browser/history/histories.js';
import { methodFor, observeWrites, type Write } from '../browser/history/observe-writes.js';
import { hasFormat } from '../browser/history/stored-record.js';
import { onAbort } from '../browser/listen.js';
import { navigateThrough, type HistoryInstance } from './instance.js';

type PackageState = { readonly usr?: unknown; readonly key?: string; readonly idx?: number };

const stateNow = (): PackageState => Object(history.state);

/** Other code may write a copy of the package's state, but only the package makes a new key. */
function isFromPackage({ state }: Write): boolean {
  const { key } = Object(state) as PackageState;
  return typeof key === 'string' && key !== stateNow().key && 'idx' in (state as object);
}

/** The package reads 0, false and '' back as null, so the state is taken from where it has stored it. */
function readState(record: EntryRecord): unknown {
  const { usr } = stateNow();
  if (usr === undefined || hasFormat(1, usr)) return record.state;
  // It also stores null for no state at all.
  return usr === null && record.state !== null ? undefined : usr;
}

/**
 * Runs `navigate`, and gives whether it reached the browser. The package answers any error of `pushState` with a page
 * load, so the error is kept from it, and thrown afterwards.
 */
function withoutPageLoad(isPush: boolean, navigate: () => void): boolean {
  const method = methodFor(isPush);
  const original = history[method];
  let hasReached = false;
  let failure: { readonly error: unknown } | undefined;
  history[method] = (...args) => {
    history[method] = original;
    hasReached = true;
    try {
      original.apply(history, args);
    } catch (error) {
      if (!isPush) throw error;
      failure = { error };
    }
  };
  try {
    navigate();
  } finally {
    if (!hasReached) history[method] = original;
  }
  if (failure) throw failure.error;
  return hasReached;
}

export function openInWindow(instance: HistoryInstance, client: HistoryClient, isHash: boolean): HistoryStore {
  const addressing = isHash ? hashAddressing : pathAddressing;
  /** The `idx` of the entry that the instance believes it is at. */
  let acceptedIndex = stateNow().idx;
  /** The last `idx` that was a number. */
  let soundIndex = acceptedIndex || 0;
  let isUndoing = false;
  let wasBlocked = false;

  /** After an entry that it did not make, as for a fragment, the package counts NaN. Its blockers then miss Back. */
  function repairIndex(write: Write): void {
    if (!isFromPackage(write) || Number.isInteger((write.state as PackageState).idx)) return;
    write.state = { ...(write.state as object), idx: soundIndex + (write.isPush ? 2 : 1) };
  }

  function onAccepted(): void {
    acceptedIndex = stateNow().idx;
    if (acceptedIndex !== undefined) soundIndex = acceptedIndex;
    isUndoing = false;
    client.moved(window.event instanceof PopStateEvent ? window.event : undefined);
  }

  /** The instance has heard this event first. If it has a blocker, it has told no listener and is going back. */
  function onPopState(event?: PopStateEvent): void {
    const distance = Number(stateNow().idx) - Number(acceptedIndex);
    isUndoing = !!event?.isTrusted && !!distance;
    client.moved(event);
  }

  function send(_state: object, address: string, isPush: boolean, record: EntryRecord): void {
    const path = isHash ? address.slice(address.indexOf('#') + 1) : address;
    wasBlocked = !withoutPageLoad(isPush, () => navigateThrough(instance, path, record.state, isPush));
  }

  observeWrites({ before: repairIndex }, client.signal, true);
  const store = openBrowser(
    { ...client, moved: onPopState },
    { addressing, send, isNavigation: isFromPackage, leavesUsr: true },
  );
  onAbort(client.signal, instance.listen(onAccepted));

  return {
    ...store,
    isShared: true,
    // The entry that the browser makes for a fragment has no `idx`.
    hasNativeFragments: false,
    readState,
    isUndoing: () => isUndoing,
    write(...args) {
      wasBlocked = false;
      const result = store.write(...args);
      return wasBlocked ? 'blocked' : result;
    },
  };
}
