import type { QueryClient, QueryObserver } from '@tanstack/query-core';
import { endsStep, type HttpError } from '../dispatch/api/results.js';
import type { Reading } from './readings.js';

export const STALE_TIME = 30_000;

/** A 404, a 401 or a redirect is the server's answer. Asking again would bring the same. */
export function isAnswer(error: unknown): boolean {
  return endsStep(error) && !((error as HttpError).status >= 500);
}

/** Whether the cache has data that a new page may show: old, perhaps, but not invalidated. */
export function hasUsableData(observer: QueryObserver): boolean {
  return !observer.getCurrentQuery().isStaleByTime(observer.options.staleTime === 'static' ? 'static' : Infinity);
}

/** What a reader would be given now. One that shows data already keeps it while invalidated data is fetched again. */
export function currentOutcome({ observer, data }: Reading): Pick<Reading, 'data' | 'error'> {
  const { state } = observer.getCurrentQuery();
  if (state.data !== undefined && (data !== undefined || hasUsableData(observer))) return { data: state.data };
  return state.error && state.fetchStatus === 'idle' ? { error: state.error } : {};
}

/** Brings a reading up to date, and tells whether that has changed it. */
export function update(reading: Reading): boolean {
  const { data, error } = currentOutcome(reading);
  const hasChanged = !Object.is(data, reading.data) || error !== reading.error;
  Object.assign(reading, { data, error });
  return hasChanged;
}

/** TanStack Query invalidates data whose renewal has failed. Undone, so that Back on a bad link still shows it. */
export function keepDataThroughFailures(client: QueryClient): void {
  const invalidated = new WeakSet<object>();
  client.getQueryCache().subscribe((event) => {
    if (event.type !== 'updated') return;
    const { query, action } = event;
    if (action.type === 'error' && !invalidated.has(query) && !isAnswer(action.error))
      query.setState({ isInvalidated: false });
    invalidated[query.state.isInvalidated ? 'add' : 'delete'](query);
  });
}
