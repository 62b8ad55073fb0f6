import { findDeep } from '../dom.js';
import type { Run, RunningApp } from '../running-app.js';
import type { Departure } from './departure.js';
import { focusElement, hasFocus } from './focus.js';
import { fragmentTarget, isTop, reveal } from './fragment.js';
import { introduce } from './introduce.js';
import { staysWithin } from './keep-place.js';
import type { Position } from './scroll-positions.js';

/** How the current page has changed. */
export interface Change {
  readonly from: URL;
  readonly to: URL;
  /** Where this entry was scrolled to, if it has been shown before. */
  readonly saved?: Position;
  /** No action has run. */
  readonly isFragmentOnly?: boolean;
}

/** Looks at the current page, just before it is replaced. */
export function depart(app: RunningApp, run: Run): Departure {
  const { root } = app.config;
  const from = app.kernel.current;
  return {
    // Safari gives a clicked link no focus.
    isUnattended: root && !run.clicked && !root.matches(':focus-within'),
    dialog: run.cause === 'traversal' && app.screen.findInView('dialog,[role$=dialog]'),
    keepsScroll: staysWithin('keepScroll', from, run.visit),
    keepsFocus: staysWithin('keepFocus', from, run.visit),
    hadFocus: !hasFocus(document.body),
  };
}

/** Focuses the link that was followed to `url`. If that has been rendered anew, any link to there stands for it. */
function focusLinkTo({ screen, clicked }: RunningApp, url: URL): HTMLElement | undefined {
  const selector = `a[href$="${url.pathname + url.search}"]`;
  return (
    findDeep(screen.outlet, selector, (element) => element === clicked?.deref() && focusElement(element)) ??
    findDeep(screen.outlet, selector, focusElement)
  );
}

/** Typing the same URL again keeps its history state, but is a fresh visit. */
function isFreshLoad(): boolean {
  return (
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'navigate'
  );
}

/** The last step of a navigation: scroll, focus and announcement, as a page load would have them. */
export function arrive(
  app: RunningApp,
  run: Run,
  { from, to, saved, isFragmentOnly }: Change,
  { isUnattended, dialog, keepsScroll, keepsFocus, hadFocus }: Departure = {},
): void {
  const { config, scroller } = app;
  const { cause } = run;
  const isStart = cause === 'start';
  const isNewPage = !isStart && to.pathname !== from.pathname;
  // A link to the current page starts it from the top. A query that is rewritten in place moves nothing.
  const isRevisit = cause === 'call' && !run.replace && to.href === from.href;
  const position = cause === 'traversal' || (isStart && (scroller.isRestart || !isFreshLoad())) ? saved : undefined;
  const hasMoved = isStart || isNewPage || isRevisit || isFragmentOnly || (!!to.hash && to.hash !== from.hash);

  const scrolls = run.scroll ?? (config.scroll !== false && (hasMoved || !!position));
  const focuses = run.focus ?? (!isUnattended && (config.focus ?? true));
  const isBackAtLink = focuses && dialog && focusLinkTo(app, from);
  // Focus that was in the page that has left cannot be kept.
  const hasLostFocus = hadFocus && hasFocus(document.body);
  const movesFocus = isNewPage && (!keepsFocus || hasLostFocus);

  introduce(
    app,
    focuses && !isBackAtLink && (movesFocus || run.focus),
    run.announce ?? isNewPage,
    [focuses, config.focus].find((given) => typeof given === 'string'),
  );

  if (position) return void (scrolls && scroller.restore(position));
  // The browser has scrolled a page that it has just loaded, and a fragment that it has followed itself.
  const isScrolledByBrowser = isStart || run.isNative;
  const startsAtTop = isFragmentOnly ? isTop(to) : !keepsScroll || run.scroll;
  if (scrolls && !isScrolledByBrowser && startsAtTop) scroller.scrollTo([0, 0]);
  if (!to.hash || !(hasMoved || scrolls) || isUnattended) return;
  scroller.keepTrying(() => {
    const target = fragmentTarget(to, config.root ?? document);
    if (!target) return false;
    reveal(target);
    if (scrolls) target.scrollIntoView?.();
    if (focuses) focusElement(target);
    return true;
  });
}
