// The contract between `entries.ts`, which keeps count of the entries, and each kind of history, which stores them.
// A path here includes its query and fragment.
import type { Environment } from '../../dispatch/state.js';

/** What an app keeps in a history entry. */
export interface EntryRecord {
  /** Finds the entry's scroll position. It never decides which page is right: the URL does. */
  readonly id: string;
  /** Counts up along the history, so that a blocked jump can be undone. */
  readonly index: number;
  /** An app that starts in an entry with no record counts from 0 again. Only indexes of one series can be compared. */
  readonly series?: string;
  /** Whether the entry before this one is a page of the app. */
  readonly canGoBack: boolean;
  /** The `state` of the navigation. */
  readonly state?: unknown;
  /** Small, cloneable notes of the opt-in parts, each under its own name. */
  readonly extra?: Readonly<Record<string, unknown>>;
}

/** One entry of the session history. */
export interface Entry extends EntryRecord {
  readonly url: URL;
}

/** A browser puts off a write when it is past its limit. Only a blocker of the `history` package blocks one. */
export type WriteResult = 'written' | 'postponed' | 'blocked';

/** A session history that one app has opened. */
export interface HistoryStore {
  readPath(): string;
  /** The app's record in the current entry. */
  readRecord(): EntryRecord | undefined;
  /** Throws when the history will never take the entry. */
  write(record: EntryRecord, path: string, isPush: boolean): WriteResult;
  /** Puts a record in the current entry, and changes nothing else. Only a history whose entries can lack one has it. */
  mark?(record: EntryRecord): WriteResult;
  /** `isUndo` says that this move takes back the one that a blocker has refused. */
  go(delta: number, isUndo?: boolean): void;
  /** Notes where the history is. The result tells how many entries it has moved since, if that can be known. */
  bookmark?(): (event?: Event) => number | undefined;
  /** The state of the current entry, for a history that keeps it outside the record. */
  readState?(record: EntryRecord): unknown;
  /** Whether the history's owner is taking back a move, which the app must then not follow. */
  isUndoing?(): boolean;
  /** Another router navigates in this history too, and may change the document before the app does. */
  readonly isShared?: boolean;
  /** Links to a fragment of the current page can be left to the browser. */
  readonly hasNativeFragments?: boolean;
}

/** The app, as a history sees it. */
export interface HistoryClient {
  /** Aborts when the app stops. */
  readonly signal: AbortSignal;
  readonly baseUrl: string;
  readonly root?: Element;
  /** Other code is about to write an entry. Gives the record that belongs in it. */
  beforeWrite(path: string, isPush: boolean, isNavigation: boolean): EntryRecord;
  /** That write is over, whether or not the browser took it. */
  afterWrite(): void;
  /** The history says that it has moved: by Back, Forward or a fragment, or by a write that other code announces. */
  moved(event?: PopStateEvent): void;
}

/**
 * Where an app keeps its location: `hashHistory()`, `memoryHistory()`, `sharedHistory()` or `fromHistory(history)`.
 * The default is the browser's own URL.
 */
export interface RouteHistory {
  readonly kind: 'browser' | 'hash' | 'memory';
  /** @internal */
  open(client: HistoryClient): HistoryStore;
  /** @internal What it changes in the app's environment. */
  readonly environment?: Partial<Pick<Environment, 'origin' | 'toHref' | 'fromHref'>>;
}

export function pageOrigin({ protocol, host }: Pick<URL, 'protocol' | 'host'> = location): string {
  // location.origin is "null" for file: and for the schemes of native shells.
  return `${protocol}//${host}`;
}
