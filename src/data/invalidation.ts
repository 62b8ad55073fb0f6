// What an invalidation does to the queries, and to the requests that it catches on their way.
import { noop, partialMatchKey, type Query, type QueryOptions } from '@tanstack/query-core';
import type { Invalidation, QueryKeys } from '../dispatch/data-store.js';
import { isOutdated } from './freshness.js';
import type { PageCache, RequestRecord } from './page-cache.js';
import { queryOf, readingsOf } from './readings.js';

// A request that started again at every invalidation would never finish if those came faster than its answer. A poll
// may go on for ever, so it gets one restart. Writes come in short bursts, and their old data matters more.
const MAX_RESTARTS_BY_REFRESH = 1;
const MAX_RESTARTS_BY_WRITE = 5;

/** Whether a query is under one of the keys. With no list of keys, every query is. */
export function isUnder(keys: QueryKeys | undefined, { queryKey }: Query): boolean {
  return keys?.some((key) => partialMatchKey(queryKey, key)) ?? true;
}

/**
 * Starts a query's request again, if one is on its way. After a silent cancel, TanStack Query hands the new answer to
 * whoever awaited the old one. After any other cancel, a caller of `fetchQuery` would get a `CancelledError`.
 */
export function restart(query: Query, options?: QueryOptions): void {
  if (query.state.fetchStatus === 'idle') return;
  query.cancel({ silent: true });
  query.fetch(options).catch(noop);
}

function recordOf({ requests }: PageCache, query: Query): RequestRecord {
  const record = requests.get(query) ?? { restarts: 0 };
  requests.set(query, record);
  return record;
}

/** An answer that is on its way may be from before the change, and must not count as fresh. */
function distrustRequest(cache: PageCache, query: Query, maxRestarts: number): void {
  if (query.state.fetchStatus === 'idle') return;
  const record = recordOf(cache, query);
  record.isOverwritten = false;
  record.isOvertaken = record.restarts >= maxRestarts;
  if (record.isOvertaken) return;
  record.restarts++;
  restart(query);
}

/** Has the loads run again that have read one of these queries, or whose data has been set by hand. */
function expireLoads({ holds }: PageCache, queries: ReadonlySet<Query>): void {
  for (const reading of [...holds.keys()].flatMap(readingsOf)) {
    if (reading.load && (queries.has(queryOf(reading)) || isOutdated(reading))) reading.load.isExpired = true;
  }
}

function invalidateQueries(cache: PageCache, queries: ReadonlySet<Query>, maxRestarts: number): void {
  for (const query of queries) {
    cache.asked.delete(query);
    query.invalidate();
    distrustRequest(cache, query, maxRestarts);
  }
  expireLoads(cache, queries);
  // A page asks again when it runs. An element has nobody to do that for it.
  const isShownByElement = (query: Query): boolean => query.observers.some((each) => !cache.observers.has(each));
  const predicate = (query: Query): boolean => queries.has(query) && isShownByElement(query);
  cache.client.refetchQueries({ predicate }, { cancelRefetch: false });
}

/** Applies the data store's invalidations to the cache. */
export function followInvalidations(cache: PageCache): void {
  const { kernel, client, requests } = cache;
  const queryCache = client.getQueryCache();

  kernel.hooks.invalidated.add(({ only, isRefresh }: Invalidation) => {
    const maxRestarts = isRefresh ? MAX_RESTARTS_BY_REFRESH : MAX_RESTARTS_BY_WRITE;
    const all = queryCache.getAll();
    invalidateQueries(cache, new Set(all.filter((query) => isUnder(only, query))), maxRestarts);
    // An action has put its write's answer in the cache, and an older answer must not replace it.
    for (const query of all) if (requests.get(query)?.isOverwritten) distrustRequest(cache, query, maxRestarts);
  });

  queryCache.subscribe((event) => {
    if (event.type !== 'updated') return;
    const { query, action } = event;
    if (query.state.fetchStatus !== 'idle') {
      if (action.type === 'success') recordOf(cache, query).isOverwritten = true;
      return;
    }
    const isOldAnswer = action.type === 'success' && requests.get(query)?.isOvertaken;
    requests.delete(query);
    if (!isOldAnswer) return;
    // Those who waited are given this answer, and then it is fetched once more.
    invalidateQueries(cache, new Set([query]), 0);
    kernel.data.changed();
  });
}
