// Keeps count of the session history. Other code writes it too, so the address bar is the truth, and not our record.
import { problem } from '../../diagnostics/problem.js';
import type { Kernel } from '../../dispatch/state.js';
import { withoutFragment } from '../../routing/parse-url.js';
import { report } from '../dom.js';
import type { AppConfig } from '../options.js';
import { browserHistory } from './histories.js';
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
  { config, environment, router }: Kernel,
  signal: AbortSignal,
  onTraverse: OnTraverse,
): Entries {
  const { history: given } = config as AppConfig;
  const { history, readPath, addressOf } = (given ?? browserHistory).open(onMove, signal, router.baseUrl);
  const queue = createWriteQueue();
  const readUrl = (): URL => new URL(environment.origin + readPath());
  // The entries that were left by a traversal, which gives no chance to look at them first. The latest is first.
  let unchecked: Entry[] = [];
  let returning: { readonly entry: Entry; readonly done: (wasOvertaken: boolean) => void } | undefined;
  let seenLength = history.length;
  // The current entry is not in the history yet.
  let needsPush = false;
  let current = readStored(readUrl()) ?? adopt(newEntry(readUrl(), 0));

  function readStored(url: URL): Entry | undefined {
    const { version, id, index, state } = (history.state?.usr ?? {}) as Entry & { version?: unknown };
    return version === VERSION && Number.isInteger(index) ? { id, index, state, url } : undefined;
  }

  function land({ url, ...entry }: Entry, isPush?: boolean): boolean {
    const before = history.state as object | null;
    const state = { ...(isPush ? {} : before), usr: { version: VERSION, ...entry } };
    let hasLanded = false;
    try {
      history[isPush ? 'pushState' : 'replaceState'](state, '', addressOf(url.href.slice(environment.origin.length)));
      // Not after a throw: WebKit has a new copy of the old state by then.
      hasLanded = history.state !== before;
    } catch (error) {
      // Past their limits, Safari and Firefox throw this, and Chromium does nothing.
      if ((error as Error).name !== 'SecurityError')
        throw problem('history-failed', `Could not write history: ${error}`);
    }
    seenLength = history.length;
    needsPush = !!isPush && !hasLanded;
    return hasLanded;
  }

  /** Puts our record in an entry that lacks it. The app works without, so a failure is only reported. */
  function adopt(entry: Entry): Entry {
    try {
      queue.add(() => land({ ...entry, url: readUrl() }));
    } catch (error) {
      report(error);
    }
    return entry;
  }

  /** Which entry the history has moved to, when it holds no record. Gives none for a new one. */
  function recognise(url: URL): Entry | undefined {
    const isFragment = url.hash && withoutFragment(url) === withoutFragment(current.url);
    // A change of fragment may overtake the way back.
    if (returning && (!isFragment || url.href === returning.entry.url.href)) return returning.entry;
    if (history.length > seenLength) return undefined;
    if (url.href === current.url.href) return current;
    if (given || isFragment) return undefined;
    return (
      unchecked.find((entry) => entry.url.pathname === url.pathname) ??
      unchecked[0] ??
      // Undoing a wrong guess must not go back out of the app.
      newEntry(url, Math.abs(current.index - 1))
    );
  }

  function onMove(event?: PopStateEvent): void {
    const left = current;
    const url = readUrl();
    const stored = readStored(url);
    const known = stored ?? recognise(url);
    queue.waiting = undefined;
    needsPush = false;
    current = stored ?? adopt({ ...(known ?? newEntry(url, left.index + 1)), url });
    // One for each place in the history, at most.
    unchecked = [left, ...unchecked].filter(({ index }) => index !== current.index);

    const wasExpected = returning?.entry.index === current.index;
    returning?.done(!wasExpected);
    returning = undefined;
    if (!wasExpected) onTraverse(!known && !given, event);
  }

  signal.addEventListener('abort', () => {
    queue.flush();
    queue.waiting = undefined;
  });

  return {
    get current() {
      return current;
    },
    flush: queue.flush,
    sync() {
      const url = readUrl();
      const stored = readStored(url);
      // Another entry's record means a traversal whose event is still to come.
      const isUntouched = stored && (stored.id !== current.id || url.href === current.url.href);
      if (!isUntouched && !queue.waiting)
        current = adopt(history.length > seenLength ? newEntry(url, current.index + 1) : { ...current, url });
      seenLength = history.length;
      return current;
    },
    write(url, state, replace) {
      const keepsPath = url.pathname === current.url.pathname;
      // A flood of query changes is coalesced even when the caller pushes.
      const isPush = !replace && url.href !== current.url.href && !(keepsPath && queue.isBudgetSpent());
      const mayWait = keepsPath && !isPush;
      if (!mayWait) queue.flush();
      // Pushes that the browser has turned down become one.
      const entry = isPush ? newEntry(url, current.index + (needsPush ? 0 : 1), state) : { ...current, url, state };
      queue.add(() => land(entry, isPush || needsPush), mayWait);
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
      if (entry.id === current.id) return;
      // The entry may be gone, as when a fragment link was followed while a blocker was asking. This one becomes it.
      current = Object.assign(entry, { index: current.index });
      queue.add(() => land(entry));
    },
    go(delta) {
      queue.flush();
      history.go(delta);
    },
  };
}
