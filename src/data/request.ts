import { QueryObserver, type QueryObserverOptions } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import { hasUsableData, isAnswer, STALE_TIME } from './freshness.js';
import type { PageCache } from './page-cache.js';

const MAX_RESTARTS = 20;

/** An observer with the options that suit a page. It does nothing until it has a listener. */
export function observe({ client, isLive, observers }: PageCache, given: QueryObserverOptions): QueryObserver {
  const options = client.defaultQueryOptions(given);
  // Somebody is waiting, so by default a failure shows at once, offline too.
  const { retry = 0, networkMode = 'offlineFirst', staleTime = STALE_TIME } = options;
  const mayRetry = typeof retry === 'function' ? retry : (count: number) => retry === true || count < +retry;
  const observer = new QueryObserver(client, {
    ...options,
    networkMode,
    staleTime,
    // The timers of retries and of collection would outlive a server's request.
    retry: (count, error) => isLive && !isAnswer(error) && mayRetry(count, error),
    gcTime: isLive ? options.gcTime : Infinity,
    // Watching a query repeats no request.
    refetchOnMount: false,
    retryOnMount: false,
  });
  observers.add(observer);
  return observer;
}

/**
 * Starts a query's request or joins it, and counts as waiting for it until `signal` aborts. TanStack Query cancels a
 * request when the last who waits for it leaves.
 */
export async function request(cache: PageCache, observer: QueryObserver, signal: AbortSignal): Promise<void> {
  const unsubscribe = observer.subscribe(() => {});
  // A moment later, because the navigation that has taken over may want the same data.
  const onAbort = (): unknown => (cache.isLive ? setTimeout(unsubscribe) : unsubscribe());
  signal.addEventListener('abort', onAbort);
  try {
    // A write cancels every request, whose answer may be from before it. Then this one starts again.
    for (let restarts = 0; restarts < MAX_RESTARTS && observer.hasListeners() && !cache.isOver; restarts++) {
      const { errorUpdateCount } = observer.getCurrentQuery().state;
      await observer.refetch({ cancelRefetch: false });
      signal.throwIfAborted();
      const { state } = observer.getCurrentQuery();
      if (hasUsableData(observer)) return;
      if (state.errorUpdateCount > errorUpdateCount) throw state.error;
    }
    throw problem('restless-data', `The request for ${observer.options.queryHash} is cancelled again and again`);
  } finally {
    signal.removeEventListener('abort', onAbort);
    unsubscribe();
  }
}
