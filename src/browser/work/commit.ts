// The one place where a navigation changes what the user sees: history, DOM, head, scroll and focus, in that order.
import { warn } from '../../diagnostics/problem.js';
import type { Kernel } from '../../dispatch/app/kernel.js';
import type { Visit } from '../../dispatch/visit/visit.js';
import type { ComposedPage } from '../../view/compose.js';
import { fallbackPage } from '../../view/prepare-page.js';
import { routeWatchers } from '../../view/watchers.js';
import { createArrival } from '../arrival/arrival.js';
import { elementsRendered } from '../dom.js';
import type { Entries, Entry } from '../history/entries.js';
import type { HeadWriter } from '../head/head-writer.js';
import type { Navigation } from './navigation.js';
import type { AppConfig } from '../options.js';
import { updateLinks } from '../elements/route-link.js';
import { currentOutlet, showInOutlet } from '../elements/route-outlet.js';
import { createScroller } from '../arrival/scroll.js';

export interface Committer {
  /** The history entry of the page on show. */
  readonly shownEntry: Entry | undefined;
  /** Shows a page; with none, moves to another fragment of the page on show. Rejects when the page cannot render. */
  commit(navigation: Navigation, visit: Visit, page?: ComposedPage): Promise<void>;
}

export function createCommitter(kernel: Kernel, entries: Entries, head: HeadWriter, signal: AbortSignal): Committer {
  const config: AppConfig = kernel.config;
  const scroller = createScroller(config, signal);
  const arrive = createArrival(config, scroller, signal);
  let shownEntry: Entry | undefined;

  function writeHistory(navigation: Navigation, { url, state }: Visit): Entry {
    const { cause, replace, hasCommitted } = navigation;
    const hasOwnEntry = cause !== 'call' || hasCommitted;
    return hasOwnEntry && url.href === entries.current.url.href
      ? entries.current
      : entries.write(url, state, replace || hasOwnEntry);
  }

  async function commit(navigation: Navigation, visit: Visit, page?: ComposedPage): Promise<void> {
    navigation.signal.throwIfAborted();
    const from = shownEntry?.url ?? visit.url;
    scroller.leave();
    // History comes before the title, or the entry being left would take the new page's.
    shownEntry = writeHistory(navigation, visit);
    navigation.hasCommitted = true;
    const saved = scroller.enter(shownEntry.id);

    head.hold();
    if (page) kernel.page = visit;
    else Object.assign(kernel.page, { url: visit.url, state: visit.state });
    try {
      if (page) showInOutlet(page.content);
    } catch (error) {
      // Something must be on show while the error view is made.
      showInOutlet(fallbackPage({ ...visit }, error).content);
      throw error;
    } finally {
      updateLinks(kernel.page);
      for (const watcher of routeWatchers) watcher();
      await elementsRendered();
      head.write();
    }
    if (__DEV__ && !currentOutlet() && !signal.aborted) warn('no-outlet', 'The page has no <route-outlet>');
    // A redirect has put another page in this entry, and the saved position is not that page's.
    if (!signal.aborted)
      arrive(navigation, {
        from,
        to: visit.url,
        saved: visit.url === navigation.url ? saved : undefined,
        isFragmentOnly: !page,
      });
  }

  return {
    commit,
    get shownEntry() {
      return shownEntry;
    },
  };
}
