// Where Laminas dispatches by other rules than ours. As with building, a converted route brings this code along.
import type { Params } from '../routing/definition.js';

/** Laminas keeps the URL's word here. It is not enumerable, so that it is never copied into a URL or a forward. */
export function addDispatchParams(params: Params): void {
  if (params.__NAMESPACE__ && params.controller != null && !('__CONTROLLER__' in params)) {
    Object.defineProperty(params, '__CONTROLLER__', { value: params.controller, writable: true, configurable: true });
  }
}

function memberNames(owner: object | null | undefined): string[] {
  return owner ? [...Object.getOwnPropertyNames(owner), ...memberNames(Object.getPrototypeOf(owner))] : [];
}

/** PHP's method names are blind to case. Where several would fit, only the exact one does. */
export function findMethod(exports: { default?: { prototype?: object } }, wanted: string): string {
  const names = new Set([...Object.keys(exports), ...memberNames(exports.default?.prototype)]);
  // The ending keeps its case, or the action `trans` would reach a function named `transaction`.
  const alike = [...names].filter((name) => name.endsWith('Action') && name.toLowerCase() === wanted.toLowerCase());
  return alike.length === 1 ? alike[0]! : wanted;
}
