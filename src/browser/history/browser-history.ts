// The browser's own session history, which the app shares with whatever else is on the page.
import { listen, onAbort } from '../listen.js';
import { bookmark } from './bookmark.js';
import type { EntryRecord, HistoryClient, HistoryStore, WriteResult } from './histories.js';
import { methodFor, observeWrites, type Write } from './observe-writes.js';
import { canHoldRecord, KEY_PREFIX, recordIn, withRecord } from './stored-record.js';

/** How the app's paths are written in the address bar. */
export interface Addressing {
  pathOf(address: URL | Location): string;
  addressOf(path: string): string;
}

export interface BrowserOptions {
  readonly addressing?: Addressing;
  /** Whether the app follows a write of other code at once. By default it follows none. */
  isNavigation?(write: Write): boolean;
  /** Makes the app's own write, in place of the browser's method. */
  send?(state: object, address: string, isPush: boolean, record: EntryRecord): void;
  /** `history.state.usr` belongs to other code, even where it is empty. */
  readonly leavesUsr?: boolean;
  /** An address that the app has not written, such as `#b`, is rewritten as the app would spell it: `#/b`. */
  readonly respellsAddress?: boolean;
}

export const pathAddressing: Addressing = {
  pathOf: ({ pathname, search, hash }) => pathname + search + hash,
  // "/." keeps a path that starts with // from being read as a host.
  addressOf: (path) => path.replace(/^(?=\/\/)/, '/.'),
};

/** More than any browser keeps in a tab. */
const MAX_ENTRIES = 100;

const keysInUse = /* @__PURE__ */ new Set<string>();
/** The state of the entry that an app has last turned back from. */
let undoneState: unknown;

/** The app's key in `history.state`. It must be the same after a reload, and differ from every other app's. */
function claimKey({ root, signal }: HistoryClient): string {
  let key = root ? `${KEY_PREFIX}:${root.id || root.localName}` : KEY_PREFIX;
  while (keysInUse.has(key)) key += '+';
  keysInUse.add(key);
  onAbort(signal, () => keysInUse.delete(key));
  return key;
}

function sendToBrowser(state: object, address: string, isPush: boolean): void {
  history[methodFor(isPush)](state, '', address);
}

function go(delta: number, isUndo?: boolean): void {
  if (isUndo) {
    // When two apps refuse the same Back, only one may undo it. Each visit to an entry has a new state object.
    const state: unknown = Object(history.state);
    if (state === undoneState) return;
    undoneState = state;
  }
  history.go(delta);
}

export function openBrowser(
  client: HistoryClient,
  options: BrowserOptions = {},
): Required<Pick<HistoryStore, 'mark'>> & HistoryStore {
  const { addressing = pathAddressing, send = sendToBrowser, leavesUsr } = options;
  const key = claimKey(client);
  /** The records of the entries whose state cannot hold one, the latest first. */
  let keptAside: (readonly [name: string, record: EntryRecord])[] = [];
  /** The app's own write, until it has reached the wrapper. */
  let ownWrite: { readonly record: EntryRecord; readonly href: string } | undefined;

  const nameOf = (state: unknown, href: string): string => `${href} ${typeof state === 'object' || String(state)}`;

  /** Gives the state to store in the entry at `href`. */
  function attach(record: EntryRecord, state: unknown, href: string): unknown {
    if (canHoldRecord(state)) return withRecord(state, key, record, leavesUsr);
    keptAside = [[nameOf(state, href), record], ...keptAside.slice(0, MAX_ENTRIES)];
    return state;
  }

  function readRecord(): EntryRecord | undefined {
    const { state } = history;
    if (canHoldRecord(state)) return recordIn(state, key);
    return keptAside.find(([name]) => name === nameOf(state, location.href))?.[1];
  }

  function recordFor(write: Write): EntryRecord {
    if (ownWrite?.href !== write.url.href)
      return client.beforeWrite(addressing.pathOf(write.url), write.isPush, !!options.isNavigation?.(write));
    // Any further write comes from code that reacts to this one.
    const { record } = ownWrite;
    ownWrite = undefined;
    return record;
  }

  function write(record: EntryRecord, address: string, isPush: boolean, sendWith: typeof send): WriteResult {
    const before: unknown = history.state;
    const kept = !isPush && canHoldRecord(before) ? before : null;
    ownWrite = { record, href: new URL(address, location.href).href };
    try {
      sendWith(withRecord(kept, key, record, leavesUsr), address, isPush, record);
    } catch (error) {
      // Past their limits, Safari and Firefox throw this, and Chromium does nothing.
      if ((error as Error).name === 'SecurityError') return 'postponed';
      throw error;
    } finally {
      ownWrite = undefined;
    }
    return history.state === before ? 'postponed' : 'written';
  }

  // The record travels in the other code's own write, so that no entry is ever without one.
  function addRecord(write: Write): void {
    write.state = attach(recordFor(write), write.state, write.url.href);
  }

  observeWrites({ before: addRecord, after: client.afterWrite }, client.signal);
  listen<PopStateEvent>(window, 'popstate', client.moved, client.signal);

  return {
    readPath: () => addressing.pathOf(location),
    readRecord,
    write: (record, path, isPush) => write(record, addressing.addressOf(path), isPush, send),
    mark(record) {
      const address = options.respellsAddress ? addressing.addressOf(addressing.pathOf(location)) : location.href;
      if (canHoldRecord(history.state)) return write(record, address, false, sendToBrowser);
      attach(record, history.state, location.href);
      return 'written';
    },
    go,
    bookmark,
    hasNativeFragments: addressing === pathAddressing,
  };
}
