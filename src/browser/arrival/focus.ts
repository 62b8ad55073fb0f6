import { ancestry } from '../../view/scope.js';
import { findDeep } from '../dom.js';
import type { RunningApp } from '../running-app.js';

export function focusElement(element: HTMLElement): void {
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** Moves the focus to the first of these that can take it: the view's `autofocus`, its heading, the outlet. */
export function focusPage({ config, screen, scroller }: RunningApp, selector?: string): void {
  const { outlet } = screen;
  if (!outlet) return;
  const takesFocus = (element: Element): boolean => {
    if (!selector && !screen.isInView(element)) return false;
    focusElement(element as HTMLElement);
    return (element.getRootNode() as Document).activeElement === element;
  };
  const candidates = selector ? [selector] : ['[autofocus]', 'h1'];
  // Looking through the layouts too would open the shadow root of every link in their menus.
  const root = selector ? (config.root ?? document) : (screen.viewParent() ?? outlet);
  if (candidates.some((candidate) => findDeep(root, candidate, takesFocus))) return;
  // The keys scroll what is around the focus, so it must not be outside the element that scrolls.
  const container = scroller.container();
  focusElement((container && !ancestry(outlet).includes(container) ? container : outlet) as HTMLElement);
}
