import { html, nothing } from 'lit';
import { requestRoute } from '../dispatch/app/subtrees.js';
import type { Kernel } from '../dispatch/state.js';
import { activeVisit } from '../view/scope.js';
import { landmark, linkIn } from './markup.js';
import type { PageItem, TreeOptions } from './page.js';
import { pageTree, trailOf } from './page-tree.js';

function cutBelow(items: readonly PageItem[], levels: number): PageItem[] {
  return levels < 0 ? [] : items.map((item) => ({ ...item, children: cutBelow(item.children, levels - 1) }));
}

/** Starts to load the lazy subtrees that the items on view lead into. */
function requestRoutes(kernel: Kernel, items: readonly PageItem[]): void {
  for (const { page, children } of items) {
    requestRoute(kernel, page.route);
    requestRoutes(kernel, children);
  }
}

function listOf(items: readonly PageItem[], renderItem: (item: PageItem) => unknown): unknown {
  if (!items.length) return nothing;
  return html`<ul>${items.map(
    (item) =>
      html`<li class=${item.isActive ? 'active' : nothing}>${renderItem(item)}${listOf(item.children, renderItem)}</li>`,
  )}</ul>`;
}

/**
 * Renders a tree as nested lists in a `<nav class="menu">`. Items on the active trail have the class `active`. With a
 * `minDepth`, it shows the pages under the active one of the level above.
 *
 * @example html`${menu({ tree: 'footer' })}`
 */
export function menu(options: TreeOptions = {}): unknown {
  const { tree, label = tree ?? 'Main', minDepth = 0, maxDepth = Infinity, item = linkIn('menu'), template } = options;
  const visit = activeVisit();
  const roots = pageTree(visit, options);
  const items = cutBelow(minDepth ? (trailOf(roots)[minDepth - 1]?.children ?? []) : roots, maxDepth - minDepth);
  requestRoutes(visit.kernel, items);
  if (template) return template(items);
  return items.length ? landmark(visit, 'menu', label, listOf(items, item)) : nothing;
}
