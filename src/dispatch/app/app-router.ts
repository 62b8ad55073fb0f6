import { problem } from '../../diagnostics/problem.js';
import { validateTable } from '../../routing/define-routes.js';
import { TreeRouteStack, type RouteDefinition } from '../../routing/index.js';
import type { Branch } from '../../routing/matching/route-index.js';
import type { RouteNode } from '../../routing/route-node.js';
import { standInFor } from './stand-in.js';

/** The router of an app. Unlike a plain stack, it knows that routes arrive later: from lazy subtrees and from plugins. */
export class AppRouter extends TreeRouteStack {
  /** Called whenever a route is added or removed. */
  declare onChange?: () => void;
  /** The subtrees that links and menus have asked for. These promises never reject. */
  readonly requested: Map<RouteNode, Promise<void>> = new Map();
  /** On a server: the imports of subtrees, which all requests share. */
  declare readonly sharedCode?: Map<() => unknown, Promise<unknown>>;

  /** The route whose children must load before this name can be known. None for a name that is known already. */
  unloadedAncestorOf(name: string | null | undefined): RouteNode | undefined {
    if (!name || this.nodes.has(name)) return undefined;
    const parentName = name.replace(/\/?[^/]*$/, '');
    const parent = this.nodes.get(parentName);
    return parent?.isUnloaded ? parent : this.unloadedAncestorOf(parentName);
  }

  override addRoute(name: string, route: RouteDefinition): this {
    // A plugin's faulty route must not take the place of one that works.
    validateTable({ [name]: route });
    return super.addRoute(name, route);
  }

  /** Changes the route tree in a way that holds for every user of the app. */
  changeTree(change: (tree: TreeRouteStack) => void): void {
    change(this);
  }

  /** @internal */
  override indexed(): Branch {
    return super.indexed(standInFor);
  }

  /** @internal */
  override find(name: string): RouteNode {
    const ancestor = this.unloadedAncestorOf(name);
    if (ancestor) throw problem('route-not-loaded', `Route "${name}" is not known until "${ancestor.name}" has loaded`);
    return super.find(name);
  }

  /** @internal */
  override changed(): void {
    super.changed();
    this.onChange?.();
  }
}
