// Keeps count of the session history. Other code writes it too, so the address bar is the truth, and not our record.
import { problem } from '../../diagnostics/problem.js';
import { withoutFragment } from '../../routing/parse-url.js';
import { report } from '../dom.js';
import type { RouteHistory } from './histories.js';
import { createWriteQueue } from './write-queue.js';

/** One entry of the session history. All but `url` is stored in `history.state.usr`, with the format's version. */
export interface Entry {
  readonly id: string;
  /** Counts up along the history, so that a blocked jump can be undone. */
  readonly index: number;
  readonly state?: unknown;
  readonly url: URL;
}

export interface Entries {
  /** The entry that the history is at, or will be at once a delayed write lands. */
  readonly current: Entry;
  /** Takes in what other code has written to the current entry, or pushed after it. */
  sync(): Entry;
  /** Throws when the browser will never take the entry. */
  write(url: URL, state: unknown, replace?: boolean): Entry;
  /** Moves back to an entry without telling `onTraverse`. */
  returnTo(entry: Entry): Promise<void>;
  go(delta: number): void;
  /** Lands the delayed write, if the browser takes it. */
  flush(): void;
}

/** `isNew`: the browser has just made this entry, for a fragment. */
type OnTraverse = (isNew: boolean, event?: PopStateEvent) => void;

const VERSION = 1;
// A browser may drop a traversal, as when the user starts another. The app must not wait for ever.
const RETURN_TIMEOUT = 1000;

const newEntry = (url: URL, index: number, state?: unknown): Entry => ({
  id: Math.random().toString(36).slice(2),
  index,
  state,
  url,
});

export function trackEntries(
  kind: RouteHistory,
  { origin, baseUrl, signal }: { readonly origin: string; readonly baseUrl: string; readonly signal: AbortSignal },
  onTraverse: OnTraverse,
): Entries {
  const { history, readPath, addressOf } = kind.open(onMove, signal, baseUrl);
  const queue = createWriteQueue();
  const readUrl = (): URL => new URL(origin + readPath());
  // What the history looked like when we last saw it.
  let seenPath = readPath();
  let seenLength = history.length;
  // The entries that were left by a traversal, which gives no chance to look at them first.
  let unchecked: Entry[] = [];
  let returning: { readonly entry: Entry; readonly done: (wasOvertaken: boolean) => void } | undefined;
  let current = readStored() ?? adopt(newEntry(readUrl(), 0));

  function readStored(): Entry | undefined {
    const { version, id, index, state } = (history.state?.usr ?? {}) as Entry & { version?: unknown };
    return version === VERSION && Number.isInteger(index) ? { id, index, state, url: readUrl() } : undefined;
  }

  function land({ url, ...entry }: Entry, isPush?: boolean): boolean {
    const before: unknown = history.state;
    const state = { ...(isPush ? {} : (before as object)), usr: { version: VERSION, ...entry } };
    try {
      history[isPush ? 'pushState' : 'replaceState'](state, '', addressOf(url.href.slice(origin.length)));
    } catch (cause) {
      // Past their limits, Safari and Firefox throw this, and Chromium does nothing.
      if ((cause as Error)?.name !== 'SecurityError')
        throw problem('history-failed', `Could not write history: ${cause}`);
    }
    noteSeen();
    return history.state !== before;
  }

  function noteSeen(): void {
    seenPath = readPath();
    seenLength = history.length;
  }

  /** Puts our record in an entry that lacks it. The app works without, so a failure is only reported. */
  function adopt(entry: Entry): Entry {
    try {
      // Should it have to wait, it must not bring back a URL that other code has cleaned meanwhile.
      const path = readPath();
      queue.add({ land: () => land(readPath() === path ? entry : { ...entry, url: readUrl() }) });
    } catch (error) {
      report(error);
    }
    return entry;
  }

  function sync(): Entry {
    const stored = readStored();
    const isUntouched = stored && (stored.id !== current.id || readPath() === seenPath);
    if (!isUntouched && !queue.waiting) {
      const url = readUrl();
      current = adopt(history.length > seenLength ? newEntry(url, current.index + 1) : { ...current, url });
    }
    seenLength = history.length;
    return current;
  }

  /** Which entry the history has moved to, when it holds no record. Gives none for a new one. */
  function recognise(url: URL): Entry | undefined {
    if (returning) return returning.entry;
    if (history.length > seenLength) return undefined;
    if (url.href === current.url.href) return current;
    if (kind.kind !== 'browser' || (url.hash && withoutFragment(url) === withoutFragment(current.url)))
      return undefined;
    return (
      unchecked.findLast((entry) => entry.url.pathname === url.pathname) ??
      unchecked.at(-1) ??
      // Undoing a wrong guess must not go back out of the app.
      newEntry(url, current.index > 0 ? current.index - 1 : current.index + 1)
    );
  }

  function onMove(event?: PopStateEvent): void {
    queue.discard();
    const left = current;
    const url = readUrl();
    const stored = readStored();
    const known = stored ?? recognise(url);
    current = stored ?? adopt({ ...(known ?? newEntry(url, left.index + 1)), url });
    noteSeen();
    unchecked = [...unchecked.filter(({ id }) => id !== left.id), left].filter(({ id }) => id !== current.id);

    const wasExpected = returning?.entry.index === current.index;
    returning?.done(!wasExpected);
    returning = undefined;
    if (!wasExpected) onTraverse(!known, event);
  }

  signal.addEventListener('abort', () => (queue.flush(), queue.discard()));

  return {
    get current() {
      return current;
    },
    sync,
    flush: queue.flush,
    write(url, state, replace) {
      const keepsPath = url.pathname === current.url.pathname;
      // A flood of query changes is coalesced even when the caller pushes.
      const isPush = !replace && url.href !== current.url.href && !(keepsPath && queue.isBudgetSpent());
      const mayWait = keepsPath && !isPush;
      if (!mayWait) queue.flush();
      // Pushes that the browser has turned down become one.
      const index = current.index + (queue.waiting?.isPush ? 0 : 1);
      const entry = isPush ? newEntry(url, index, state) : { ...current, url, state };
      queue.add({ isPush, land: (pushes) => land(entry, pushes) }, mayWait);
      if (isPush) unchecked = unchecked.filter((other) => other.index < index);
      return (current = entry);
    },
    async returnTo(entry) {
      if (entry.index !== current.index) {
        const wasOvertaken = await new Promise<boolean | void>((done) => {
          returning = { entry, done };
          setTimeout(done, RETURN_TIMEOUT);
          history.go(entry.index - current.index);
        });
        returning = undefined;
        if (wasOvertaken) return;
      }
      // The entry may be gone, as when a fragment link was followed while a blocker was asking. This one becomes it.
      if (entry.id !== current.id) current = adopt(Object.assign(entry, { index: current.index }));
    },
    go(delta) {
      queue.flush();
      history.go(delta);
    },
  };
}
