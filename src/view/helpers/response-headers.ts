import { warn } from '../../diagnostics/problem.js';
import { isSubmitting } from '../../dispatch/stages/check-action.js';
import type { Kernel } from '../../dispatch/state.js';
import { findKernel } from '../scope.js';

/** The headers of the response that each of a server's apps works on. */
export const headersByKernel = /* @__PURE__ */ new WeakMap<Kernel, Headers>();

/** Finds the headers during the handler's own callbacks, such as `services`, which run before the request has an app. */
export const headersOutsideApp: { find?: () => Headers | undefined } = {};

/** Development only. A page's action runs on the server too, but a form's action that runs here does not. */
function headersThatWarn(kernel: Kernel): Headers {
  const headers = new Headers();
  for (const method of ['set', 'append'] as const) {
    const write = headers[method].bind(headers);
    headers[method] = (name, value) => {
      if (name.toLowerCase() === 'set-cookie' && isSubmitting(kernel))
        warn('cookie-in-browser', `A form's action set the cookie "${value.split('=')[0]}" in the browser`);
      write(name, value);
    };
  }
  return headers;
}

/**
 * The headers of the response that `createHandler` is making. In the browser and while prerendering, what is written
 * to them goes nowhere.
 *
 * @example responseHeaders().set('cache-control', 'public, max-age=60');
 */
export function responseHeaders(): Headers {
  const kernel = findKernel();
  const ofResponse = headersOutsideApp.find?.() ?? (kernel && headersByKernel.get(kernel));
  if (ofResponse) return ofResponse;
  return __DEV__ && kernel && 'start' in kernel.app ? headersThatWarn(kernel) : new Headers();
}
