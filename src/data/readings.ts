// Who has read what. It takes only types from the cache, so other entries may use it without the optional peer.
import type { QueryObserver } from '@tanstack/query-core';
import type { Load } from '../dispatch/data-store.js';
import type { Visit } from '../dispatch/state.js';

/** One query, as one visit or one `load` has read it. */
export interface Reading {
  /** While it has a listener, the query is neither cancelled nor collected. */
  readonly observer: QueryObserver;
  /** The `load` that read it, which takes it along from page to page. */
  readonly load?: Load;
  /** What the reader was given, before any `select`. With neither, it was told to wait. */
  data?: unknown;
  error?: unknown;
}

const byReader = /* @__PURE__ */ new WeakMap<Visit | Load, Map<string, Reading>>();

/** A reader's readings, by the hash of each query's key. */
export function readingsBy(reader: Visit | Load): Map<string, Reading> {
  return byReader.get(reader) ?? byReader.set(reader, new Map()).get(reader)!;
}

/** All that a page is made from: what its action, guards, layouts and loads have read. */
export function readingsOf(visit: Visit): Reading[] {
  return [visit, ...visit.page.loads.values()].flatMap((reader) => [...readingsBy(reader).values()]);
}
