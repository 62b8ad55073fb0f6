// Who has read what. It takes only types from the cache, so other entries may use it without the optional peer.
import type { Query, QueryObserver } from '@tanstack/query-core';
import type { Load } from '../dispatch/data-store.js';
import type { Visit } from '../dispatch/state.js';

/** One query, as one visit or one `load` has read it. */
export interface Reading {
  /** While it has a listener, the query is neither cancelled nor collected. */
  readonly observer: QueryObserver;
  /** The `load` that read it, which takes it along from page to page. */
  readonly load: Load | undefined;
  /** How often the query's data had arrived when the reading began. */
  readonly earlierUpdates: number;
  /** It was made by `readLater`. */
  readonly isLate: boolean;
  /** What the reader was given, before any `select`. With neither data nor an error, it was told to wait. */
  data?: unknown;
  error?: unknown;
}

const byReader = /* @__PURE__ */ new WeakMap<Visit | Load, Map<string, Reading>>();

/** A reader's readings. It has one for each query, or more if it polls the query at different rates. */
export function readingsBy(reader: Visit | Load): Map<string, Reading> {
  const readings = byReader.get(reader) ?? new Map<string, Reading>();
  byReader.set(reader, readings);
  return readings;
}

export function queryOf({ observer }: Reading): Query {
  return observer.getCurrentQuery();
}

export function isPending({ data, error }: Pick<Reading, 'data' | 'error'>): boolean {
  return data === undefined && !error;
}

/** All that a page is made from: what its action, guards, layouts and loads have read. */
export function readingsOf(visit: Visit): Reading[] {
  return [visit, ...visit.page.loads.values()].flatMap((reader) => [...readingsBy(reader).values()]);
}
