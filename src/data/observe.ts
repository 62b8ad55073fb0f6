// How TanStack Query's options apply to a page. docs/data.md lists them one by one.
import { onlineManager, QueryObserver, skipToken, type QueryObserverOptions } from '@tanstack/query-core';
import { isAnswer } from './freshness.js';
import { visibleReadings, type PageCache } from './page-cache.js';

export const STALE_TIME = 30_000;

/** Readings with the same slot read one query and poll it at one rate. */
export function slotOf({ queryHash, refetchInterval }: QueryObserverOptions): string {
  return `${queryHash} ${refetchInterval}`;
}

function optionsForPage({ client, isLive }: PageCache, given: QueryObserverOptions): QueryObserverOptions {
  const { select: _select, placeholderData: _placeholderData, ...options } = client.defaultQueryOptions(given);
  const { retry = 0, staleTime = STALE_TIME, networkMode } = options;

  function mayRetry(failures: number, error: Error): boolean {
    // Somebody is waiting, so by default a failure shows at once when the browser is offline.
    const isHopeless = isAnswer(error) || (!networkMode && !onlineManager.isOnline());
    if (isHopeless) return false;
    return typeof retry === 'function' ? retry(failures, error) : retry === true || failures < Number(retry);
  }

  return {
    ...options,
    staleTime,
    retry: mayRetry,
    // The other modes pause a request while the browser is offline, and the navigation would hang with it.
    networkMode: networkMode ?? 'always',
    enabled: options.queryFn !== skipToken,
    notifyOnChangeProps: 'all',
    // A reading decides for itself when to fetch, so subscribing must repeat no request.
    refetchOnMount: false,
    retryOnMount: false,
    // These timers would outlive a server's request.
    ...(!isLive && { retry: false, gcTime: Infinity, refetchInterval: false }),
  };
}

/** An observer with the options that suit a page. It does nothing until it has a listener. */
export function observe(cache: PageCache, given: QueryObserverOptions): QueryObserver {
  const options = optionsForPage(cache, given);
  // A poll's timer lives in its observer. If each run of the page made a new one, a slow poll would never fire.
  const polling =
    options.refetchInterval &&
    visibleReadings(cache).find(({ observer }) => slotOf(observer.options) === slotOf(options));
  if (polling) {
    polling.observer.setOptions(options);
    return polling.observer;
  }
  const observer = new QueryObserver(cache.client, options);
  cache.observers.add(observer);
  return observer;
}
