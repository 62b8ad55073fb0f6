// Development only. A bare template is built inside its action, when url() and currentRoute() still see the old page.
import { warn } from '../diagnostics/problem.js';
import type { Visit } from '../dispatch/state.js';
import { scope } from './scope.js';

let reads = 0;

export function noteRouteRead(): void {
  if (!scope.composition) reads++;
}

/** Returns a function that warns if the route was read since this call. */
export function watchRouteReads(visit: Visit): () => void {
  const before = reads;
  return () => {
    if (reads === before || visit.kernel.page === visit || visit.isRefresh) return;
    warn('stale-route', `The bare template for ${visit.url.pathname} may have read the previous route`);
  };
}
