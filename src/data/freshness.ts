// Which of the cache's data a reader may be given.
import type { QueryClient } from '@tanstack/query-core';
import { endsStep, HttpError } from '../dispatch/api/results.js';
import { queryOf, type Reading } from './readings.js';

type Outcome = Pick<Reading, 'data' | 'error'>;

/** A 404, a 401 or a redirect is the server's answer. Asking again would bring the same. */
export function isAnswer(error: unknown): boolean {
  return error instanceof HttpError ? error.status < 500 : endsStep(error);
}

/**
 * Whether the cache has data that a new page may show. Old data will do, but invalidated data will not, unless it has
 * arrived since the reading began. A reader that refused such data could wait for ever beside a poll.
 */
export function hasUsableData(reading: Reading): boolean {
  const query = queryOf(reading);
  const { data, isInvalidated, dataUpdateCount } = query.state;
  const { staleTime } = reading.observer.options;
  const isStatic = (typeof staleTime === 'function' ? staleTime(query) : staleTime) === 'static';
  return data !== undefined && (!isInvalidated || isStatic || dataUpdateCount !== reading.earlierUpdates);
}

/** What a reader would be given now. One that already shows data keeps it while invalidated data is fetched again. */
export function currentOutcome(reading: Reading): Outcome {
  const { data, error, fetchStatus } = queryOf(reading).state;
  if (data !== undefined && (reading.data !== undefined || hasUsableData(reading))) return { data };
  return error && fetchStatus === 'idle' ? { error } : {};
}

/** Whether a reader would now be given something else than it was. */
export function isOutdated(reading: Reading): boolean {
  const { data, error } = currentOutcome(reading);
  return !Object.is(data, reading.data) || error !== reading.error;
}

export function update(reading: Reading): void {
  const { data, error } = currentOutcome(reading);
  reading.data = data;
  reading.error = error;
}

/** TanStack Query invalidates data whose renewal has failed. This undoes that, so that Back still works on a bad network. */
export function keepDataThroughFailures(client: QueryClient): void {
  const invalidated = new WeakSet<object>();
  client.getQueryCache().subscribe((event) => {
    if (event.type !== 'updated') return;
    const { query, action } = event;
    if (action.type === 'error' && !invalidated.has(query) && !isAnswer(action.error))
      query.setState({ isInvalidated: false });
    if (query.state.isInvalidated) invalidated.add(query);
    else invalidated.delete(query);
  });
}
