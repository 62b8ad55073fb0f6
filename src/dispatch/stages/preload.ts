import { fetchController } from './controllers.js';
import { isGuarded } from './guards.js';
import { bootstrap } from '../app/kernel.js';
import type { Kernel } from '../state.js';
import { fetchLayouts } from './layouts.js';
import { enterSubtrees } from './enter-subtrees.js';
import { resolveTarget } from '../visit/url-builder.js';
import { createVisit } from '../visit/visit.js';

/** Fetches the code that a URL needs. It runs no listener and no action, and never rejects. */
export async function preloadCode(kernel: Kernel, target: string): Promise<void> {
  try {
    const visit = createVisit(kernel, { url: resolveTarget(kernel.current, target) });
    await bootstrap(kernel);
    await enterSubtrees(visit, () => false);
    // A guard may refuse entry, and then the code must not have been fetched.
    if (visit.target && !isGuarded(visit))
      await Promise.all([fetchController(kernel, visit.target), fetchLayouts(visit)]);
  } catch {
    // The navigation itself will try again, and report it.
  }
}
