import { preloadCode } from '../../dispatch/stages/preload.js';
import type { Kernel } from '../../dispatch/state.js';

/** Fetches ahead for a URL, unless the user is saving data. `intent` is the event on a link that asks for it. */
export async function preload(kernel: Kernel | undefined, target: string | undefined, intent?: Event): Promise<void> {
  if (!kernel || target === undefined || (navigator as { connection?: { saveData?: boolean } }).connection?.saveData)
    return;
  await (kernel.hooks.preload?.(target, intent) ?? preloadCode(kernel, target));
}
