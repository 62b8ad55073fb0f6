// Waiting for a query's answer.
import { onlineManager } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import { hasUsableData } from './freshness.js';
import { restart } from './invalidation.js';
import type { PageCache } from './page-cache.js';
import { queryOf, type Reading } from './readings.js';

const MAX_ATTEMPTS = 20;

/** An element's request pauses while the browser is offline. A page that joined it would hang, so it takes over. */
function takeOverIfPaused(reading: Reading): void {
  const { options } = reading.observer;
  const query = queryOf(reading);
  const isPausedOffline = query.state.fetchStatus === 'paused' && !onlineManager.isOnline();
  if (isPausedOffline && !reading.isLate && options.networkMode === 'always') restart(query, options);
}

/**
 * Starts a query's request or joins it, and counts as waiting for it until `signal` aborts. TanStack Query cancels a
 * request when the last observer that waits for it leaves.
 */
export async function request(cache: PageCache, reading: Reading, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const { observer } = reading;
  // A microtask later, because TanStack Query is still in the middle of pausing when it calls its listeners.
  const checkPause = (): void => queueMicrotask(() => takeOverIfPaused(reading));
  const unsubscribe = observer.subscribe(checkPause);
  checkPause();
  // A task later, because the navigation that has taken over may want the same data.
  const onAbort = (): unknown => (cache.isLive ? setTimeout(unsubscribe) : unsubscribe());
  signal.addEventListener('abort', onAbort);
  try {
    // The app may cancel the request, as `resetQueries` does. The reader still needs an answer, so it asks again.
    for (let attempts = 0; attempts < MAX_ATTEMPTS && !cache.isOver; attempts++) {
      const earlierErrors = queryOf(reading).state.errorUpdateCount;
      await observer.refetch({ cancelRefetch: false });
      signal.throwIfAborted();
      if (hasUsableData(reading)) return;
      const { errorUpdateCount, error } = queryOf(reading).state;
      if (errorUpdateCount > earlierErrors) throw error;
    }
    throw problem('restless-data', `The request for ${observer.options.queryHash} is cancelled again and again`);
  } finally {
    signal.removeEventListener('abort', onAbort);
    unsubscribe();
  }
}
