import type { Params, RouteMeta } from '../definition.js';
import { own } from '../own.js';
import type { RouteNode } from '../route-node.js';
import type { RouteName, RouteParams } from '../types/route-types.js';

/** The route that a URL matched, and its parameters. */
export class RouteMatch<Name extends string = string> {
  /** The route's full name, such as `blog/post`. */
  declare readonly name: string extends Name ? RouteName : Name;
  /** Defaults and captured values. Each match has its own object. */
  declare readonly params: RouteParams<Name>;
  /** @internal From the root to the matched route. */
  declare readonly chain: readonly RouteNode[];

  /** @internal */
  constructor(name: Name, params: RouteParams<Name>, chain: readonly RouteNode[]) {
    this.name = name as typeof this.name;
    this.params = params;
    this.chain = chain;
  }

  /** The `meta` of the route and its ancestors, merged from the root down. */
  get meta(): RouteMeta {
    return Object.assign({}, ...this.chain.map(({ definition }) => definition.meta));
  }

  /** The same as `name`. */
  getMatchedRouteName(): this['name'] {
    return this.name;
  }

  /** The same as `params`. */
  getParams(): RouteParams<Name> {
    return this.params;
  }

  /** One parameter, or `fallback` when the match does not have it. */
  getParam<Key extends keyof RouteParams<Name> & string, Fallback = undefined>(
    name: Key,
    fallback?: Fallback,
  ): Exclude<RouteParams<Name>[Key], undefined> | (undefined extends RouteParams<Name>[Key] ? Fallback : never);
  getParam(name: string, fallback?: unknown): unknown {
    return own(this.params as Params, name) ?? fallback;
  }

  /** Sets a parameter on this match alone. */
  setParam(name: string, value: unknown): this {
    if (name !== '__proto__') (this.params as Params)[name] = value;
    return this;
  }
}
