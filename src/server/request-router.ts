import type { RouteDefinition } from '../routing/definition.js';
import { TreeRouteStack } from '../routing/index.js';
import type { RouteNode } from '../routing/route-node.js';

/**
 * One request's router. Its origin and default parameters are its own. It reads the route tree that all requests
 * share, and builds its own only when it is to change.
 */
export class RequestRouter extends TreeRouteStack {
  declare nodes: ReadonlyMap<string, RouteNode>;
  /** Adds the config's routes. It is there for as long as the tree is the shared one. */
  #addOwnRoutes: ((router: TreeRouteStack) => void) | undefined;

  constructor(shared: TreeRouteStack, origin: string, addRoutes: (router: TreeRouteStack) => void) {
    const { baseUrl, defaultParams, translate } = shared;
    super({}, { baseUrl, defaultParams: { ...defaultParams }, translate, origin });
    this.nodes = shared.nodes;
    this.index = shared.indexed();
    this.#addOwnRoutes = addRoutes;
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
