import { findDeep } from '../dom.js';
import { currentOutlet } from '../elements/route-outlet.js';
import { isInView, viewParent } from '../elements/view-slot.js';

export function focusElement(element: HTMLElement): void {
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** Moves the focus to the first of these that can take it: the view's `autofocus`, its heading, the outlet. */
export function focusPage(selector?: string): void {
  const outlet = currentOutlet();
  if (!outlet) return;
  const takesFocus = (element: Element): boolean => {
    if (!selector && !isInView(element)) return false;
    focusElement(element as HTMLElement);
    return (element.getRootNode() as Document).activeElement === element;
  };
  const candidates = selector ? [selector] : ['[autofocus]', 'h1'];
  // Looking through the layouts too would open the shadow root of every link in their menus.
  const root = selector ? document : (viewParent() ?? outlet);
  if (!candidates.some((candidate) => findDeep(root, candidate, takesFocus))) focusElement(outlet);
}
