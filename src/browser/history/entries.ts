import { pageOrigin, type HistoryStore } from './histories.js';
import { createWriteBudget } from './write-budget.js';

/** One entry of the session history. All but `url` is stored in its state, with the format's version. */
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
  write(url: URL, state: unknown, replace?: boolean): Entry;
  /** Moves back to an entry without telling `onTraverse`. */
  returnTo(entry: Entry): Promise<void>;
  go(delta: number): void;
  /** Has the browser load the current entry anew. */
  reload(): void;
}

const VERSION = 1;
// A browser may drop a traversal, as when the user starts another. The app must not wait for ever.
const RETURN_TIMEOUT = 1000;

const newId = (): string => Math.random().toString(36).slice(2);

export function trackEntries(store: HistoryStore, signal: AbortSignal, onTraverse: () => void): Entries {
  const budget = createWriteBudget(signal);
  const origin = pageOrigin();
  let current: Entry | undefined;
  let returning: { readonly index: number; readonly done: (wasOvertaken: boolean) => void } | undefined;

  function save(method: 'push' | 'replace', { url, ...entry }: Entry): void {
    // "/." keeps a path that starts with // from being read as a host.
    const path = url.href.slice(origin.length).replace(/^(?=\/\/)/, '/.');
    store[method](path, { version: VERSION, ...entry });
  }

  function read(): Entry {
    const { pathname, search, hash, state } = store.location;
    const url = new URL(origin + pathname.replace(/^(?!\/)/, '/') + search + hash);
    const stored = state as (Entry & { version?: unknown }) | null;
    if (stored?.version === VERSION && Number.isInteger(stored.index)) {
      return { id: stored.id, index: stored.index, state: stored.state, url };
    }
    // The browser made this entry: the first, or one for a fragment. The same URL again has replaced its entry.
    const entry = current?.url.href === url.href ? current : { id: newId(), index: (current?.index ?? -1) + 1, url };
    save('replace', entry);
    return entry;
  }

  current = read();
  const unlisten = store.listen(() => {
    if (store.action !== 'POP') return;
    budget.discard();
    current = read();
    const wasExpected = returning?.index === current.index;
    returning?.done(!wasExpected);
    returning = undefined;
    if (!wasExpected) onTraverse();
  });
  signal.addEventListener('abort', unlisten);

  return {
    get current() {
      return current!;
    },
    write(url, state, replace) {
      const from = current!;
      // A flood of query changes is coalesced even when the caller pushes.
      const isInPlace =
        replace || url.href === from.url.href || (url.pathname === from.url.pathname && budget.isSpent());
      const entry = isInPlace ? { ...from, url, state } : { id: newId(), index: from.index + 1, url, state };
      if (isInPlace && url.pathname === from.url.pathname) budget.whenAffordable(() => save('replace', entry));
      else budget.now(() => save(isInPlace ? 'replace' : 'push', entry));
      return (current = entry);
    },
    async returnTo(entry) {
      if (entry.index !== current!.index) {
        const wasOvertaken = await new Promise<boolean | void>((done) => {
          returning = { index: entry.index, done };
          setTimeout(done, RETURN_TIMEOUT);
          store.go(entry.index - current!.index);
        });
        returning = undefined;
        if (wasOvertaken) return;
      }
      // The entry may be gone, as when a fragment link was followed while a blocker was asking. This one becomes it.
      if (entry.id !== current!.id) save('replace', (current = Object.assign(entry, { index: current!.index })));
    },
    go(delta) {
      budget.flush();
      store.go(delta);
    },
    reload() {
      budget.flush();
      location.reload();
    },
  };
}
