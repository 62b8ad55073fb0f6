import { Page } from '../page.js';
import type { Kernel, PageRequest, Visit } from '../state.js';

export function createVisit(kernel: Kernel, request: PageRequest): Visit {
  return {
    ...request,
    kernel,
    method: request.method?.toUpperCase() ?? 'GET',
    signal: request.signal ?? new AbortController().signal,
    asOf: kernel.data.now(),
    match: null,
    dispatched: null,
    chain: [],
    shared: new Map(),
    page: new Page(),
  };
}

/** Makes a visit the current one. */
export function markShown(visit: Visit): void {
  const { kernel } = visit;
  const left = kernel.current;
  kernel.current = visit;
  kernel.data.loads = visit.page.loads;
  visit.page.show();
  for (const hook of kernel.hooks.shown) hook(visit);
  // This comes last, so that a resource which both pages use always has an owner.
  if (left !== visit && !kernel.hooks.covers?.(left, visit)) retire(left, visit);
}

/** Lets go of a page whose place in the outlet another takes. */
export function retire(left: Visit, next: Visit): void {
  if (!left.kernel.hooks.keeps?.(left, next)) left.page.dispose();
}

function localeOf({ match, dispatched, kernel }: Visit): string | undefined {
  // A subtree's 404 page has no match, but speaks the language of the route that owns it.
  return ((match ?? dispatched)?.params ?? kernel.router.defaultParams).locale as string | undefined;
}

export function translateFor(visit: Visit, key: string): string {
  return visit.kernel.config.translate?.(key, localeOf(visit)) ?? key;
}
