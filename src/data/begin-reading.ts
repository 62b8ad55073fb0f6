// What `read` and `readLater` have in common: the page takes hold of the query, and a request starts if one is needed.
import { noop, type Query, type QueryObserverOptions } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import type { Visit } from '../dispatch/state.js';
import type { OwnedContext } from '../dispatch/visit/context.js';
import { hasUsableData, update } from './freshness.js';
import { isUnder, restart } from './invalidation.js';
import { observe, slotOf } from './observe.js';
import { pageCaches, visibleReadings, type PageCache } from './page-cache.js';
import { holdOf } from './page-hold.js';
import { queryOf, readingsBy, type Reading } from './readings.js';
import { request } from './request.js';

export interface BegunReading {
  readonly cache: PageCache;
  readonly reading: Reading;
  /** Set when the cache has nothing to give yet. It rejects when the request fails or the visit is aborted. */
  readonly answered?: Promise<void>;
}

/** The action of a submission may read what it has just written, but its data is invalidated only when it ends. */
function mayHaveWritten(visit: Visit, query: Query): boolean {
  const isWriting = visit.method !== 'GET' && !visit.hasWritten && visit.page.phase === 'loading';
  return isWriting && !visit.isRefresh && !visit.hasInvalidated && isUnder(visit.writtenKeys, query);
}

/**
 * Whether a query has failed, and has not been invalidated since it was read. A failure refreshes the page, so fetching
 * again in that refresh would loop for ever.
 */
function hasJustFailed({ asked }: PageCache, query: Query): boolean {
  return asked.has(query) && !!query.state.error && query.state.fetchStatus === 'idle';
}

/** What a visible page shows for a query. A run in place keeps that until the new data is in. */
function shownData(cache: PageCache, query: Query): unknown {
  return visibleReadings(cache).find((reading) => queryOf(reading) === query)?.data;
}

/** `isLate` is true for `readLater`. */
export function beginReading(context: unknown, options: unknown, isLate: boolean): BegunReading {
  const { visit, load } = (context as OwnedContext | undefined)?.owner ?? {};
  if (!visit || !Array.isArray((options as QueryObserverOptions | undefined)?.queryKey))
    throw problem('bad-read', 'Reading takes a context, and a query with a queryKey array');
  const cache = pageCaches.get(visit.kernel);
  if (!cache) throw problem('no-data-cache', 'Reading needs dataCache() in modules');
  visit.signal.throwIfAborted();
  cache.mount();

  const hold = holdOf(cache, visit);
  const observer = observe(cache, options as QueryObserverOptions);
  const query = observer.getCurrentQuery();
  const reading: Reading = { observer, load, isLate, earlierUpdates: query.state.dataUpdateCount };
  if (!load && mayHaveWritten(visit, query)) {
    query.invalidate();
    restart(query);
  }

  // Decide what the reader gets now. `read` never gives invalidated data, even if the visible page shows it.
  const isInPlace = cache.isLive && (!!visit.isRefresh || visit.page.phase === 'visible');
  const needsAnswer = !hasUsableData(reading) && !(isInPlace && hasJustFailed(cache, query));
  if (isInPlace && (isLate || !needsAnswer)) reading.data = shownData(cache, query);
  cache.asked.add(query);

  // Have the page hold the query.
  const readings = readingsBy(load ?? visit);
  const slot = slotOf(observer.options);
  const replaced = readings.get(slot);
  readings.set(slot, reading);
  update(reading);
  hold.add(reading, replaced);

  // Fetch. A query whose function is `skipToken` is not enabled.
  if (!observer.options.enabled) return { cache, reading };
  if (needsAnswer && !isLate) return { cache, reading, answered: request(cache, reading, visit.signal) };
  // A server would be gone before a late answer or a renewal came in.
  if (!cache.isLive) return { cache, reading };
  // A preload's page is disposed at once, and what it fetches is for the click that follows.
  const backgroundSignal = visit.isPreload ? visit.signal : hold.signal;
  if (needsAnswer) return { cache, reading, answered: request(cache, reading, backgroundSignal) };
  // Old data is renewed only when the user arrives at a page. The refresh after a kept page has come back counts as an
  // arrival, because that page's action has not run yet.
  const isArrival = !isInPlace || visit.kernel.current.isResumed;
  if (isArrival && observer.getCurrentResult().isStale) request(cache, reading, backgroundSignal).catch(noop);
  return { cache, reading };
}
