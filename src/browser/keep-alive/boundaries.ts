// Where a kept page is cut into regions: at each layout and element from the `keepAlive` route down, and at the view.
// So one tab can be hidden while its parent stays, and the parent can be hidden with all of its tabs.
import type { Context } from '../../dispatch/api/context.js';
import { elementKeyOf } from '../../dispatch/stages/route-key.js';
import type { LayoutSlot, Visit } from '../../dispatch/state.js';
import type { RouteNode } from '../../routing/route-node.js';
import type { PageStore } from './page-store.js';
import { inRegion } from './region-directive.js';
import { hasOwnResult } from './resume.js';

/** A route takes the setting from its nearest ancestor that has one. */
export function isKept(chain: readonly RouteNode[]): boolean {
  return !!chain.findLast(({ definition }) => definition.keepAlive !== undefined)?.definition.keepAlive;
}

const isBelowKept = ({ chain }: Pick<Visit, 'chain'>): boolean => chain.some(({ definition }) => definition.keepAlive);

/** Whether any part of a visit's page may be kept. Nothing in a dialog is. */
export const hasRegions = (visit: Visit): boolean => !visit.isDialog && isBelowKept(visit);

/** The slots of a visit, with one more for each of its regions. */
export function withBoundaries(store: PageStore, visit: Visit, slots: LayoutSlot[]): LayoutSlot[] {
  if (!hasRegions(visit)) return slots;

  /** `keyOf` gives nothing where the content is not the route's own, but an error view or a guard's. */
  function boundary(route: RouteNode, keyOf: (context: Context) => string | false): LayoutSlot {
    function layout(content: unknown, context: Context): unknown {
      const key = keyOf(context);
      if (!key) return content;
      // A route that opts out still gets a region, or its DOM would stay in its parent's and come back with that.
      store.claim(visit, key, isKept(route.chain));
      return inRegion(() => store.regionFor(visit, key), content);
    }
    return { layout };
  }

  const isAdmittedTo = (route: RouteNode): boolean => route.chain.length <= (visit.admittedDepth ?? 0);

  const divided = slots.flatMap((slot): LayoutSlot[] => {
    const { route, layout, parent, needs } = slot;
    if (!route || !isBelowKept(route)) return [slot];
    return [
      { needs },
      ...(layout ? [boundary(route, () => isAdmittedTo(route) && `layout ${route.name}`), { layout }] : []),
      ...(parent
        ? [boundary(route, (context) => isAdmittedTo(route) && elementKeyOf(route, context)), { parent }]
        : []),
    ];
  });

  const leaf = visit.chain.at(-1);
  if (!leaf) return divided;
  const owner = visit.target?.route;
  // An element has one region, whether it is the view or the parent of a view.
  const elementRoute = owner?.definition.element && isBelowKept(owner) ? owner : undefined;
  const viewKey = (context: Context): string =>
    elementRoute ? elementKeyOf(elementRoute, context) : `view ${visit.url.pathname}`;
  return [...divided, boundary(elementRoute ?? leaf, (context) => hasOwnResult(visit) && viewKey(context))];
}
