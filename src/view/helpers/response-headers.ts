import type { Kernel } from '../../dispatch/state.js';
import { findVisit } from '../scope.js';

/** The headers of the response that each of a server's apps works on. */
export const headersByKernel = /* @__PURE__ */ new WeakMap<Kernel, Headers>();

/**
 * The headers of the response that `createHandler` is making. In the browser and while prerendering, what is written
 * to them goes nowhere.
 *
 * @example responseHeaders().set('cache-control', 'public, max-age=60');
 */
export function responseHeaders(): Headers {
  const kernel = findVisit()?.kernel;
  return (kernel && headersByKernel.get(kernel)) ?? new Headers();
}
