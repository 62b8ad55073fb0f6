// Joins a running app to its query client.
import type { QueryClient } from '@tanstack/query-core';
import { runningApps } from '../browser/running-app.js';
import type { Kernel } from '../dispatch/state.js';
import { warnOfChangingKeys, warnOfRestlessPages } from './check-loops.js';
import { keepDataThroughFailures } from './freshness.js';
import { followInvalidations } from './invalidation.js';
import { pageCaches, type PageCache } from './page-cache.js';
import { holdOf } from './page-hold.js';
import { watchForUnauthorized } from './unauthorized.js';

export function joinCache(kernel: Kernel, client: QueryClient): void {
  const { hooks, environment } = kernel;
  let isMounted = false;
  const cache: PageCache = {
    kernel,
    client,
    isLive: !!environment.dataChanged,
    holds: new Map(),
    observers: new WeakSet(),
    asked: new WeakSet(),
    requests: new WeakMap(),
    toldErrors: new WeakSet(),
    mount() {
      if (isMounted || !runningApps.has(kernel)) return;
      isMounted = true;
      client.mount();
    },
    onUpdate: (reading) => checkUnauthorized(reading),
  };
  const checkUnauthorized = watchForUnauthorized(cache);
  pageCaches.set(kernel, cache);

  // Only a mounted client hears that the window has the focus or the network is back, and resumes what has paused.
  // Elements and pages that are still loading need that too, so it stays mounted for as long as the app runs.
  cache.mount();
  hooks.shown.add((visit) => {
    // The app may have been stopped and started again.
    cache.mount();
    // A page that reads nothing itself may still use a load that has.
    holdOf(cache, visit);
  });
  hooks.loadsRenewed = () => cache.holds.forEach((hold, { page }) => page.phase === 'visible' && hold.sync());
  hooks.stopped.add(() => {
    if (isMounted) client.unmount();
    isMounted = false;
    // In a browser the client may be shared, and its own timers collect what nobody holds.
    if (cache.isLive) return;
    cache.isOver = true;
    client.clear();
  });

  keepDataThroughFailures(client);
  followInvalidations(cache);
  if (__DEV__) warnOfChangingKeys(kernel);
  if (__DEV__) warnOfRestlessPages(kernel);
}
