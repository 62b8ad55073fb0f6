// Development only.
import { warn } from '../../diagnostics/problem.js';

const COPIES = /* @__PURE__ */ Symbol.for('lit-route-stack.copies');

const copies = (): string[] => ((globalThis as { [COPIES]?: string[] })[COPIES] ??= []);
const warnOf = (places: string[]): void =>
  warn('two-copies', `The page has ${places.length} copies of lit-route-stack: ${places.join(' and ')}`);

export function noteCopy(): void {
  // A server's tools load modules anew, and a test runner's DOM outlives them.
  if (typeof document === 'undefined' || import.meta.url?.startsWith('file:')) return;
  if (copies().push(import.meta.url) > 1) warnOf(copies());
}

/** A production build notes nothing, and shows only by the elements that it has defined. */
export function checkElementOwner(own: CustomElementConstructor): void {
  const defined = customElements.get('route-link');
  if (defined && defined !== own && copies().length < 2)
    warnOf([import.meta.url, 'the one that has defined <route-link>']);
}
