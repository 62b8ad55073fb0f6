import { createAnnouncer } from './announcer.js';
import { focusElement, focusPage } from './focus.js';
import { fragmentTarget } from './fragment.js';
import type { Navigation } from '../work/navigation.js';
import type { AppConfig } from '../options.js';
import type { Position } from './scroll-positions.js';
import type { Scroller } from './scroll.js';

/** How the page on show has changed. */
export interface Change {
  readonly from: URL;
  readonly to: URL;
  /** Where this entry was scrolled to, if it has been on show before. */
  readonly saved?: Position;
  /** No action has run. */
  readonly isFragmentOnly?: boolean;
}

/** Typing the same URL again keeps its history state, but is a fresh visit. */
function isFreshLoad(): boolean {
  return (
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'navigate'
  );
}

/** Makes the last step of a navigation: scroll, focus and announcement, as a page load would have them. */
export function createArrival(
  config: AppConfig,
  scroller: Scroller,
  signal: AbortSignal,
): (navigation: Navigation, change: Change) => void {
  const announce = config.announce === false ? undefined : createAnnouncer(signal);

  return (navigation, { from, to, saved, isFragmentOnly }) => {
    const { cause } = navigation;
    const isStart = cause === 'start';
    const isNewPage = !isStart && to.pathname !== from.pathname;
    // A link to the page on show starts it from the top. A query that is rewritten in place moves nothing.
    const isRevisit = cause === 'call' && !navigation.replace && to.href === from.href;
    const position = cause === 'traversal' || (isStart && !isFreshLoad()) ? saved : undefined;
    const hasMoved = isStart || isNewPage || isRevisit || isFragmentOnly || (!!to.hash && to.hash !== from.hash);

    const scrolls = navigation.scroll ?? (config.scroll !== false && (hasMoved || !!position));
    const focuses = navigation.focus ?? config.focus ?? true;

    if (focuses && (isNewPage || navigation.focus))
      focusPage([focuses, config.focus].find((given) => typeof given === 'string'));
    if (navigation.announce ?? isNewPage)
      announce?.(typeof config.announce === 'function' ? config.announce(document.title) : document.title);

    if (position) return void (scrolls && scroller.restore(position));
    // The browser has put a page that it has just loaded at the top, and the user may have scrolled it since.
    if (scrolls && !isStart && (!isFragmentOnly || /^(#top)?$/i.test(to.hash))) scroller.scrollTo([0, 0]);
    if (!to.hash || !(hasMoved || scrolls)) return;
    scroller.keepTrying(() => {
      const target = fragmentTarget(to);
      if (target && scrolls) target.scrollIntoView();
      if (target && focuses) focusElement(target);
      return !!target;
    });
  };
}
