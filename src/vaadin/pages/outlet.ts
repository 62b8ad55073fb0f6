import { problem } from '../../diagnostics/problem.js';

export type Outlet = Element | DocumentFragment;

/** Gives a value back if it can be an outlet, and throws a `TypeError` otherwise, as Vaadin Router does. */
export function requireOutlet(value: unknown): Outlet {
  if (value instanceof Element || value instanceof DocumentFragment) return value;
  const { message, code } = problem('bad-vaadin-outlet', `The router's outlet is ${String(value)}, not an element`);
  throw Object.assign(new TypeError(message), { code });
}

/** The element that stands for an outlet where the kit needs one. For a shadow root, that is its host. */
export function elementOf(outlet: Outlet | null | undefined): Element | undefined {
  return outlet instanceof Element ? outlet : (outlet as ShadowRoot | undefined)?.host;
}
