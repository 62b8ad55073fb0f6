import { activityOf, type LinkActivity } from '../browser/links/link-state.js';
import { problem } from '../diagnostics/problem.js';
import { buildUrl } from '../dispatch/visit/url-builder.js';
import { translateFor } from '../dispatch/visit/visit.js';
import type { Visit } from '../dispatch/state.js';
import { parseUrl } from '../routing/parse-url.js';
import { addedPagesOf } from './add-page.js';
import { checkPage } from './check-page.js';
import { declaredPages } from './declared-pages.js';
import { asSpeltHere, isVisible, targetOf, type PageTarget } from './page-target.js';
import type { Page, PageItem, TreeOptions } from './page.js';

interface PageNode {
  readonly page: Page;
  readonly target: PageTarget;
  /** Only a hidden page may have none. */
  readonly label: string | undefined;
  readonly title: string | undefined;
  readonly href: string | undefined;
  readonly activity: LinkActivity;
  readonly children: PageNode[];
}

const MAX_DEPTH = 32;

function activityOfUrl({ kernel, url: here }: Visit, href: string): LinkActivity {
  const inApp = kernel.environment.fromHref?.(href) ?? href;
  const url = inApp.startsWith('#') ? undefined : parseUrl(inApp, here);
  return url?.origin === here.origin && url.pathname === here.pathname ? 'current' : undefined;
}

/** Laminas calls them `pages`. */
function childrenOf({ children, pages }: Page): Page[] {
  return [...Object.values(children ?? {}), ...(typeof pages === 'object' ? Object.values(pages ?? {}) : [])];
}

function nodeOf(visit: Visit, page: Page, labelOf: (label: string) => string, depth = 0): PageNode {
  const hasLabel = typeof page?.label === 'string';
  if (!hasLabel && (!page || isVisible(page))) throw problem('bad-page', 'A page of a navigation tree has no label');
  if (depth >= MAX_DEPTH) throw problem('bad-page', `The page "${page.label}" is more than ${MAX_DEPTH} levels deep`);
  const { query, fragment, title, compareQuery, ignoreQuery } = page;
  const target = targetOf(visit, page);
  const { route, params, url } = target;
  const isKnown = route && !visit.kernel.router.unloadedAncestorOf(route);
  return {
    page,
    target,
    label: hasLabel ? labelOf(page.label) : undefined,
    title: title && typeof title === 'string' ? labelOf(title) : undefined,
    href: isKnown ? buildUrl(visit, route, params, { query, fragment }) : url,
    activity: route
      ? activityOf(visit, { route, params: asSpeltHere(visit, params), query, compareQuery, ignoreQuery })
      : url
        ? activityOfUrl(visit, url)
        : undefined,
    children: childrenOf(page).map((child) => nodeOf(visit, child, labelOf, depth + 1)),
  };
}

/** Each node with its ancestors, parents first. */
function trailsIn(nodes: readonly PageNode[], above: readonly PageNode[] = []): PageNode[][] {
  return nodes.flatMap((node) => [[...above, node], ...trailsIn(node.children, [...above, node])]);
}

/** The trail to the page that fits best: the current one, else the one whose route is nearest; then the deepest. */
function activeTrail(roots: readonly PageNode[]): PageNode[] {
  const nearness = (trail: PageNode[]): number => {
    const { activity, target } = trail.at(-1)!;
    return activity === 'current' ? Number.MAX_SAFE_INTEGER : target.route!.length;
  };
  const trails = trailsIn(roots).filter((trail) => trail.at(-1)!.activity);
  return trails.sort((a, b) => nearness(b) - nearness(a) || b.length - a.length)[0] ?? [];
}

function graftAddedPages(visit: Visit, roots: PageNode[], treeName: string): void {
  for (const { page, parent } of addedPagesOf(visit, treeName)) {
    const isHere = !page.route && !page.url && !page.uri;
    const node = nodeOf(
      visit,
      isHere ? { ...page, route: visit.match?.name, params: visit.match?.params } : page,
      String,
    );
    const trail = parent ? trailsIn(roots).find((found) => found.at(-1)!.page.route === parent) : activeTrail(roots);
    if (!trail) throw problem('bad-page', `No page of the tree "${treeName}" has the route "${parent}"`);
    (trail.at(-1)?.children ?? roots).push(node);
  }
}

/** The pages of a tree that this user may see on this page, in order, with the active trail marked. */
export function pageTree(visit: Visit, { tree = 'default', isAllowed, renderInvisible }: TreeOptions): PageItem[] {
  const roots = declaredPages(visit, tree).map((page) => nodeOf(visit, page, (label) => translateFor(visit, label)));
  graftAddedPages(visit, roots, tree);
  const trail = activeTrail(roots);
  if (__DEV__)
    for (const { page, target } of trailsIn(roots).map((each) => each.at(-1)!)) checkPage(page, target, !!isAllowed);

  const itemsOf = (nodes: readonly PageNode[]): PageItem[] =>
    nodes
      .filter(
        ({ page, label }) =>
          label !== undefined && (renderInvisible || isVisible(page)) && (!isAllowed || isAllowed(page)),
      )
      .sort((a, b) => (a.page.order ?? 0) - (b.page.order ?? 0))
      .map((node) => ({
        page: node.page,
        label: node.label!,
        title: node.title,
        href: node.href,
        isActive: trail.includes(node),
        isCurrent: node === trail.at(-1) && node.activity === 'current',
        children: itemsOf(node.children),
      }));
  return itemsOf(roots);
}

export function trailOf(items: readonly PageItem[]): PageItem[] {
  const active = items.find(({ isActive }) => isActive);
  return active ? [active, ...trailOf(active.children)] : [];
}
