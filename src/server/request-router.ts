import { AppRouter } from '../dispatch/app/app-router.js';
import type { RouteDefinition } from '../routing/definition.js';
import type { TreeRouteStack } from '../routing/index.js';
import type { Branch } from '../routing/matching/route-index.js';
import type { RouteNode } from '../routing/route-node.js';

const codeByRouter = new WeakMap<TreeRouteStack, NonNullable<AppRouter['sharedCode']>>();

/**
 * One request's router. Its origin and default parameters are its own. It reads the route tree that all requests
 * share, and builds its own only when it is to change.
 */
export class RequestRouter extends AppRouter {
  declare readonly sharedCode: AppRouter['sharedCode'];
  readonly #shared: TreeRouteStack;
  declare nodes: ReadonlyMap<string, RouteNode>;
  /** Adds the config's routes. It is there for as long as the tree is the shared one. */
  #addOwnRoutes: ((router: TreeRouteStack) => void) | undefined;

  constructor(shared: TreeRouteStack, origin: string, addRoutes: (router: TreeRouteStack) => void) {
    const { baseUrl, defaultParams, translate } = shared;
    super({}, { baseUrl, defaultParams: { ...defaultParams }, translate, origin });
    this.nodes = shared.nodes;
    this.#shared = shared;
    this.sharedCode = codeByRouter.get(shared) ?? new Map();
    codeByRouter.set(shared, this.sharedCode);
    this.#addOwnRoutes = addRoutes;
  }

  /** @internal Another request may add a lazy subtree to the shared tree at any time. */
  override indexed(): Branch {
    // The base class calls this from its constructor, before the fields of this class exist.
    const isSharing = #shared in this && this.#addOwnRoutes;
    return isSharing ? this.#shared.indexed() : super.indexed();
  }

  override changeTree(change: (tree: TreeRouteStack) => void): void {
    change(this.#addOwnRoutes ? this.#shared : this);
  }

  override addRoute(name: string, route: RouteDefinition): this {
    this.#ownTree();
    return super.addRoute(name, route);
  }

  override removeRoute(name: string): this {
    if (this.hasRoute(name)) this.#ownTree();
    return super.removeRoute(name);
  }

  #ownTree(): void {
    const addRoutes = this.#addOwnRoutes;
    if (!addRoutes) return;
    this.#addOwnRoutes = undefined;
    this.nodes = new Map();
    addRoutes(this);
  }
}
