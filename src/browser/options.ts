import type { DispatchConfig } from '../dispatch/api/config.js';
import type { Direction } from '../dispatch/api/context.js';
import type { NavigationStatus } from '../dispatch/state.js';
import type { RouteHistory } from './history/histories.js';

/**
 * Wraps the change from one page to the next. It must call `commit`, and resolve once that has. The app
 * always passes the second argument. It is optional so that one transition can call another with `commit` alone.
 *
 * @example async (commit, { direction } = {}) => { await slideOut(direction); await commit(); }
 */
export type Transition = (
  commit: () => Promise<void>,
  navigation?: { readonly direction?: Direction },
) => Promise<void>;

/** The options of `createApp`. `./server`, `./testing` and `./vite` take the same object. */
export interface AppConfig extends DispatchConfig {
  /** `hashHistory()`, `memoryHistory()`, `sharedHistory()` or `fromHistory(history)`. By default, the app uses the browser's own URL. */
  readonly history?: RouteHistory;
  /**
   * Embeds the app: it shows its pages in the outlet under this element, or else in the element itself, and handles only
   * the links and forms under it. It leaves the document's head and scroll position alone. Use it with `memoryHistory()`.
   */
  readonly root?: Element;
  /** `false` leaves plain `<a>` clicks to the browser. `<route-link>` works either way. */
  readonly links?: boolean;
  /** `false` leaves the scroll position alone. */
  readonly scroll?: boolean;
  /** The element that scrolls, where that is not the window: a selector, or a function that finds it. */
  readonly scrollContainer?: string | (() => Element | null | undefined);
  /** `false` leaves the focus alone; a selector names what gets it, in place of the page's `h1`. */
  readonly focus?: boolean | string;
  /** `false` announces no page to screen readers; a function words the announcement. */
  readonly announce?: boolean | ((title: string) => string);
  /** Pass `viewTransition` to animate between pages. */
  readonly transition?: Transition | false;
  /** How long a page waits for the stylesheets that it adds, in milliseconds: 3,000 by default. */
  readonly stylesheetTimeout?: number;
}

/** The options of one navigation. */
export interface NavigateOptions {
  /** Replaces the history entry instead of adding one. */
  readonly replace?: boolean;
  /** Kept in the history entry, and given to the action. It must be cloneable. */
  readonly state?: unknown;
  /** `false` leaves the scroll position alone; `true` scrolls even when only the query changes. */
  readonly scroll?: boolean;
  /** `false` leaves the focus alone; `true` or a selector moves it even when only the query changes. */
  readonly focus?: boolean | string;
  /** `false` keeps screen readers silent; `true` announces the title even when only the query changes. */
  readonly announce?: boolean;
  /** A transition for this navigation, or `false` for none. */
  readonly transition?: Transition | false;
  /** Allows an http(s) URL outside the app, which the browser then loads. */
  readonly external?: boolean;
}

/** How a navigation ended. */
export interface NavigationResult {
  readonly status: NavigationStatus;
  /** What was thrown, when it has `failed`. */
  readonly error?: unknown;
}
