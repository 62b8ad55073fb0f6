import { matchVisit } from '../dispatch/stages/match.js';
import type { Kernel } from '../dispatch/state.js';
import { createVisit } from '../dispatch/visit/visit.js';
import { createAnnouncer } from './arrival/announcer.js';
import { createScroller } from './arrival/scroll.js';
import { checkElementOwner } from '../view/checks/check-copies.js';
import { checkViteBase } from './check-vite-base.js';
import { checkFetchEarly } from './early-requests/check-fetch-early.js';
import { RouteLink } from './elements/route-link.js';
import { RouteOutlet } from './elements/route-outlet.js';
import { createScreen } from './elements/screen.js';
import { checkFirstPage } from './check-first-page.js';
import { createHeadWriter } from './head/head-writer.js';
import { trackEntries } from './history/entries.js';
import { followMove } from './history/follow-move.js';
import { updateLinks } from './links/connected-links.js';
import { followClick } from './links/link-events.js';
import { listen, onAbort } from './listen.js';
import type { AppConfig } from './options.js';
import { runningApps, type RunningApp } from './running-app.js';
import { saveScrollPosition } from './work/address-bar.js';
import type { Blockers } from './work/blockers.js';
import { followRouteChanges } from './work/route-changes.js';
import { refreshWhenIdle } from './work/refresh.js';
import { supersede, wakeWaiters } from './work/runs.js';

/** Keeps what a reload or a return to this document needs. */
function beforeHiding(app: RunningApp): void {
  app.entries.flush();
  app.entries.sync();
  saveScrollPosition(app);
  app.scroller.positions.persist();
}

/** The document has come back from the browser's back/forward cache, just as it was left. */
function afterReturning(app: RunningApp): void {
  const { kernel, scroller, entries } = app;
  // WebKit shows it at the top, since scroll restoration is manual.
  const position = scroller.positions.get(entries.current.id);
  if (position) scroller.restore(position);
  // The user may have signed out in another document meanwhile, so the guards must run again.
  kernel.data.invalidate();
  void refreshWhenIdle(app);
}

/** Ties an app to the document until `signal` aborts. It shows no page yet. */
export function startRunning(kernel: Kernel, blockers: Blockers, signal: AbortSignal): RunningApp {
  const config: AppConfig = kernel.config;
  const { root, history } = config;
  const entries = trackEntries(kernel, signal, (move) => {
    // Another router may answer the very first write. The first navigation then starts from where that has led.
    if (runningApps.has(kernel)) followMove(app, move);
  });
  const ownScreen = createScreen(root, kernel.hooks, signal);
  const screen = kernel.hooks.wrapScreen?.(ownScreen) ?? ownScreen;
  const app: RunningApp = {
    kernel,
    config,
    signal,
    blockers,
    entries,
    screen,
    head: createHeadWriter(kernel, screen, root, signal),
    scroller: createScroller(config, signal),
    announce: config.announce === false ? undefined : createAnnouncer(signal),
    startUrl: entries.current.url,
    runs: new Set(),
    writes: 0,
    waiters: [],
  };
  runningApps.set(kernel, app);
  followRouteChanges(app);
  // For the hot updates of the Vite plugin.
  if (__DEV__) dispatchEvent(new CustomEvent('lit-route-stack:start', { detail: kernel }));

  // Links and elements outside the outlet see the first route while its code is still loading.
  kernel.current = createVisit(kernel, entries.current);
  kernel.data.loads = kernel.current.page.loads;
  matchVisit(kernel.current);
  if (__DEV__) checkViteBase(kernel);
  if (__DEV__) checkFirstPage(kernel);
  if (__DEV__) checkFetchEarly(kernel);
  updateLinks(app);
  if (__DEV__) checkElementOwner(RouteLink);
  if (!customElements.get('route-link')) customElements.define('route-link', RouteLink);
  if (!customElements.get('route-outlet')) customElements.define('route-outlet', RouteOutlet);

  // One listener serves every plain link, however many there are.
  listen(root ?? window, 'click', (event: MouseEvent) => followClick(app, event), signal);
  // The browser jumps to a fragment before it tells of it, so the position must be known by then.
  listen(window, 'scroll', () => saveScrollPosition(app), signal, { capture: true });
  listen(window, 'pageshow', (event: PageTransitionEvent) => event.persisted && afterReturning(app), signal);
  if (history?.kind !== 'memory') {
    // A phone may discard a hidden tab without a pagehide.
    listen(window, 'visibilitychange', () => document.hidden && beforeHiding(app), signal);
    listen(window, 'pagehide', () => beforeHiding(app), signal);
    // A host may start the app again when the user comes back to its entries.
    onAbort(signal, app.scroller.positions.persist);
  }

  onAbort(signal, () => {
    for (const run of [...app.runs, app.refreshing]) supersede(app, run);
    wakeWaiters(app);
    for (const hook of kernel.hooks.stopped) hook();
  });
  return app;
}
