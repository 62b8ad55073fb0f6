import { problem } from '../diagnostics/problem.js';
import { checkPageOptions } from './checks/check-page-options.js';
import type { PageOptions, RouteDefinition } from './definition.js';

/** Pairs of options that each say what the route's page is. */
const RIVALS = [
  ['view', 'element'],
  ['redirect', 'view'],
  ['redirect', 'element'],
  ['redirect', 'import'],
] as const;

/** Throws if the options of a route disagree about its page. Development also checks what each option needs. */
export function refuseConflicts(name: string, definition: RouteDefinition & PageOptions): void {
  for (const [first, second] of RIVALS) {
    // An element with children is their parent as well, so its own URL may redirect to one of them.
    const isParent = first === 'redirect' && definition.children;
    if (definition[first] && definition[second] && !isParent)
      throw problem('conflicting-options', `Route "${name}" has both ${first} and ${second}`);
  }
  if (__DEV__) checkPageOptions(name, definition);
}
