import { bootstrap } from '../dispatch/app/kernel.js';
import type { Kernel } from '../dispatch/state.js';
import { enterSubtrees } from '../dispatch/stages/enter-subtrees.js';
import { slashRedirect } from '../dispatch/stages/match.js';
import type { Redirection } from '../pipeline/outcome.js';
import { createVisit } from '../dispatch/visit/visit.js';
import { withKernel } from './request-scope.js';

/** The status for the bare shell at a URL, or the URL's tidy form. It runs no guard and no action. */
export function matchOnly(kernel: Kernel, url: URL): Promise<number | Redirection> {
  const visit = createVisit(kernel, { url });
  kernel.current = visit;
  return withKernel(kernel, async () => {
    // Modules may add routes as they start.
    await bootstrap(kernel);
    await enterSubtrees(visit, () => undefined);
    if (visit.match) return 200;
    const tidy = slashRedirect(visit);
    return tidy ? { location: new URL(url.origin + tidy.url), status: tidy.options.status! } : 404;
  });
}
