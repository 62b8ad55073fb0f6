// The state that the files of this folder share for one running app.
import type { Query, QueryClient } from '@tanstack/query-core';
import type { Kernel, Visit } from '../dispatch/state.js';
import { readingsOf, type Reading } from './readings.js';

/** A page's subscriptions to the queries that it has read. */
export interface PageHold {
  /** Aborts when the page is hidden or disposed, which ends the requests that it began in the background. */
  readonly signal: AbortSignal;
  /** Subscribes to a new reading, and lets go of the one that it replaces. */
  add(reading: Reading, replaced?: Reading): void;
  /** Subscribes to exactly what the visible page is made from, which includes loads that earlier pages ran. */
  sync(): void;
}

/** An invalidation may catch a request on its way. This is what has happened to that request. */
export interface RequestRecord {
  restarts: number;
  /** It was left to finish, although its answer may be from before a change. */
  isOvertaken?: boolean;
  /** The query's data was set by hand after the request set out. */
  isOverwritten?: boolean;
}

/** A running app's join to its query client. */
export interface PageCache {
  readonly kernel: Kernel;
  readonly client: QueryClient;
  /** Whether a page can run again. On a server it cannot. */
  readonly isLive: boolean;
  /** The server's request has been answered, so no fetch may start for it. */
  isOver?: boolean;
  /** The holds of the pages that are not disposed yet. */
  readonly holds: Map<Visit, PageHold>;
  /** The observers that belong to pages. Any other is an element's. */
  readonly observers: WeakSet<object>;
  /** The queries that have been read since they were last invalidated. */
  readonly asked: WeakSet<Query>;
  readonly requests: WeakMap<Query, RequestRecord>;
  /** The errors that have been thrown into the pipeline, or told to its listeners. */
  readonly toldErrors: WeakSet<object>;
  /** Has the client follow the window's focus and the network, until the app stops. */
  mount(): void;
  /** Called whenever a query that a visible page has read is updated. */
  onUpdate(reading: Reading): void;
}

export const pageCaches = /* @__PURE__ */ new WeakMap<Kernel, PageCache>();

/** What the visible pages have read. There are two such pages while a dialog is open. */
export function visibleReadings({ holds }: PageCache): Reading[] {
  return [...holds.keys()].filter(({ page }) => page.phase === 'visible').flatMap(readingsOf);
}
