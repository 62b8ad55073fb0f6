import type { RouteMatch, RouteMeta, RouteName, RouteParams } from '../../routing/index.js';

/** Reads the current route. Where no route matched, the getters answer `undefined`. */
export interface CurrentRoute {
  /** The route's full name, such as `blog/post`. */
  getRoute(): RouteName | undefined;
  /** The route's module, or else the controller's. For `Shop\Controller\Cart` in no module, that is `Shop`. */
  getModule(): string | undefined;
  /** The `controller` parameter, as the URL or the route spells it. */
  getController(): string | undefined;
  /** The key in `controllers` that this leads to, such as `Shop\Controller\CartController` for `cart`. */
  getControllerClass(): string | undefined;
  /** The name of the action, such as `show`. */
  getAction(): string | undefined;
  /** One parameter, or the fallback if the match does not have it. */
  getParam(name: string, fallback?: unknown): unknown;
  /** All parameters: none where no route matched. */
  getParams(): Readonly<Record<string, unknown>>;
  /** A copy of the URL's query. */
  getQuery(): URLSearchParams;
  /** The `meta` of the route and its ancestors, merged from the root down: empty where no route matched. */
  getMeta(): RouteMeta;
  /** Whether this very route is the current one. Where it is, the parameters have that route's types. */
  is<Name extends RouteName>(name: Name): this is KnownRoute<Name>;
  /** Whether this route or one of its descendants is the current one. */
  isWithin<Name extends RouteName>(name: Name): this is KnownRoute<Name | Extract<RouteName, `${Name}/${string}`>>;
}

/** The current route, once `is` or `isWithin` has told which it is. */
interface KnownRoute<Name extends RouteName> extends CurrentRoute {
  getRoute(): Name;
  getParam: RouteMatch<Name>['getParam'];
  getParams(): RouteParams<Name>;
}
