// Gives the kit a route for each route of a Vaadin table, so that url(), routeLink() and currentRoute() know them.
// The kit's match is only a forecast, because an action may pass a URL on. The resolution then corrects it.
import type { Kernel, Visit } from '../../dispatch/state.js';
import { skipUrlCheck } from '../../routing/checks/check-url.js';
import type { Params, RouteDefinition } from '../../routing/definition.js';
import { ENCODED_SLASH, encodePath } from '../../routing/encoding.js';
import { definePath, type PathKind } from '../../routing/kinds/path-kind.js';
import { RouteMatch } from '../../routing/matching/route-match.js';
import type { RouteNode } from '../../routing/route-node.js';
import { basePathOf, enterBase, underBase } from '../table/base.js';
import { fillPattern, joinPatterns, matchPattern, withoutLeadingSlash } from '../table/patterns.js';
import type { Resolution } from '../table/resolve.js';
import { nameOf, staticRoutes } from '../table/routes.js';
import type { Route, Router } from '../types.js';
import type { IndexedParams } from '../values.js';

/** The route that takes every other URL, since a `children` function or an `errorHandler` may have a page for it. */
const ANY_OTHER = 'vaadin:other';
/** Below the priority of any route that the app gives the kit itself. */
const FIRST_PRIORITY = -1e6;

/** The path of a chain of routes, as the kit matches and builds it: without the base. */
function pathOf(router: Router, chain: readonly Route[]): PathKind {
  return {
    match(text) {
      const encoded = text.split(ENCODED_SLASH).map(encodePath).join('%2F');
      let progress = enterBase(router.baseUrl, underBase(router.baseUrl, encoded || '/'));
      try {
        for (const { path = '', children } of chain) progress &&= matchPattern(path, !!children, progress);
      } catch {
        // A malformed pattern fails the navigations that reach it in the table, and must not fail a link or any other.
        return null;
      }
      if (!progress || progress.rest) return null;
      // The kit would take these three for instructions on what to run.
      const { controller, action, module, ...params } = progress.params;
      return params;
    },
    build(params) {
      const pattern = joinPatterns(chain.map(({ path }) => path));
      const encode = (value: string): string => value.split('/').map(encodeURIComponent).join('/');
      return `/${withoutLeadingSlash(fillPattern(pattern, params as IndexedParams, encode))}`;
    },
  };
}

export class Mirror {
  readonly #router: Router;
  readonly #kernel: Kernel;
  /** The options that lead a mirrored route to the Vaadin table. */
  readonly #shared: RouteDefinition;
  readonly #nodes = new Map<Route | undefined, RouteNode>();
  readonly #own = new Set<RouteNode | undefined>();

  constructor(router: Router, kernel: Kernel, shared: RouteDefinition) {
    this.#router = router;
    this.#kernel = kernel;
    this.#shared = shared;
    this.update();
  }

  /** Makes the kit's routes follow the router's table. */
  update(): void {
    const stack = this.#kernel.router;
    for (const node of this.#own) if (node && stack.nodes.get(node.name) === node) stack.removeRoute(node.name);
    this.#nodes.clear();
    this.#own.clear();

    const placed = staticRoutes(this.#router.getRoutes());
    for (const [index, { route, chain }] of placed.entries()) {
      const wanted = nameOf(route);
      const name = wanted && !stack.hasRoute(wanted) ? wanted : `vaadin:${index}`;
      this.#add(route, name, index, pathOf(this.#router, chain));
    }
    const currentPath = (): string =>
      `/${withoutLeadingSlash(this.#kernel.current.url.pathname.slice(basePathOf(this.#router.baseUrl).length))}`;
    this.#add(undefined, ANY_OTHER, placed.length, { match: () => ({}), build: currentPath });
  }

  /** Whether a visit is for one of the kit's own routes, and not for the Vaadin table. */
  isKitRoute({ match }: Visit): boolean {
    return !!match && match.chain.at(-1)?.definition.guard !== this.#shared.guard;
  }

  /** Whether a match is of the present table, and not of one that `setRoutes` has replaced. */
  isUpToDate({ chain }: RouteMatch): boolean {
    return this.#own.has(chain.at(-1));
  }

  /** The kit's match for the routes that have really given the page. */
  matchOf({ chain, params }: Resolution): RouteMatch {
    const ancestors = chain.slice(0, -1).flatMap(({ route }) => this.#nodes.get(route) ?? []);
    const node = this.#nodes.get(chain.at(-1)?.route) ?? this.#nodes.get(undefined);
    return new RouteMatch(node?.name ?? ANY_OTHER, { ...params } as Params, node ? [...ancestors, node] : ancestors);
  }

  #add(route: Route | undefined, name: string, index: number, kind: PathKind): void {
    const stack = this.#kernel.router;
    stack.addRoute(name, { ...this.#shared, path: definePath(kind), priority: FIRST_PRIORITY - index, rootName: name });
    const node = stack.nodes.get(name);
    if (!node) return;
    this.#nodes.set(route, node);
    this.#own.add(node);
    // Routes of a Vaadin table often share a URL on purpose, as a parent does with its index child.
    if (__DEV__) skipUrlCheck(node);
  }
}
