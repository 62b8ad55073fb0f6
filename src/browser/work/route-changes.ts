// Routes come and go while an app runs: a lazy subtree loads, or a plugin registers or is removed.
import { hasOtherRoute, matchVisit } from '../../dispatch/stages/match.js';
import { routeWatchers } from '../../view/watchers.js';
import { updateLinks } from '../links/connected-links.js';
import type { RunningApp } from '../running-app.js';
import { redraw, refreshWhenIdle } from './refresh.js';
import { nextChange } from './runs.js';

/** A page that replaces its own route each time that it runs would otherwise be refreshed for ever. */
const MAX_REFRESHES = 3;

/** Keeps links, menus and the current page in step with the app's routes, for as long as the app runs. */
export function followRouteChanges(app: RunningApp): void {
  const { kernel, signal } = app;
  let isRedrawDue = false;
  let isCheckingPage = false;

  function showNewRoutes(): void {
    // Until the first page is shown, links and elements outside the outlet go by a bare match of its URL.
    if (!app.shownEntry) matchVisit(kernel.current);
    // A page that has lost its route would fail to build its own links. Its replacement updates everything.
    if (!signal.aborted && !hasOtherRoute(kernel.current)) {
      redraw(app);
      updateLinks(app);
      for (const watcher of routeWatchers) watcher();
    }
    isRedrawDue = false;
    if (!isCheckingPage) void replaceOutdatedPage();
  }

  async function replaceOutdatedPage(): Promise<void> {
    isCheckingPage = true;
    for (let count = 0; count < MAX_REFRESHES; count++) {
      // Work under way may have matched before the change, so the page to check is the one that it ends with.
      while (app.runs.size || app.refreshing) await nextChange(app);
      if (signal.aborted || !hasOtherRoute(kernel.current)) break;
      kernel.data.invalidate();
      const { status } = await refreshWhenIdle(app);
      if (status === 'blocked') break;
    }
    isCheckingPage = false;
  }

  kernel.router.onChange = () => {
    if (!isRedrawDue) queueMicrotask(showNewRoutes);
    isRedrawDue = true;
  };
}
