import { didYouMean } from '../diagnostics/nearest.js';
import { problem } from '../diagnostics/problem.js';
import { buildSuffix, buildUrl } from './building/build-url.js';
import { checkDefinition } from './checks/check-definition.js';
import { checkShadows } from './checks/check-shadows.js';
import { checkUrl, checkUrlOptions } from './checks/check-url.js';
import type { Params, RouteDefinition, RouteTable } from './definition.js';
import { decodePath, encodePath } from './encoding.js';
import { readText } from './matching/read-text.js';
import { candidates, createIndex, type Branch, type StandInFor } from './matching/route-index.js';
import { RouteMatch } from './matching/route-match.js';
import type { Translate } from './patterns/steps.js';
import { RouteNode } from './route-node.js';
import type { HasUrl } from './types/name-checks.js';
import type { RouteName, UrlArguments, UrlOptions } from './types/route-types.js';
import { splitUrl } from './matching/split-url.js';

/** The settings of a {@link TreeRouteStack}. */
export interface RouteStackOptions {
  /** The path that every URL starts with, such as `/shop`. */
  baseUrl?: string | undefined;
  /** Parameters that every match starts from, and that count as given when building. */
  defaultParams?: Params | undefined;
  /** Such as `https://example.com`: where a bare path is taken to be, and what a full URL starts with. */
  origin?: string | undefined;
  /** Translates a `{word}` for the route's `locale` parameter. `undefined` keeps the word as written. */
  translate?: Translate | undefined;
}

/**
 * A tree of routes: it matches URLs to routes and builds URLs from them. It needs no DOM.
 *
 * @example
 * const stack = new TreeRouteStack({ post: { path: '/posts/:id' } });
 * stack.assemble('post', { id: 7 }); // '/posts/7'
 */
export class TreeRouteStack {
  /** `''`, or a percent-encoded path with no trailing slash, such as `/shop`. */
  declare readonly baseUrl: string;
  /** Where a bare path is taken to be, and what a full URL starts with. */
  declare origin: string | undefined;
  /** Parameters that every match starts from, and that count as given when building. Change them at any time. */
  declare defaultParams: Params;
  /** @internal By full name: parents before children, and siblings in the order of declaration. */
  readonly nodes: ReadonlyMap<string, RouteNode> = new Map();
  /** @internal Grows whenever routes are added or removed. */
  revision = 0;
  /** @internal */
  declare readonly translate: Translate | undefined;
  /** @internal Made on first use. */
  index: Branch | undefined;

  constructor(routes: RouteTable = {}, { baseUrl = '', defaultParams, origin, translate }: RouteStackOptions = {}) {
    this.baseUrl = baseUrl
      .split('/')
      .map((segment) => segment && `/${encodePath(decodePath(segment))}`)
      .join('');
    this.origin = origin;
    this.defaultParams = defaultParams ?? {};
    this.translate = translate;
    this.addRoutes(routes);
    // Indexing finds shadowed routes, which are best reported where the table is given.
    if (__DEV__) this.indexed();
  }

  /** Finds the route for a path or a full URL. A path of over 8,192 characters matches nothing. */
  match(url: string, options?: { method?: string | undefined }): RouteMatch | null {
    const target = splitUrl(this, url, options?.method);
    if (!target) return null;
    const { text, method } = target;
    for (const node of candidates(this.indexed(), text) ?? []) {
      const params = readText(node, text, target) ?? (text === '/' && readText(node, '', target));
      if (!params) continue;
      const actions = method !== 'GET' && method !== 'HEAD' && node.definition.actions;
      if (actions && !(params.action = actions[method as 'POST'])) continue;
      return new RouteMatch(node.name, params, node.chain);
    }
    return null;
  }

  /** Builds a route's URL. Throws on an unknown name, a missing parameter, or a value that the route would refuse. */
  assemble<Name extends RouteName>(name: Name & HasUrl<Name>, ...rest: UrlArguments<Name>): string;
  assemble(name: string, params?: Params | null, options?: UrlOptions): string {
    const node = this.find(name);
    if (!node.mayTerminate) {
      throw problem('route-has-no-url', `Route "${name}" only groups its children`);
    }
    const url = buildUrl(this, node, params ?? {}, options?.absolute);
    if (__DEV__) checkUrl(this, node, params ?? {}, url);
    if (__DEV__ && options) checkUrlOptions(node, options);
    if (!options) return url;
    const suffix = buildSuffix(options);
    return node.definition.addSuffix?.(url, suffix) ?? url + suffix;
  }

  /** Adds a route as the last declared, replacing any of that name. `admin/users` adds a child to `admin`. */
  addRoute(name: string, route: RouteDefinition): this {
    const slash = name.lastIndexOf('/');
    this.#add(name, route, slash < 0 || route?.rootName === name ? undefined : this.find(name.slice(0, slash)));
    return this;
  }

  /** Adds each route of a table, as `addRoute` does. */
  addRoutes(routes: RouteTable): this {
    for (const name of Object.keys(routes)) this.addRoute(name, routes[name]!);
    return this;
  }

  /** Removes a route with its children. An unknown name changes nothing. */
  removeRoute(name: string): this {
    const node = this.nodes.get(name);
    if (node) {
      for (const child of [...node.children]) this.removeRoute(child.name);
      const siblings = node.chain.at(-2)?.children;
      siblings?.splice(siblings.indexOf(node), 1);
      (this.nodes as Map<string, RouteNode>).delete(name);
      this.changed();
    }
    return this;
  }

  /** Whether a route has this full name. */
  hasRoute(name: string): boolean {
    return this.nodes.has(name);
  }

  #add(name: string, route: RouteDefinition, parent: RouteNode | undefined): void {
    const node = new RouteNode(name, route, parent);
    this.removeRoute(name);
    (this.nodes as Map<string, RouteNode>).set(name, node);
    parent?.children.push(node);
    this.changed();
    const children = !node.isUnloaded && (route.children as RouteTable | undefined);
    if (children) for (const key of Object.keys(children)) this.#add(`${name}/${key}`, children[key]!, node);
    if (__DEV__) checkDefinition(node);
  }

  /** @internal */
  indexed(standInFor?: StandInFor): Branch {
    if (!this.index) {
      this.index = createIndex(this.nodes.values(), standInFor);
      if (__DEV__) checkShadows(this.nodes.values(), this.index);
    }
    return this.index;
  }

  /** @internal */
  changed(): void {
    this.revision++;
    this.index = undefined;
  }

  /** @internal */
  find(name: string): RouteNode {
    const node = this.nodes.get(name);
    if (node) return node;
    throw problem('unknown-route', `No route is named "${name}"`, __DEV__ && didYouMean(name, this.nodes.keys()));
  }
}
