import { ancestry } from '../../view/scope.js';
import { findDeep } from '../dom.js';
import type { RunningApp } from '../running-app.js';

export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

/** Returns whether the element has taken the focus. */
export function focusElement(element: HTMLElement): boolean {
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  return hasFocus(element);
}

/** Moves the focus to the first of these that can take it, and gives that: the view's `autofocus`, its heading, the outlet. */
export function focusPage({ config, screen, scroller }: RunningApp, selector?: string): HTMLElement {
  const { outlet } = screen;
  // The keys scroll what is around the focus, so it must not be outside the element that scrolls.
  const container = scroller.container();
  const element =
    (selector
      ? findDeep(config.root ?? document, selector, focusElement)
      : (screen.findInView('[autofocus]', focusElement) ?? screen.findInView('h1', focusElement))) ??
    ((container && !ancestry(outlet).includes(container) ? container : outlet) as HTMLElement);
  focusElement(element);
  return element;
}
