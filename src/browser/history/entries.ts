// Keeps count of the session history. Every write, the app's or other code's, puts a record in its entry. So after any
// change, `look` reads the URL and the record, and compares them with what it saw last.
import { problem } from '../../diagnostics/problem.js';
import type { Kernel } from '../../dispatch/state.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { withoutFragment } from '../../routing/parse-url.js';
import { report } from '../dom.js';
import { onAbort } from '../listen.js';
import type { AppConfig } from '../options.js';
import { openBrowser } from './browser-history.js';
import type { Entry, EntryRecord, HistoryClient, HistoryStore, WriteResult } from './histories.js';
import { createWayBack } from './way-back.js';
import { createWriteQueue } from './write-queue.js';

export type { Entry };

export interface Entries extends Pick<HistoryStore, 'isShared' | 'hasNativeFragments'> {
  /** The entry that the history is at, or will be at once a delayed write lands. */
  readonly current: Entry;
  /** Takes in any change that no wrapper or event has told of yet. */
  sync(): void;
  /** Gives nothing when the history's owner blocks the write. Throws when the browser will never take the entry. */
  write(url: URL, state: unknown, replace?: boolean, extra?: Entry['extra']): Entry | undefined;
  /** Moves back to an entry, without reporting that as a move. */
  returnTo(entry: Entry): Promise<void>;
  go(delta: number): void;
  /** Lands the delayed write, if the browser takes it. */
  flush(): void;
}

/** A change of the current entry that the app has not made itself. */
export interface Move {
  /** A `write` is one that the app follows later. An `announcement` asks it to follow that write now. */
  readonly kind: 'traversal' | 'write' | 'announcement';
  readonly left: Entry;
  /** The browser has just made this entry, for a fragment. */
  readonly isNative?: boolean;
  readonly event?: PopStateEvent;
}

const newId = (): string => Math.random().toString(36).slice(2);

export const isSameEntry = (one: Entry, other: Entry | undefined): boolean =>
  one.id === other?.id && one.url.href === other.url.href;

