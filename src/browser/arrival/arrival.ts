import type { Run, RunningApp } from '../running-app.js';
import { focusElement, focusPage } from './focus.js';
import { fragmentTarget, isTop, reveal } from './fragment.js';
import type { Position } from './scroll-positions.js';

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

/** The last step of a navigation: scroll, focus and announcement, as a page load would have them. */
export function arrive(app: RunningApp, run: Run, { from, to, saved, isFragmentOnly }: Change): void {
  const { config, scroller } = app;
  const { cause } = run;
  const isStart = cause === 'start';
  const isNewPage = !isStart && to.pathname !== from.pathname;
  // A link to the page on show starts it from the top. A query that is rewritten in place moves nothing.
  const isRevisit = cause === 'call' && !run.replace && to.href === from.href;
  const position = cause === 'traversal' || (isStart && !isFreshLoad()) ? saved : undefined;
  const hasMoved = isStart || isNewPage || isRevisit || isFragmentOnly || (!!to.hash && to.hash !== from.hash);

  const scrolls = run.scroll ?? (config.scroll !== false && (hasMoved || !!position));
  const focuses = run.focus ?? config.focus ?? true;

  if (focuses && (isNewPage || run.focus))
    focusPage(
      app,
      [focuses, config.focus].find((given) => typeof given === 'string'),
    );
  if (run.announce ?? isNewPage) {
    const { title } = app.head;
    app.announce?.(typeof config.announce === 'function' ? config.announce(title) : title);
  }

  if (position) return void (scrolls && scroller.restore(position));
  // The browser has scrolled a page that it has just loaded, and a fragment that it has followed itself.
  if (scrolls && !isStart && !run.isNative && (!isFragmentOnly || isTop(to))) scroller.scrollTo([0, 0]);
  if (!to.hash || !(hasMoved || scrolls) || (isStart && config.root)) return;
  scroller.keepTrying(() => {
    const target = fragmentTarget(to, config.root ?? document);
    if (!target) return false;
    reveal(target);
    if (scrolls) target.scrollIntoView?.();
    if (focuses) focusElement(target);
    return true;
  });
}
