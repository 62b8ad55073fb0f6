import type { QueryClient } from '@tanstack/query-core';
import { warn } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/state.js';
import { warnOfChangingKeys } from './check-keys.js';
import { hasUsableData, keepDataThroughFailures, update } from './freshness.js';
import { readingsOf, type Reading } from './readings.js';

/** A running app's join to its query client. */
export interface PageCache {
  readonly client: QueryClient;
  /** Whether a page can run again. On a server it cannot. */
  readonly isLive: boolean;
  /** The server's request has been answered, so no fetch may start for it. */
  isOver?: boolean;
  /** The observers that are pages', as against elements'. */
  readonly observers: WeakSet<object>;
  /** The queries that have been read since all were last invalidated. */
  asked: WeakSet<object>;
  /** Follows what the page on show has read, and lets go of the rest. */
  watchPage(): void;
}

export const pageCaches = /* @__PURE__ */ new WeakMap<Kernel, PageCache>();

/** Each run yields to the browser, so the tab stays alive, and nothing else would tell. */
function warnOfRestlessPages({ hooks, data }: Kernel): void {
  let runs = 0;
  hooks.shown.add((visit) => {
    const { isRefresh, url } = visit;
    runs = isRefresh && data.isStale(visit) ? runs + 1 : 0;
    if (runs === 20) warn('restless-data', `${url.pathname} runs again and again`);
  });
}

export function joinCache(kernel: Kernel, client: QueryClient): void {
  const { hooks, data, environment } = kernel;
  const isLive = !!environment.dataChanged;
  const cache: PageCache = { client, isLive, observers: new WeakSet(), asked: new WeakSet(), watchPage };
  let watched: Reading[] = [];

  function watch(readings: Reading[]): void {
    const earlier = watched;
    watched = readings;
    // A mounted client renews old data when the window gets focus or the network comes back.
    if (readings.length) client.mount();
    if (earlier.length) client.unmount();

    for (const reading of readings.filter((each) => !earlier.includes(each))) {
      const check = (): void => {
        // Only data ends a failure. Running again to fail again would report it twice.
        if ((reading.error && !hasUsableData(reading.observer)) || !update(reading)) return;
        if (reading.load) reading.load.isExpired = true;
        data.changed();
      };
      reading.observer.subscribe(check);
      // It may have changed while the page was on its way.
      check();
    }
    // Last, so that a request which both pages want is never without an observer.
    for (const reading of earlier) if (!readings.includes(reading)) reading.observer.destroy();
  }

  function watchPage(): void {
    const { current } = kernel;
    // Running a page that has failed would only fail again, unless it is the failed data that changes.
    if (isLive) watch(readingsOf(current).filter(({ error }) => error || current.page.status < 500));
  }

  if (__DEV__) warnOfChangingKeys(kernel);
  hooks.shown.add(watchPage);
  hooks.loadsRenewed = watchPage;
  if (__DEV__) warnOfRestlessPages(kernel);
  hooks.invalidated.add(() => {
    cache.asked = new WeakSet();
    // An answer that is on its way may be from before the write, and would count as fresh.
    client.cancelQueries();
    client.invalidateQueries({ refetchType: 'none' });
    // Pages ask again when they run. Elements have nobody to do that for them.
    client.refetchQueries({ predicate: ({ observers }) => observers.some((each) => !cache.observers.has(each)) });
  });
  hooks.stopped.add(() => {
    // In a browser the client may be shared, and its own timers collect what nobody shows.
    if (isLive) return watch([]);
    cache.isOver = true;
    client.clear();
  });
  keepDataThroughFailures(client);
  pageCaches.set(kernel, cache);
}
