import { problem } from '../../diagnostics/problem.js';

export type Outlet = Element | DocumentFragment;

/** Gives a value back if it can be an outlet, and throws a `TypeError` otherwise, as Vaadin Router does. */
export function requireOutlet(value: unknown): Outlet {
  if (value instanceof Element || value instanceof DocumentFragment) return value;
  const { message, code } = problem('bad-vaadin-outlet', `The router's outlet is ${String(value)}, not an element`);
  throw Object.assign(new TypeError(message), { code });
}
