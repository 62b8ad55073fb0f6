// The one file that knows the `history` package.
import { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history';
import type { Environment } from '../../dispatch/app/kernel.js';
import { withoutFragment } from '../../routing/parse-url.js';

interface StoredLocation {
  readonly pathname: string;
  readonly search: string;
  readonly hash: string;
  readonly state: unknown;
}

/** What we use of a history. Its own blocking and indexes are unreliable, and are left alone. */
export interface HistoryStore {
  readonly action: string;
  readonly location: StoredLocation;
  push(url: string, state: unknown): void;
  replace(url: string, state: unknown): void;
  go(delta: number): void;
  listen(listener: () => void): () => void;
}

/** Where an app keeps its location: `hashHistory()` or `memoryHistory()`. The default is the browser's own URL. */
export interface RouteHistory {
  readonly kind: 'browser' | 'hash' | 'memory';
  /** @internal */
  open(signal: AbortSignal, baseUrl: string): HistoryStore;
  /** @internal */
  readonly links?: Pick<Environment, 'toHref' | 'fromHref'>;
}

export function pageOrigin(): string {
  // location.origin is "null" for file: and for the schemes of native shells.
  return `${location.protocol}//${location.host}`;
}

/** The package never removes its listeners, so it gets a window that ties them to a signal. */
function windowUntil(signal: AbortSignal): { window: Window } {
  const addEventListener = (type: string, listener: EventListener): void =>
    window.addEventListener(type, listener, { signal });
  return { window: { history, location, addEventListener } as Window };
}

export const browserHistory: RouteHistory = {
  kind: 'browser',
  open: (signal) => createBrowserHistory(windowUntil(signal)),
};

const pageUrl = (): string => withoutFragment(location);

function toHashHref(url: string): string {
  const origin = pageOrigin();
  if (url.startsWith(`${origin}/`)) return `${pageUrl()}#${url.slice(origin.length)}`;
  // Under a <base>, a bare fragment would lead to the base's page.
  return url.startsWith('/') ? `${document.querySelector('base[href]') ? pageUrl() : ''}#${url}` : url;
}

function fromHashHref(href: string): string | undefined {
  const [, page, fragment] = /^([^#]*)#(.*)$/s.exec(href) ?? [];
  if (fragment === undefined || (page && page !== pageUrl())) return undefined;
  return fragment.startsWith('/') ? pageOrigin() + fragment : `#${fragment}`;
}

/** Keeps the location after the `#`, as in `/index.html#/blog/7`, for hosts that cannot serve deep links. */
export function hashHistory(): RouteHistory {
  return {
    kind: 'hash',
    open: (signal) => createHashHistory(windowUntil(signal)),
    links: { toHref: toHashHref, fromHref: fromHashHref },
  };
}

/** Keeps the location in memory and leaves the address bar alone, for widgets and tests. It starts at `url`. */
export function memoryHistory(url?: string): RouteHistory {
  return {
    kind: 'memory',
    open: (_signal, baseUrl) => createMemoryHistory({ initialEntries: [url ?? `${baseUrl}/`] }),
  };
}
