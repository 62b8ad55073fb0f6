import type { DefaultError, QueryKey, QueryObserverOptions } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import type { Context } from '../dispatch/api/context.js';
import { beginReading } from './begin-reading.js';
import { currentOutcome, update } from './freshness.js';
import type { PageCache } from './page-cache.js';
import { isPending } from './readings.js';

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

/** Applies the `select` of the query or of the client's defaults. */
function selected<Data>({ client }: PageCache, query: unknown, data: unknown): Data {
  const { select } = client.defaultQueryOptions(query as QueryObserverOptions);
  return (select ? select(data) : data) as Data;
}

/**
 * Returns a query's data, and has the page run again in place when that changes. It waits only for data that is absent
 * or invalidated. Data that is merely old is returned at once, and renewed in the background.
 *
 * @example const post = await read(context, { queryKey: ['post', id], queryFn: () => api.post(id) });
 */
export async function read<Fetched, Data = Fetched, Key extends QueryKey = QueryKey, Failure = DefaultError>(
  context: Reader,
  query: ReadOptions<Fetched, Data, Key, Failure>,
): Promise<Data> {
  const { cache, reading, answered } = beginReading(context, query, false);
  try {
    await answered?.finally(() => update(reading));
    if (reading.data === undefined) throw reading.error ?? problem('bad-read', 'read() cannot skip a query');
  } catch (error) {
    if (error instanceof Error) cache.toldErrors.add(error);
    throw error;
  }
  return selected(cache, query, reading.data);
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
  const { cache, reading, answered } = beginReading(context, query, true);
  const later = {} as Later<Data, Failure>;

  function fill(): void {
    const outcome = currentOutcome(reading);
    try {
      const data = outcome.data === undefined ? undefined : selected(cache, query, outcome.data);
      Object.assign(later, { data, error: outcome.error, isPending: isPending(outcome) });
    } catch (error) {
      Object.assign(later, { data: undefined, error, isPending: false });
    }
  }

  fill();
  // An answer that arrives before the page is shown is then there for its first view.
  answered?.then(fill, fill);
  return later;
}
