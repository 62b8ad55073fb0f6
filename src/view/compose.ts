import type { TemplateResult } from 'lit';
import { contextOf } from '../dispatch/visit/context.js';
import type { Template } from '../dispatch/api/results.js';
import type { Page } from '../dispatch/page.js';
import type { Visit } from '../dispatch/state.js';
import { LAYOUT, VIEW, type HeadLayer } from '../head/entry.js';
import { checkContent } from './checks/check-content.js';
import { checkCache, checkModules } from './checks/check-kept.js';
import { scope, type Composition } from './scope.js';

/** A page that is ready to render. */
export interface ComposedPage {
  readonly content: unknown;
  /** The head entries that its view and layouts ask for. */
  readonly layers: readonly HeadLayer[];
}

/** Marks off the view's content, so that its elements can be told from those of the layouts. */
export type ViewWrapper = (content: unknown) => unknown;

/** The layers of a bare template, whose helpers were called before the composition began. */
function layersIn(template: Template): HeadLayer[] {
  return (template as TemplateResult).values.flatMap(
    (value) => (value as { layer?: HeadLayer } | undefined)?.layer ?? [],
  );
}

/**
 * Calls a visit's view, then its layouts from the inside out. A layout that throws is cut from the visit, with those
 * inside it, so that the error view can be shown in the rest.
 */
export function compose(visit: Visit, wrapView: ViewWrapper): ComposedPage {
  const { view, layouts } = visit.page as Required<Page>;
  const composition: Composition = { visit, rank: VIEW, layers: typeof view === 'function' ? [] : layersIn(view) };
  let depth = layouts.length;
  visit.page.hasLostLayout = false;
  if (__DEV__) checkModules(visit);
  scope.composition = composition;
  try {
    let content = typeof view === 'function' ? view() : view;
    if (__DEV__) checkContent(visit, 'view', content);
    // Only the view in the outlet is marked off.
    if (!visit.isDialog) content = wrapView(content);
    const context = depth ? contextOf(visit) : undefined;
    for (composition.rank = LAYOUT; depth > 0; composition.rank++) {
      const inner = content;
      content = layouts[--depth]!(inner, context!);
      if (__DEV__) checkCache(inner, content);
      if (__DEV__) checkContent(visit, 'layout', content);
    }
    return { content, layers: composition.layers };
  } catch (error) {
    visit.page.hasLostLayout = depth < layouts.length;
    visit.page.layouts = layouts.slice(0, depth);
    throw error;
  } finally {
    scope.composition = undefined;
  }
}
