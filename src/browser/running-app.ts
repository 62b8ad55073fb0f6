// The state of an app that is running in the browser. The files of work/ act on it.
import type { Kernel, PageRequest, Visit } from '../dispatch/state.js';
import type { Departure } from './arrival/departure.js';
import type { Scroller } from './arrival/scroll.js';
import type { Screen } from './elements/screen.js';
import type { HeadWriter } from './head/head-writer.js';
import type { Entries, Entry } from './history/entries.js';
import type { AppConfig, NavigateOptions, NavigationResult } from './options.js';
import type { BlockerFilter, Blockers, Destination } from './work/blockers.js';

/** What starts work. A traversal is Back, Forward or a jump: the history has moved already. */
export type Cause = 'start' | 'traversal' | 'reload' | 'call' | 'refresh';

export interface RunRequest extends NavigateOptions, Omit<PageRequest, 'state'> {
  readonly cause: Cause;
  /** The browser has followed a fragment itself. */
  readonly isNative?: boolean;
  /** The link that was clicked. */
  readonly clicked?: WeakRef<Element>;
}

/**
 * A run is `asking` until the blockers let it pass, `loading` until it writes the history and renders, and then
 * `committed`. From any of these it becomes `superseded` when newer work takes away its right to show a page.
 */
export type RunPhase = 'asking' | 'loading' | 'committed' | 'superseded';

/** Work that may show a page: a navigation, a refresh, or a submission that does not stay. */
export interface Run extends RunRequest {
  /** Its latest visit: each redirect makes a new one. */
  visit: Visit;
  readonly controller: AbortController;
  /** Aborts when it is superseded before its commit. */
  readonly signal: AbortSignal;
  phase: RunPhase;
  /** Why its history entry could not be written. */
  historyError?: unknown;
}

export interface RunningApp {
  readonly kernel: Kernel;
  readonly config: AppConfig;
  /** Aborts when the app stops. */
  readonly signal: AbortSignal;
  readonly blockers: Blockers;
  readonly entries: Entries;
  readonly screen: Screen;
  readonly head: HeadWriter;
  readonly scroller: Scroller;
  readonly announce?: (text: string) => void;
  readonly startUrl: URL;
  /** The history entry of the current page. */
  shownEntry?: Entry;
  /** What every link's URL last depended on, apart from its own properties. */
  linkInputs?: string;
  /** The link that was clicked last. */
  clicked?: WeakRef<Element>;

  /** The navigations and submissions that have not shown their page yet, oldest first. */
  readonly runs: Set<Run>;
  /** The latest run that was admitted. Any before it has lost the right to show a page. */
  leader?: Run;
  /** The refresh that is under way. */
  refreshing?: Run;
  /** The refresh that is waiting for its turn. */
  nextRefresh?: Promise<NavigationResult>;
  /** How many writes a refresh should wait for. */
  writes: number;
  /** A commit, or the undoing of a blocked traversal, is under way. Neither is ever interrupted. */
  isBusy?: boolean;
  /** Woken at the next change of any of the above. */
  readonly waiters: (() => void)[];
  /** Refreshes a page that answers a form, whose action must not run again. Gives nothing to have its URL run as a GET. */
  renewAnswer?(app: RunningApp, run: Run): Promise<NavigationResult | undefined>;
}

/** The apps that have been started and not stopped. */
export const runningApps = /* @__PURE__ */ new WeakMap<Kernel, RunningApp>();

export const runningAppOf = (kernel: Kernel | undefined): RunningApp | undefined => kernel && runningApps.get(kernel);

/** Where `dialogs()` plugs in: it shows the current page over another, which stays visible. */
export interface Overlay {
  /** The page behind the open dialog. */
  readonly behind: Visit | undefined;
  /** Gives nothing when all blockers must be asked. */
  blockersToAsk(run: Run, to: Destination): BlockerFilter | undefined;
  /** Ends a navigation that only closes the dialog. Gives nothing for any other. */
  uncover(run: Run): Promise<NavigationResult> | undefined;
  mayCommit(run: Run): Promise<boolean>;
  /** What to keep in the history entry that a run writes. */
  extraFor(run: Run, isFragmentOnly: boolean): Entry['extra'];
  /** Returns whether it has rendered the visit, which then does not go in the outlet. */
  draw(visit: Visit, content: unknown): boolean;
  /** Moves the focus for a dialog, and returns what is left for `arrive` to go by. */
  arrive(run: Run, departure: Departure): Departure;
  /** Runs the page behind again, beside the dialog's own refresh. */
  refresh(): Promise<unknown> | undefined;
}

declare module '../dispatch/state.js' {
  interface Hooks {
    overlay?: Overlay;
    /** Called as the app starts, for a part that places some pages itself. */
    wrapScreen?(screen: Screen): Screen;
  }
}
