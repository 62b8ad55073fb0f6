import { didYouMean } from '../diagnostics/nearest.js';
import { problem } from '../diagnostics/problem.js';
import type { Visit } from '../dispatch/state.js';
import type { RouteNode } from '../routing/route-node.js';
import { paramsFor } from './page-target.js';
import type { Page, Pages } from './page.js';

const isLazy = ({ definition }: RouteNode): boolean => typeof definition.children === 'function';

/** A server leaves out the subtrees that it has loaded for other requests, so its menu is the one the browser starts with. */
function isLeftOut({ kernel, match }: Visit, node: RouteNode): boolean {
  return !!kernel.router.sharedCode && isLazy(node) && !match?.chain.includes(node);
}

/** The routes as they were declared. A lazy subtree stands at its parent's place, whenever it has loaded. */
function routesInOrder(visit: Visit): RouteNode[] {
  const withDescendants = (node: RouteNode): RouteNode[] => {
    const children = isLeftOut(visit, node) ? node.children.filter((child) => !child.isFromLazyTable) : node.children;
    return [node, ...children.flatMap(withDescendants)];
  };
  return [...visit.kernel.router.nodes.values()]
    .filter(({ chain }) => !chain.slice(0, -1).some(isLazy))
    .flatMap((node) => (isLazy(node) ? withDescendants(node) : node));
}

/** Gives `undefined` when no route names the tree. */
function pagesFromRoutes(visit: Visit, treeName: string): Page[] | undefined {
  const childrenByRoute = new Map<string, Page[]>();
  let roots: Page[] | undefined;

  for (const { name, definition, mayTerminate } of routesInOrder(visit)) {
    const declared = definition.meta?.navigation;
    if (!declared || ![declared.tree ?? 'default'].flat().includes(treeName)) continue;
    roots ??= [];
    const children: Page[] = [];
    const ancestors = name.split('/').map((_, index, steps) => steps.slice(0, index).join('/'));
    const siblings = ancestors.map((ancestor) => childrenByRoute.get(ancestor)).findLast(Boolean) ?? roots;
    childrenByRoute.set(name, children);

    // A route with no URL of its own is a heading.
    const target = mayTerminate ? paramsFor(visit, name, declared.params) : {};
    if (target) siblings.push({ ...declared, ...target, route: mayTerminate ? name : undefined, children });
  }
  return roots;
}

/** The top pages of a tree: those of `config.navigation`, then those of the routes' `meta`. */
export function declaredPages(visit: Visit, treeName: string): Page[] {
  const trees = (visit.kernel.container.config.navigation ?? {}) as Readonly<Record<string, Pages>>;
  const fromConfig = Object.hasOwn(trees, treeName) ? Object.values(trees[treeName]!) : undefined;
  const fromRoutes = pagesFromRoutes(visit, treeName);
  if (fromConfig || fromRoutes) return [...(fromConfig ?? []), ...(fromRoutes ?? [])];
  // The routes that name this tree may be in a subtree that has not loaded.
  if (routesInOrder(visit).some((node) => node.isUnloaded || isLeftOut(visit, node))) return [];
  throw problem(
    'unknown-tree',
    `No navigation tree is named "${treeName}"`,
    __DEV__ && didYouMean(treeName, Object.keys(trees)),
  );
}
