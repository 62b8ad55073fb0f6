// Lazy subtrees: routes whose `children` are a function that imports their table.
import { problem } from '../../diagnostics/problem.js';
import { checkSubtree } from '../../routing/checks/check-subtree.js';
import { validateTable } from '../../routing/define-routes.js';
import type { RouteTable, TreeRouteStack } from '../../routing/index.js';
import type { RouteNode } from '../../routing/route-node.js';
import { loadCode } from '../stages/code.js';
import type { Kernel } from '../state.js';

/** How deep lazy subtrees may lie. Only a table that imports itself gets this far. */
const MAX_DEPTH = 64;
/** The most subtrees that one piece of work loads, in case user code keeps adding new ones. */
const MAX_LOADS = 1000;

/** Adds a loaded table under its route, as if the table had been written there. */
function graft(tree: TreeRouteStack, node: RouteNode, table: RouteTable): void {
  // While the table was on its way, other work may have added it, or a plugin may have removed its route.
  if (!node.isUnloaded || tree.nodes.get(node.name) !== node) return;
  const addedEarlier = node.children.length;
  for (const [key, route] of Object.entries(table)) {
    const name = `${node.name}/${key}`;
    if (!tree.hasRoute(name)) tree.addRoute(name, route);
  }
  for (const child of node.children.slice(addedEarlier)) child.isFromLazyTable = true;
  // What a module or a plugin has added under this route counts as declared after the route's own table.
  node.children.push(...node.children.splice(0, addedEarlier));
  node.isUnloaded = false;
  tree.changed();
  if (__DEV__) checkSubtree(node);
}

/** Loads the children of one route. Callers share the download, which no signal aborts. A failure is not kept. */
export async function loadSubtree({ router, code }: Kernel, node: RouteNode): Promise<void> {
  const label = `the children of "${node.name}"`;
  const load = node.definition.children as () => unknown;
  const exports = await loadCode({ code: router.sharedCode ?? code }, load, label);
  const { routes, default: fallback } = exports as { routes?: RouteTable; default?: RouteTable };
  const table = routes ?? fallback;
  if (!table || typeof table !== 'object') throw problem('bad-subtree', `No table is exported for ${label}`);
  // A malformed table must throw before any of its routes is added.
  validateTable(table, `${node.name}/`);
  router.changeTree((tree) => graft(tree, node, table));
}

/** Loads each subtree that `findNext` gives, until it gives none. */
export async function loadEach(
  kernel: Kernel,
  findNext: () => RouteNode | undefined | Promise<RouteNode | undefined>,
): Promise<void> {
  for (let count = 0, node = await findNext(); node; node = await findNext()) {
    const hasNoEnd = ++count > MAX_LOADS || node.chain.length > MAX_DEPTH;
    if (hasNoEnd) throw problem('bad-subtree', `The subtrees at "${node.name.slice(0, 99)}" have no end`);
    await loadSubtree(kernel, node);
  }
}

/** Loads every subtree, to any depth, for the tools that need the whole table. It runs no guard. */
export function loadAllSubtrees(kernel: Kernel): Promise<void> {
  return loadEach(kernel, () => [...kernel.router.nodes.values()].find((node) => node.isUnloaded));
}

/** Reports a subtree that links have asked for in vain. They ask again when the next page is shown. */
function giveUpForThisPage({ router, environment, hooks }: Kernel, node: RouteNode, error: unknown): void {
  environment.report(error);
  hooks.shown.add(function allowRetry() {
    hooks.shown.delete(allowRetry);
    router.requested.delete(node);
    // Links build their URLs again only when the routes seem to have changed.
    router.revision++;
  });
}

/**
 * For a link: whether its route is in a subtree that has not loaded. If so the download starts, and the link hears of
 * the new routes as it does of any others.
 */
export function requestRoute(kernel: Kernel, name: string | null | undefined): boolean {
  const { router } = kernel;
  const node = router.unloadedAncestorOf(name);
  if (node && !router.requested.has(node)) {
    const loading = loadSubtree(kernel, node).catch((error: unknown) => giveUpForThisPage(kernel, node, error));
    router.requested.set(node, loading);
  }
  return !!node;
}
