import { findDeep } from '../dom.js';

/**
 * Keeps the Lit elements of a server's page as they are, until the first page replaces them. Once defined, each would
 * render a second time beside its declarative shadow DOM, and without the properties that its template gave it.
 */
export function holdServerContent(): void {
  // An own property hides the class's method, also after an upgrade. No element is accepted, so all are visited.
  findDeep(document, '[defer-hydration]', (element) => !Object.assign(element, { performUpdate() {} }));
}
