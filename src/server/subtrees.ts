import type { Kernel } from '../dispatch/state.js';

/** How many levels of subtrees the links of one page may open, one after the other. */
const MAX_RENDERS = 32;

/**
 * Calls `render`, and calls it again if its links or menus have had to ask for a lazy subtree. So the HTML has every
 * `href`. A subtree stays loaded, so only a server's first pages are rendered twice.
 */
export async function renderWithSubtrees({ router }: Kernel, render: (isRepeat: boolean) => void): Promise<void> {
  let awaited = 0;
  for (let count = 0; count < MAX_RENDERS; count++) {
    render(count > 0);
    if (router.requested.size === awaited) return;
    awaited = router.requested.size;
    await Promise.all(router.requested.values());
  }
}
