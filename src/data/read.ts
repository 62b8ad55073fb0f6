import { noop, type DefaultError, type QueryKey, type QueryObserverOptions } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import type { Context } from '../dispatch/api/context.js';
import type { OwnedContext } from '../dispatch/visit/context.js';
import { currentOutcome, hasUsableData, update } from './freshness.js';
import { pageCaches } from './page-cache.js';
import { readingsBy, readingsOf, type Reading } from './readings.js';
import { observe, request } from './request.js';

/** TanStack Query's options for one query: `queryKey`, `queryFn`, `staleTime`, `select` and the rest. */
export type ReadOptions<Fetched, Data = Fetched, Key extends QueryKey = QueryKey, Failure = DefaultError> = Omit<
  QueryObserverOptions<Fetched, Failure, Data, Fetched, Key>,
  'enabled' | 'placeholderData'
>;

/** What `readLater` gives: nothing yet, the data, or why there is none. */
export type Later<Data, Failure = DefaultError> =
  | { readonly isPending: true; readonly data: undefined; readonly error: undefined }
  | { readonly isPending: false; readonly data: Data; readonly error: undefined }
  | { readonly isPending: false; readonly data: undefined; readonly error: Failure };

/** The context of an action, a `load`, a guard or a layout. */
type Reader = Pick<Context, 'signal' | 'service'>;

/** Notes a reading with what the cache has for it. Gives the request too, if the reader must wait for one. */
function begin(context: Reader, options: unknown, isLate?: boolean): [Reading, Promise<void>?] {
  const { visit, load } = (context as OwnedContext | undefined)?.owner ?? {};
  if (!visit || !Array.isArray((options as QueryObserverOptions | undefined)?.queryKey))
    throw problem('bad-read', 'Reading takes a context, and a query with a queryKey array');
  const { kernel, signal } = visit;
  const cache = pageCaches.get(kernel);
  if (!cache) throw problem('no-data-cache', 'Reading needs dataCache() in modules');
  signal.throwIfAborted();

  const observer = observe(cache, options as QueryObserverOptions);
  const query = observer.getCurrentQuery();
  const isInPlace = cache.isLive && (visit.isRefresh || visit === kernel.current);
  const shown = isInPlace && readingsOf(kernel.current).find((other) => other.observer.getCurrentQuery() === query);
  const reading: Reading = { observer, load, data: shown ? shown.data : undefined };
  // Or the failure would run the page again, which would ask again.
  const hasJustFailed = isInPlace && cache.asked.has(query) && query.state.error && query.state.fetchStatus === 'idle';
  cache.asked.add(query);
  readingsBy(load ?? visit).set(query.queryHash, reading);

  // The action of a submission may have written already, and all is invalidated only when it ends.
  if (visit.method !== 'GET' && !isInPlace && !visit.hasInvalidated && !load) {
    query.cancel({ revert: true });
    query.invalidate();
  }

  const mustWait = !hasUsableData(observer) && !hasJustFailed;
  if (mustWait && !isLate) reading.data = undefined;
  update(reading);
  if (visit === kernel.current) cache.watchPage();

  // A server would be gone before a late part or a renewal came in.
  if (mustWait && (cache.isLive || !isLate))
    return [reading, request(cache, observer, signal).finally(() => isLate || update(reading))];
  if (cache.isLive && !isInPlace && observer.getCurrentResult().isStale) request(cache, observer, signal).catch(noop);
  return [reading];
}

function selected<Data>({ observer: { options } }: Reading, data: unknown): Data {
  return (options.select ? options.select(data) : data) as Data;
}

/**
 * Gives a query's data, and has the page run again in place when that changes. It waits only for data that is absent
 * or invalidated. Data that is merely old is given at once, and renewed in the background.
 *
 * @example const post = await read(context, { queryKey: ['post', id], queryFn: () => api.post(id) });
 */
export async function read<Fetched, Data = Fetched, Key extends QueryKey = QueryKey, Failure = DefaultError>(
  context: Reader,
  query: ReadOptions<Fetched, Data, Key, Failure>,
): Promise<Data> {
  const [reading, pending] = begin(context, query);
  await pending;
  if (reading.data === undefined) throw reading.error;
  return selected(reading, reading.data);
}

/**
 * Like `read`, but it never waits and never fails the page. The page runs again in place when the answer is in.
 *
 * @example const comments = readLater(context, commentsQuery(id)); // { data, error, isPending }
 */
export function readLater<Fetched, Data = Fetched, Key extends QueryKey = QueryKey, Failure = DefaultError>(
  context: Reader,
  query: ReadOptions<Fetched, Data, Key, Failure>,
): Later<Data, Failure> {
  const [reading, pending] = begin(context, query, true);
  const later = {} as Later<Data, Failure>;

  function fill(): Later<Data, Failure> {
    let { data, error } = currentOutcome(reading);
    const isPending = data === undefined && !error;
    try {
      if (data !== undefined) data = selected(reading, data);
    } catch (thrown) {
      [data, error] = [undefined, thrown];
    }
    return Object.assign(later, { data, error, isPending });
  }

  // An answer that comes before the page does is then there for the first view.
  pending?.then(fill, fill);
  return fill();
}
