import { problem } from '../../diagnostics/problem.js';
import type { RouteNode } from '../../routing/route-node.js';
import { dispatchParamsOf } from '../visit/current-route.js';
import { isParentElement } from './route-pages.js';
import { loadCode } from './code.js';
import type { Layout, LazyLayout } from '../api/context.js';
import type { LayoutSlot, Visit } from '../state.js';

type GivenLayout = Layout | LazyLayout | null | undefined;

/** The app's, the module's and each route's, outermost first. */
function declaredSlotsOf(visit: Visit): LayoutSlot[] {
  const { kernel, page, chain, target } = visit;
  const routeSlots = chain.map((route) => ({
    route,
    layout: route.definition.layout as GivenLayout,
    parent: isParentElement(visit, route) ? route : undefined,
    needs: route.definition.load && route.name,
  }));
  const replacement = page.layout === undefined ? page.controllerLayout : page.layout;
  if (replacement !== undefined) {
    // Parent elements are part of the page, so they stay when the layouts are replaced.
    const parentSlots = routeSlots.filter(({ parent }) => parent).map((slot) => ({ ...slot, layout: null }));
    return [{ layout: replacement }, ...parentSlots];
  }
  const module = dispatchParamsOf(visit)?.module ?? target?.module;
  return [
    { layout: kernel.config.layout },
    { layout: kernel.parts.find(({ name }) => name && name === module)?.layout },
    ...routeSlots,
  ];
}

function slotsOf(visit: Visit): LayoutSlot[] {
  let slots = declaredSlotsOf(visit);
  for (const arrange of visit.kernel.hooks.arrangeSlots ?? []) slots = arrange(visit, slots);
  return slots;
}

/** Defines a parent route's element, and gives a layout that puts the content in it. */
async function fetchParent(visit: Visit, route: RouteNode): Promise<Layout> {
  const { kernel } = visit;
  const load = route.definition.import;
  if (load) await loadCode(kernel, load, `route "${route.name}"`);
  return (content, context) => kernel.hooks.renderElement?.(route, visit, context, content);
}

async function fetchLayout({ kernel }: Visit, layout: GivenLayout): Promise<Layout[]> {
  // A layout takes its content, so a function with no parameters is an import.
  if (!layout || layout.length) return layout ? [layout] : [];
  const exports = (await loadCode(kernel, layout as LazyLayout, 'a layout')) as { default?: Layout; layout?: Layout };
  const fetched = exports.default ?? exports.layout;
  if (typeof fetched !== 'function') throw problem('bad-layout', 'A lazy layout gave no default or layout export');
  return [fetched];
}

/** Fetches all the layouts and parent elements of a visit at once. */
export function fetchLayouts(visit: Visit): Promise<unknown> {
  const fetches: Promise<unknown>[] = [];
  for (const { layout, parent } of slotsOf(visit)) {
    if (layout) fetches.push(fetchLayout(visit, layout));
    if (parent) fetches.push(fetchParent(visit, parent));
  }
  return Promise.all(fetches);
}

/** The layouts to show, outermost first. A failed page keeps those outside the first whose code or data is missing. */
export async function workingLayouts(visit: Visit): Promise<Layout[]> {
  const layouts: Layout[] = [];
  for (const { layout, parent, needs } of slotsOf(visit)) {
    try {
      if (needs && !visit.page.loads.has(needs)) break;
      if (needs) await visit.page.loads.get(needs)!.promise;
      if (layout) layouts.push(...(await fetchLayout(visit, layout)));
      // An element fetches its own data, so it must not be shown to a visitor whom a guard has kept out.
      if (parent && parent.chain.length <= (visit.admittedDepth ?? 0)) layouts.push(await fetchParent(visit, parent));
    } catch (error) {
      if (visit.page.failure) break;
      throw error;
    }
  }
  return layouts;
}
