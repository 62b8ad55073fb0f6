// A page holds each query from the moment it is read until the page is disposed. While it is held, a query is not
// collected, its request is not cancelled, and its poll goes on.
import { noop } from '@tanstack/query-core';
import type { Visit } from '../dispatch/state.js';
import { hasUsableData, isOutdated, update } from './freshness.js';
import type { PageCache, PageHold } from './page-cache.js';
import { isPending, readingsOf, type Reading } from './readings.js';

/** Has a visible page run again if what it was given for a query has changed. */
function follow(cache: PageCache, visit: Visit, reading: Reading): void {
  // A page that is still loading catches up when it is shown.
  if (visit.page.phase !== 'visible') return;
  cache.onUpdate(reading);
  // Only data ends a failure. Running again only to fail again would report the error twice.
  const isStillFailing = !!reading.error && !hasUsableData(reading);
  if (isStillFailing || !isOutdated(reading)) return;
  if (reading.isLate && isPending(reading)) visit.hasLateAnswer = true;
  update(reading);
  if (reading.load) reading.load.isExpired = true;
  cache.kernel.data.changed();
}

function createHold(cache: PageCache, visit: Visit): PageHold {
  const { page } = visit;
  const subscriptions = new Map<Reading, () => void>();
  let controller = new AbortController();
  let wasShown = false;

  function subscribe(reading: Reading): void {
    // A server collects nothing during a request, and a subscription would start the request of a `readLater`.
    const unsubscribe = cache.isLive ? reading.observer.subscribe(() => follow(cache, visit, reading)) : noop;
    subscriptions.set(reading, unsubscribe);
  }

  function release(reading: Reading): void {
    subscriptions.get(reading)?.();
    subscriptions.delete(reading);
  }

  function releaseAll(): void {
    for (const reading of subscriptions.keys()) release(reading);
  }

  function add(reading: Reading, replaced?: Reading): void {
    if (page.phase === 'loading' || page.phase === 'visible') subscribe(reading);
    if (replaced) release(replaced);
  }

  function sync(): void {
    if (!cache.isLive) return;
    // A page that has failed would only fail again, unless it is the failed data that changes.
    const wanted = new Set(readingsOf(visit).filter(({ error }) => error || page.status < 500));
    for (const reading of wanted) {
      if (!subscriptions.has(reading)) subscribe(reading);
      // The data may have changed while the page was loading.
      follow(cache, visit, reading);
    }
    // This comes last, so that a request which is still wanted is never without an observer.
    for (const reading of subscriptions.keys()) if (!wanted.has(reading)) release(reading);
  }

  const hold = { signal: controller.signal, add, sync };
  cache.holds.set(visit, hold);
  page.hold({
    show() {
      wasShown = true;
      // A page that was hidden needs a signal that has not aborted.
      if (controller.signal.aborted) controller = new AbortController();
      hold.signal = controller.signal;
      sync();
    },
    hide() {
      controller.abort();
      releaseAll();
    },
    dispose() {
      cache.holds.delete(visit);
      controller.abort();
      // The navigation that has overtaken this page may want the same data, so it gets a task to ask for it.
      if (cache.isLive && !wasShown) setTimeout(releaseAll);
      else releaseAll();
    },
  });
  return hold;
}

/** The hold of a visit's page. A page that is disposed gets one that holds nothing. */
export function holdOf(cache: PageCache, visit: Visit): PageHold {
  return cache.holds.get(visit) ?? createHold(cache, visit);
}
