import { findDeep } from '../dom.js';

/** For each held element that has asked for an update, the function that lets its `updateComplete` resolve. */
export const heldUpdates = /* @__PURE__ */ new WeakMap<Element, () => void>();

function hold(element: Element): false {
  // An own property hides the class's method, also after an upgrade.
  Object.assign(element, {
    performUpdate() {},
    scheduleUpdate: () => new Promise<void>((resolve) => heldUpdates.set(element, resolve)),
  });
  return false;
}

/**
 * Keeps the Lit elements of a server's page as they are, until the first page replaces them. Once defined, each would
 * render a second time beside its declarative shadow DOM, and without the properties that its template gave it.
 */
export function holdServerContent(): void {
  // The kit's server renders only into the outlet. Elements elsewhere are the host page's, which hydrates them itself.
  const outlet = document.querySelector('route-outlet');
  // No element is accepted, so all are visited.
  findDeep(outlet, '[defer-hydration]', hold);
}