export function trackEntries(kernel: Kernel, signal: AbortSignal, onMove: (move: Move) => void): Entries {
  const { history, root } = kernel.config as AppConfig;
  const { origin } = kernel.environment;
  const client: HistoryClient = { signal, root, baseUrl: kernel.router.baseUrl, beforeWrite, afterWrite, moved };
  const store = history ? history.open(client) : openBrowser(client);
  const queue = createWriteQueue();
  const wayBack = createWayBack(store, signal);

  const firstRecord = store.readRecord();
  /** The entry that the history is really at. */
  let actual = entryHere(firstRecord ?? { id: newId(), index: 0, series: newId(), canGoBack: false });
  /** It is ahead of `actual` while a write of the app is waiting. */
  let current = actual;
  let distanceMoved = store.bookmark?.();
  /** The entry that other code is writing. */
  let expected: { readonly entry: Entry; readonly isNavigation: boolean } | undefined;
  let hasUnannouncedWrite = false;
  /** True while the app's own write is being made. The queue has let go of that write, although it may yet be postponed. */
  let isLanding = false;

  function entryHere(record: EntryRecord): Entry {
    const state = store.readState ? store.readState(record) : record.state;
    return { ...record, state, url: new URL(origin + store.readPath()) };
  }

  function pushedAfter(entry: Entry, url: URL, distance = 1): Entry {
    const canGoBack = distance > 0 && isInApp(kernel, entry.url);
    return { id: newId(), index: entry.index + distance, series: entry.series, canGoBack, url };
  }

  /** What other code's replace makes of the entry. Another page must not get this one's scroll position. */
  function rewritten(url: URL, isNewPage = url.pathname !== actual.url.pathname): Entry {
    return isNewPage ? { ...actual, url, id: newId(), extra: undefined } : { ...actual, url };
  }

  function settleAt(entry: Entry): void {
    actual = entry;
    distanceMoved = store.bookmark?.();
  }

  function hasLanded(write: () => WriteResult | undefined): boolean {
    try {
      return write() !== 'postponed';
    } catch (error) {
      throw problem('history-failed', `Could not write history: ${error}`);
    }
  }

  /** Puts the record in an entry that lacks it. The app works without, so a failure is only reported. */
  function mark(): void {
    try {
      queue.add(() => hasLanded(() => store.mark?.(actual)));
    } catch (error) {
      report(error);
    }
  }

  /** Makes `entry` the current one, now or as soon as the browser allows. Gives false if it is blocked at once. */
  function send(entry: Entry, mayWait?: boolean): boolean {
    const before = current;
    let result: WriteResult | undefined;
    let isLate = false;

    function land(): WriteResult {
      const left = actual;
      isLanding = true;
      try {
        result = store.write(entry, entry.url.href.slice(origin.length), entry.index > actual.index);
      } finally {
        isLanding = false;
      }
      // Code that reacts to the write may have moved the history on already.
      if (result === 'written' && actual === left) settleAt(entry);
      if (result === 'blocked' && current === entry) current = actual;
      // The page has changed by now, so it has to change back.
      if (result === 'blocked' && isLate) onMove({ kind: 'traversal', left: entry });
      return result;
    }

    current = entry;
    hasUnannouncedWrite = false;
    try {
      queue.add(() => hasLanded(land), mayWait);
    } catch (error) {
      current = before;
      throw error;
    }
    isLate = true;
    return result !== 'blocked';
  }

  /** Works out the index of an entry that was made out of the app's sight. */
  function place(url: URL, record: EntryRecord | undefined, event?: Event): Entry {
    // If the browser cannot say how far it has moved, the entry is taken to be older than all of the app's own.
    const assumedIndex = Math.min(actual.index, 0) - 1;
    const distance = distanceMoved?.(event) ?? assumedIndex - actual.index;
    if (!distance) return rewritten(url);
    const entry = pushedAfter(actual, url, distance);
    // A record with the id of the entry that was left is only a copy.
    return record && record.id !== actual.id ? { ...record, index: entry.index, series: entry.series, url } : entry;
  }

  /** Reads the entry that the history is at, and reports any change that the app has not made itself. */
  function look(event?: PopStateEvent): void {
    if (store.isUndoing?.()) return;
    const record = store.readRecord();
    const found = entryHere(record ?? actual);
    if (record && isSameEntry(found, actual)) return;
    if (record && isSameEntry(found, current)) return settleAt(current);

    // `observed` is the write by other code that `beforeWrite` saw coming.
    const observed = record && isSameEntry(found, expected?.entry) ? expected : undefined;
    // The entry's index can be trusted if that write was seen, or if it is another entry of the same series.
    const isKnown = !!observed || (!!record && record.series === actual.series && record.id !== actual.id);
    const entry = isKnown ? found : entryHere(place(found.url, record, event));
    // Other code has written the entry without navigating. An unknown entry that comes with no event counts as that too.
    const isWrite = observed ? !observed.isNavigation : !isKnown && !event && !store.isShared;
    const isSamePlace = entry.index === actual.index;
    const isUnchanged = isSameEntry(entry, actual);
    const left = current;
    // The app's own delayed write still applies while the history has not left this position.
    const hasOwnWrite = (isLanding || !!queue.waiting) && current !== actual;
    const isOwnWriteDue = hasOwnWrite && (isUnchanged || (isWrite && isSamePlace));

    settleAt(entry);
    if (isOwnWriteDue) return;
    queue.waiting = undefined;
    current = entry;
    if (!isKnown) mark();
    if (isUnchanged) return;

    hasUnannouncedWrite = isWrite;
    if (isWrite) return onMove({ kind: 'write', left });
    const isReturn = wayBack.moved(entry.index);
    const isNative = !record && store.hasNativeFragments && entry.url.href.startsWith(`${withoutFragment(left.url)}#`);
    if (!isReturn) onMove({ kind: observed ? 'announcement' : 'traversal', left, isNative, event });
  }

  function moved(event?: PopStateEvent): void {
    look(event);
    if (!hasUnannouncedWrite) return;
    hasUnannouncedWrite = false;
    onMove({ kind: 'announcement', left: current });
  }

  function beforeWrite(path: string, isPush: boolean, isNavigation: boolean): EntryRecord {
    look();
    // A delayed write belongs in the entry that is being left.
    if (isPush && !isNavigation) queue.flush();
    const url = new URL(origin + path);
    const entry = isPush ? pushedAfter(actual, url) : rewritten(url, isNavigation || undefined);
    expected = { entry, isNavigation };
    return entry;
  }

  function afterWrite(): void {
    look();
    expected = undefined;
  }

  if (!firstRecord) mark();
  onAbort(signal, () => {
    queue.flush();
    queue.waiting = undefined;
  });

  return {
    get current() {
      return current;
    },
    isShared: store.isShared,
    hasNativeFragments: store.hasNativeFragments,
    flush: queue.flush,
    sync: look,
    write(url, state, replace, extra) {
      const keepsPath = url.pathname === current.url.pathname;
      // A flood of query changes is coalesced even when the caller pushes.
      const isPush = !replace && url.href !== current.url.href && !(keepsPath && queue.isBudgetSpent());
      const mayWait = keepsPath && !isPush;
      if (!mayWait) queue.flush();
      // The index counts from `actual`. If the browser has postponed earlier pushes, this one replaces them.
      const entry = { ...(isPush ? pushedAfter(actual, url) : current), url, state, extra };
      wayBack.reset();
      if (!send(entry, mayWait)) return undefined;
      return hasUnannouncedWrite ? current : entry;
    },
    returnTo: (entry) =>
      wayBack.go(current.index, entry.index, () => {
        // Other code may have replaced the wanted entry, or the move may have timed out. The current entry is then
        // overwritten with the wanted one, which takes over its index.
        if (!isSameEntry(entry, current)) send(Object.assign(entry, { index: current.index }));
      }),
    go(delta) {
      queue.flush();
      store.go(delta);
    },
  };
}
