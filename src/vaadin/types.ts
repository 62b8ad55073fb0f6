// The public types. They have the names that Vaadin Router's have, and they refer to each other, so they share a file.
import type { App } from '../browser/create-app.js';
import type { AppConfig } from '../browser/options.js';
import type {
  ActionResult,
  ActionValue,
  AnimateCustomClasses,
  Commands,
  EmptyCommands,
  IndexedParams,
  MaybePromise,
  Params,
  PreventResult,
  RedirectResult,
  ResolveContext,
} from './values.js';

interface RouteOptions<R extends object, C extends object> {
  /** A pattern such as `/users/:id` or `(.*)`. It continues the parent's path. */
  readonly path: string;
  /** The name for `urlForName`, `url()` and `routeLink()`. By default it is the `component`. */
  readonly name?: string;
  /** The tag of the page element. A child route's element becomes its light DOM child. */
  component?: string;
  /** A pattern to go to instead, which is filled with this route's parameters. */
  redirect?: string;
  /** The nested routes, or a function that gives them on each visit. */
  children?: readonly Route<R, C>[] | ChildrenCallback<R, C>;
  /** Keeps the old page until the CSS animations of the classes `leaving` and `entering` have ended. */
  animate?: boolean | AnimateCustomClasses;
  /** The route that this one is a child of. The router sets it. */
  parent?: Route<R, C>;
  /** Runs whenever the route matches. An element or a command that it returns overrides `redirect` and `component`. */
  action?(
    this: Route<R, C>,
    context: RouteContext<R, C>,
    commands: Commands,
  ): MaybePromise<ActionResult | RouteContext<R, C>>;
}

/** One route of a table. `R` adds your own fields to routes, and `C` adds them to contexts. */
export type Route<R extends object = object, C extends object = object> = RouteOptions<R, C> & R;

/** A matched route, with the part of the path that it matched and the element that it gave. */
export interface ChainItem<R extends object = object, C extends object = object> {
  readonly route: Route<R, C>;
  readonly path: string;
  readonly element?: WebComponentInterface<R, C>;
}

interface ContextMembers<R extends object, C extends object> extends ResolveContext {
  readonly params: IndexedParams;
  /** The route whose function is running. */
  readonly route: Route<R, C>;
  /** The matched routes, outermost first. */
  readonly chain?: ChainItem<R, C>[];
  readonly resolver?: Router<R, C>;
  /** In the context that `next()` or `resolve()` gives: the innermost element, or a command. */
  result?: ActionValue;
}

/** What a `children` function is given. */
export type RouteChildrenContext<R extends object = object, C extends object = object> = ContextMembers<R, C> & C;

/** What an action is given. */
export type RouteContext<R extends object = object, C extends object = object> = RouteChildrenContext<R, C> & {
  /** Resolves the route's children, or the routes after it when it has none. Return the result to use it. */
  next(): Promise<NextResult<R, C>>;
};

/** What `context.next()` gives. It is empty when nothing has matched. */
export type NextResult<R extends object = object, C extends object = object> = RouteContext<R, C> | null | undefined;

/** Gives a route's children. It may set `context.route.children` instead, and is then not called again. */
export type ChildrenCallback<R extends object = object, C extends object = object> = (
  context: RouteChildrenContext<R, C>,
) => MaybePromise<Route<R, C> | readonly Route<R, C>[] | void>;

/** Where the router is, or where it is going. */
export interface RouterLocation<R extends object = object, C extends object = object> {
  baseUrl: string;
  pathname: string;
  search: string;
  searchParams: URLSearchParams;
  hash: string;
  /** Named parameters by name, and unnamed groups by number. */
  params: IndexedParams;
  /** The matched routes, outermost first. */
  routes: readonly Route<R, C>[];
  /** An element's own route in its `location`, and otherwise the innermost one. */
  route: Route<R, C> | null;
  /** The path that redirected here. */
  redirectFrom?: string;
  /** Builds this location's path, with some parameters replaced if they are given. */
  getUrl(params?: Params): string;
}

type Callback<R extends object, C extends object, Given> = [
  location: RouterLocation<R, C>,
  commands: Given,
  router: Router<R, C>,
];

