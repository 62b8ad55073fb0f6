import { AsyncLocalStorage } from 'node:async_hooks';
import type { Kernel } from '../dispatch/state.js';
import { scope } from '../view/scope.js';

const requestKernel = /* @__PURE__ */ new AsyncLocalStorage<Kernel>();
let installed: typeof scope.findKernel | undefined;

/** Runs `work` so that the free helpers find this kernel, also after an `await`. */
export function withKernel<Result>(kernel: Kernel, work: () => Result): Result {
  // Checked each time, because createApp() in the same process replaces the lookup. That app keeps all other calls.
  if (scope.findKernel !== installed) {
    const findOutside = scope.findKernel;
    scope.findKernel = installed = () => requestKernel.getStore() ?? findOutside();
  }
  return requestKernel.run(kernel, work);
}
