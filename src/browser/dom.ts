/** The first match in a tree, looking into open shadow roots too. */
export function findDeep(
  root: ParentNode | null | undefined,
  selector: string,
  accept?: (element: HTMLElement) => unknown,
): HTMLElement | undefined {
  if (!root) return undefined;
  for (const element of root.querySelectorAll<HTMLElement>(selector)) if (accept?.(element) ?? true) return element;
  for (const element of root.querySelectorAll('*')) {
    const found = findDeep(element.shadowRoot, selector, accept);
    if (found) return found;
  }
  return undefined;
}

/** Lit elements render in microtasks, one or two turns for each level of nesting. */
const RENDER_TURNS = 32;

/** Waits for the Lit elements that have just been added or changed. No frame is painted meanwhile. */
export async function elementsRendered(): Promise<void> {
  for (let turn = 0; turn < RENDER_TURNS; turn++) await undefined;
}

/** `reportError`, which the DOMs of test runners lack. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/**
 * Called early on an event's way, runs `handler` after the last listener that hears it: at the end of its way,
 * or wherever a listener stops it.
 */
export function afterListeners(event: Event, handler: () => void): void {
  const path = event.composedPath();
  const stopListening = (): void => path.forEach((target) => target.removeEventListener(event.type, listener));
  function listener(heard: Event): void {
    if (heard !== event || !(event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) return;
    stopListening();
    handler();
  }
  for (const target of path) target.addEventListener(event.type, listener);
  // stopImmediatePropagation() may keep it from ever running.
  setTimeout(stopListening);
}

/** The element that has the focus, inside open shadow roots too. */
export function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
