import { ancestry } from '../../view/scope.js';
import { findDeep } from '../dom.js';
import type { RunningApp } from '../running-app.js';

export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

/** Returns whether the element has taken the focus. */
export function focusElement(element: HTMLElement): boolean {
  const needsTabIndex = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  if (needsTabIndex) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  const isFocused = hasFocus(element);
  if (needsTabIndex && !isFocused) element.removeAttribute('tabindex');
  return isFocused;
}

/** Focuses the first element of the view that can take the focus, and gives it. */
function focusStart({ screen }: RunningApp): HTMLElement | undefined {
  let focused: HTMLElement | undefined;
  function tryToFocus(element: HTMLElement): boolean {
    // The Tab key would skip all that is in a shadow host with a negative tabindex.
    if (element.shadowRoot) findDeep(element.shadowRoot, '*', tryToFocus);
    else if (focusElement(element)) focused = element;
    return !!focused;
  }
  screen.findInView('*', tryToFocus);
  return focused;
}

/** The view's `autofocus` or `h1`, the `h1` of a parent element that has come with the view, or the view's first heading. */
function focusHeading({ screen }: RunningApp): HTMLElement | undefined {
  let focused = screen.findInView('[autofocus]', focusElement) ?? screen.findInView('h1', focusElement);
  for (const parent of screen.newParents()) focused ??= findDeep(parent.shadowRoot ?? parent, 'h1', focusElement);
  return focused ?? screen.findInView('h2,h3,h4,h5,h6,[role=heading]', focusElement);
}

/** Moves the focus to the page's heading, or else to the start of its view. Gives the element that has taken it. */
export function focusPage(app: RunningApp, selector?: string): HTMLElement {
  const { config, screen, scroller } = app;
  const { outlet } = screen;
  let focused = selector ? findDeep(config.root ?? document, selector, focusElement) : focusHeading(app);
  // The keys scroll what is around the focus, so it must not be outside the element that scrolls.
  const container = scroller.container();
  if (!(container && screen.isInView(container))) focused ??= focusStart(app);
  if (focused) return focused;
  const fallback = (container && !ancestry(outlet).includes(container) ? container : outlet) as HTMLElement;
  focusElement(fallback);
  return fallback;
}