/** A page element. Its callbacks are listed in the order in which a navigation calls them. */
export interface WebComponentInterface<R extends object = object, C extends object = object> extends HTMLElement {
  /** Set before the element connects, and again after each navigation that keeps it. */
  location?: RouterLocation<R, C>;
  name?: string;
  /** Return `commands.prevent()` to stay on this page. */
  onBeforeLeave?(...given: Callback<R, C, Commands>): MaybePromise<PreventResult | void>;
  /** Return `commands.prevent()` or `commands.redirect(path)` to keep the user out. */
  onBeforeEnter?(...given: Callback<R, C, Commands>): MaybePromise<PreventResult | RedirectResult | void>;
  /** Called when the element has been connected. */
  onAfterEnter?(...given: Callback<R, C, EmptyCommands>): void;
  /** Called just before the element is removed. */
  onAfterLeave?(...given: Callback<R, C, EmptyCommands>): void;
}

/** Why a path gave no page. */
export interface ResolutionError<R extends object = object, C extends object = object> extends Error {
  /** 404 when no route matched, and 500 when a route's function threw. */
  readonly code?: number;
  readonly context: RouteContext<R, C>;
}

/** The options of `new Router`: Vaadin Router's, and those of `createApp`, such as `scroll`, `focus` and `modules`. */
export interface RouterOptions<R extends object = object, C extends object = object> extends Omit<
  AppConfig,
  'history' | 'root' | 'links'
> {
  /** The folder that the app lives in, with a trailing slash. By default it is that of `<base href>`. */
  readonly baseUrl?: string;
  /** Your own fields, which every action finds in its context. */
  readonly context?: Partial<RouteContext<R, C>>;
  /** Gives an element or a redirect in place of a page that was not found, or whose action threw. */
  readonly errorHandler?: (error: unknown) => ActionResult;
}

/** Shows the elements of the routes that match the URL in an outlet. */
export interface Router<R extends object = object, C extends object = object> {
  /** The kit's app underneath, for listeners, blockers, services and the rest. The router starts it. */
  readonly app: App;
  readonly baseUrl: string;
  /** The location of the current page. */
  location: RouterLocation<R, C>;
  /** Settles as the latest navigation does. */
  ready: Promise<RouterLocation<R, C>>;
  getOutlet(): Element | DocumentFragment | null | undefined;
  /** Chooses the node whose children the pages are. */
  setOutlet(outlet?: Element | DocumentFragment | null): void;
  /** A copy of the list of top-level routes. */
  getRoutes(): readonly Route<R, C>[];
  /** Replaces the table, and shows the page for the current URL unless `skipRender` is true. */
  setRoutes(routes: Route<R, C> | readonly Route<R, C>[], skipRender?: boolean): Promise<RouterLocation<R, C>>;
  /** Empties the table. The current page stays. */
  removeRoutes(): void;
  /** Shows the page for a path. The address bar changes only when `shouldUpdateHistory` is true. */
  render(target: string | ResolveContext, shouldUpdateHistory?: boolean): Promise<RouterLocation<R, C>>;
  /** Runs the actions for a path and gives the outcome. It shows nothing and follows no redirect. */
  resolve(target: string | ResolveContext): Promise<RouteContext<R, C>>;
  /** Follows links, Back, Forward and `Router.go` again. A new router does so already. */
  subscribe(): void;
  /** Stops following them, and stops the app. The current elements stay. */
  unsubscribe(): void;
  /** Builds the URL of the route with this `name`, or with this `component` and no name. */
  urlForName(name: string, params?: Params | null): string;
  /** Fills in a pattern, and puts the base in front of it. */
  urlForPath(path: string, params?: Params | null): string;
}

/** Fired on the window when a navigation is about to show its page. */
export type VaadinRouterLocationChangedEvent<R extends object = object, C extends object = object> = CustomEvent<{
  readonly router: Router<R, C>;
  readonly location: RouterLocation<R, C>;
}>;

/** Fired on the window when a navigation has failed. */
export type VaadinRouterErrorEvent<R extends object = object, C extends object = object> = CustomEvent<
  RouteContext<R, C> & { readonly router: Router<R, C>; readonly error: ResolutionError<R, C> }
>;

/** Fired on the window to ask for a navigation. A router that takes it prevents the event's default. */
export type VaadinRouterGoEvent = CustomEvent<ResolveContext>;

declare global {
  interface WindowEventMap {
    'vaadin-router-location-changed': VaadinRouterLocationChangedEvent;
    'vaadin-router-error': VaadinRouterErrorEvent;
    'vaadin-router-go': VaadinRouterGoEvent;
  }
}
