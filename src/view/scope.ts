// How a helper finds its page with nothing passed down.
import { problem } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/app/kernel.js';
import type { Visit } from '../dispatch/visit/visit.js';
import type { HeadLayer } from '../head/entry.js';

/** A view and its layouts being called. Their page is not on show yet. */
export interface Composition {
  readonly visit: Visit;
  /** The rank of the view or layout that is running. */
  rank: number;
  readonly layers: HeadLayer[];
}

interface Scope {
  /** Gives the running app in the browser, and the request's own on a server. */
  findKernel(): Kernel | undefined;
  composition?: Composition;
}

export const scope: Scope = { findKernel: () => undefined };

export function findVisit(): Visit | undefined {
  return scope.composition?.visit ?? scope.findKernel()?.page;
}

export function activeVisit(): Visit {
  const visit = findVisit();
  if (!visit) throw problem('no-app', 'A helper was called with no app running');
  return visit;
}
