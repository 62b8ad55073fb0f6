// Lets the free helpers find the request that they are called for, also after an `await`.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Kernel } from '../dispatch/state.js';
import { headersOutsideApp } from '../view/helpers/response-headers.js';
import { scope } from '../view/scope.js';

const requestScope = /* @__PURE__ */ new AsyncLocalStorage<{ kernel?: Kernel; headers?: Headers }>();
let installed: typeof scope.findKernel | undefined;

/** Runs `work` so that the helpers find this kernel. */
export function withKernel<Result>(kernel: Kernel, work: () => Result): Result {
  // Checked each time, because createApp() in the same process replaces the lookup. That app keeps all other calls.
  if (scope.findKernel !== installed) {
    const findOutside = scope.findKernel;
    installed = () => requestScope.getStore()?.kernel ?? findOutside();
    scope.findKernel = installed;
  }
  return requestScope.run({ kernel }, work);
}

/** Runs one of the handler's callbacks, for which no kernel exists yet, so that `responseHeaders()` gives these. */
export function withHeaders<Result>(headers: Headers, work: () => Result): Result {
  headersOutsideApp.find ??= () => requestScope.getStore()?.headers;
  return requestScope.run({ headers }, work);
}
