import type { Environment } from '../../dispatch/state.js';

/** A session history, and how the app's URLs are written in it. A path here has its query and fragment. */
export interface HistoryStore {
  readonly history: Pick<History, 'state' | 'length' | 'go' | 'pushState' | 'replaceState'>;
  readPath(): string;
  addressOf(path: string): string;
}

/** Where an app keeps its location: `hashHistory()` or `memoryHistory()`. The default is the browser's own URL. */
export interface RouteHistory {
  readonly kind: 'browser' | 'hash' | 'memory';
  /** @internal `onMove` is told of Back, Forward and the entries that the browser makes for fragments. */
  open(onMove: (event?: PopStateEvent) => void, signal: AbortSignal, baseUrl: string): HistoryStore;
  /** @internal What it changes in the app's environment. */
  readonly environment?: Partial<Pick<Environment, 'origin' | 'toHref' | 'fromHref'>>;
}

export function pageOrigin({ protocol, host }: Pick<URL, 'protocol' | 'host'> = location): string {
  // location.origin is "null" for file: and for the schemes of native shells.
  return `${protocol}//${host}`;
}

export const browserHistory: RouteHistory = {
  kind: 'browser',
  open(onMove, signal) {
    addEventListener('popstate', onMove, { signal });
    return {
      history,
      readPath: () => location.pathname + location.search + location.hash,
      // "/." keeps a path that starts with // from being read as a host.
      addressOf: (path) => path.replace(/^(?=\/\/)/, '/.'),
    };
  },
};
