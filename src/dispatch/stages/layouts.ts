import { problem } from '../../diagnostics/problem.js';
import { loadCode } from './code.js';
import type { Layout, LazyLayout } from '../api/context.js';
import type { Visit } from '../state.js';

type GivenLayout = Layout | LazyLayout | null | undefined;

interface LayoutSlot {
  readonly layout: GivenLayout;
  /** The route whose `load` must have succeeded, for this layout and those inside it. */
  readonly needs?: string;
}

/** The app's, the module's and each route's, outermost first. */
function slotsOf({ kernel, page, chain, dispatched, target }: Visit): LayoutSlot[] {
  const { layout, controllerLayout } = page;
  if (layout !== undefined) return [{ layout }];
  if (controllerLayout !== undefined) return [{ layout: controllerLayout }];
  const module = dispatched?.params.module ?? target?.module;
  return [
    { layout: kernel.config.layout },
    { layout: kernel.parts.find(({ name }) => name && name === module)?.layout },
    ...chain.map(({ name, definition }) => ({
      layout: definition.layout as GivenLayout,
      needs: definition.load && name,
    })),
  ];
}

async function fetchLayout({ kernel }: Visit, layout: GivenLayout): Promise<Layout[]> {
  // A layout takes its content, so a function with no parameters is an import.
  if (!layout || layout.length) return layout ? [layout] : [];
  const exports = (await loadCode(kernel, layout as LazyLayout, 'a layout')) as { default?: Layout; layout?: Layout };
  const fetched = exports.default ?? exports.layout;
  if (typeof fetched !== 'function') throw problem('bad-layout', 'A lazy layout gave no default or layout export');
  return [fetched];
}

/** Fetches all the layouts of a visit at once. */
export async function fetchLayouts(visit: Visit): Promise<Layout[]> {
  return (await Promise.all(slotsOf(visit).map(({ layout }) => fetchLayout(visit, layout)))).flat();
}

/** The layouts to show, outermost first. A failed page keeps those outside the first whose code or data is missing. */
export async function workingLayouts(visit: Visit): Promise<Layout[]> {
  const layouts: Layout[] = [];
  for (const { layout, needs } of slotsOf(visit)) {
    try {
      if (needs && !visit.page.loads.has(needs)) break;
      if (needs) await visit.page.loads.get(needs)!.promise;
      if (layout) layouts.push(...(await fetchLayout(visit, layout)));
    } catch (error) {
      if (visit.page.failure) break;
      throw error;
    }
  }
  return layouts;
}
