import { paramValuesOf } from '../../dispatch/stages/route-key.js';
import { hasChildren } from '../../dispatch/stages/route-pages.js';
import type { Visit } from '../../dispatch/state.js';

/**
 * Whether a navigation stays within a route that has this option. For a route with children, other parameters mean
 * another page: `/users/2` is no tab of `/users/1`. For a route without, its own parameters are the tabs.
 */
export function staysWithin(option: 'keepScroll' | 'keepFocus', from: Visit, to: Visit): boolean {
  return to.chain.some((route) => {
    if (!route.definition[option] || !from.chain.includes(route)) return false;
    const fixed = hasChildren(route) ? route.chain : route.chain.slice(0, -1);
    const valuesIn = ({ dispatched }: Visit): string => JSON.stringify(paramValuesOf(fixed, dispatched?.params ?? {}));
    return valuesIn(from) === valuesIn(to);
  });
}
