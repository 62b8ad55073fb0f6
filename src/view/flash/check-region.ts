// Development only. A flash message shows only where a template has `flashMessenger().render()`.
import { warn } from '../../diagnostics/problem.js';
import type { Kernel } from '../../dispatch/state.js';

/** In milliseconds. The region may be in an element that is still being fetched. */
const PATIENCE = 3000;

/** The apps that have had a region, or are being waited for. One page without a region may be meant. */
const hadRegion = /* @__PURE__ */ new WeakSet<Kernel>();
const awaited = /* @__PURE__ */ new WeakSet<Kernel>();

/** Call it before each page is rendered, and whenever messages are due. Each visible region is one of `watchers`. */
export function checkRegion(kernel: Kernel, watchers: ReadonlySet<unknown>, text: string | undefined): void {
  if (watchers.size) hadRegion.add(kernel);
  if (text === undefined || hadRegion.has(kernel) || awaited.has(kernel) || typeof document === 'undefined') return;
  awaited.add(kernel);
  const timer = setTimeout(() => {
    if (!watchers.size && !hadRegion.has(kernel))
      warn('no-flash-region', `The flash message "${text}" has had nowhere to show`);
  }, PATIENCE);
  kernel.hooks.stopped.add(() => clearTimeout(timer));
}
