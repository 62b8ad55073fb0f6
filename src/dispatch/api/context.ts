import type { HeadHelpers } from '../../head/helpers.js';
import type { RouteMatch, RouteName, RouteParams, TreeRouteStack } from '../../routing/index.js';
import type { SharesChain } from '../../routing/types/name-checks.js';
import type { RouteData, RouteSearch } from '../../routing/types/route-types.js';
import type { CurrentRoute } from './current-route.js';
import type { FactoryContext, Trigger } from './registries.js';
import type { Forward, HttpError, Redirect, RedirectOptions } from './results.js';
import type { UrlBuilder } from './url-builder.js';

/** A `load` that returns a result ends the navigation, so nothing ever reads one. */
type Loaded<Route extends string> = Exclude<RouteData<Route>, Redirect | Forward | HttpError>;

// These two are not methods of Context. The compiler looks up the route names as soon as a method that mentions them is
// destructured, and inside `defineRoutes` that makes the table's type circular.
interface ReadLoaded<Name> {
  <Route extends RouteName>(route: Route & SharesChain<Route, Name>): Loaded<Route>;
}

interface AwaitLoaded<Name> {
  <Route extends RouteName>(route: Route & SharesChain<Route, Name>): Promise<Loaded<Route>>;
}

/** Which way a navigation moves through the history. */
export type Direction = 'forward' | 'back' | 'none';

/** Wraps a page's content. */
export type Layout = (content: unknown, context: Context) => unknown;

/** A function with no parameters that imports a module whose `default` or `layout` export is the layout. */
export type LazyLayout = () => Promise<{ default: Layout } | { layout: Layout }>;

/** What an action, a layout, a loader and a listener are given. Name the route to type `params` and `search`. */
export interface Context<Name extends RouteName = never> extends HeadHelpers, FactoryContext {
  // The template has tsc compare two contexts member by member, so that any route's fits a plain `Context`.
  readonly params: [`${Name}`] extends [never] ? Readonly<Record<string, unknown>> : RouteParams<Name>;
  /** The query, as the `query` schemas of the route and its ancestors have parsed it. */
  readonly search: [Name] extends [never] ? unknown : RouteSearch<Name>;
  readonly query: URLSearchParams;
  /** `null` only where no route matched. */
  readonly match: [Name] extends [never] ? RouteMatch | null : RouteMatch;
  /** The URL that was asked for. */
  readonly location: URL;
  /** `GET`, or the method of a submitted form. */
  readonly method: string;
  /** The data of a submitted form, its submitter's value included. Empty for `GET`. */
  readonly form: FormData;
  /** The button that submitted the form, in the browser. */
  readonly submitter?: HTMLElement | null;
  /** What `navigate` was given as `state`. It comes back with Back, Forward and reload. */
  readonly state: unknown;
  /** `forward` for a new entry or Forward, `back` for Back, and `none` for the first page, a replace or a refresh. */
  readonly direction: Direction;
  /**
   * Pass it to `fetch`. It aborts when newer work takes over before this page is shown. A submission's aborts only when
   * the app stops.
   */
  readonly signal: AbortSignal;
  /** The current page is running again in place, because data has changed. */
  readonly isRefresh: boolean;
  /** The page is running ahead of a click, to fill the data cache. Nothing of it will be shown. */
  readonly isPreload: boolean;
  /** The page opens over another, as a `dialog` route does. It is `false` after a deep link or a reload, and on a server. */
  readonly isDialog: boolean;
  readonly url: UrlBuilder;
  /** The app's route stack. On a server, it is this request's own. */
  readonly router: TreeRouteStack;
  /** Runs the listeners of a custom event, one after another, with this navigation's context. */
  readonly trigger: Trigger;
  /** The route of this navigation, even while another page is still showing. */
  currentRoute(): CurrentRoute;
  /** Translates a key for this navigation's `locale` parameter. */
  translate(key: string): string;
  /** What a route's `load` gave. It is there in views and layouts; an action awaits `whenLoaded`. */
  loaded: ReadLoaded<Name>;
  /** Waits for a route's `load`, and gives its result. */
  whenLoaded: AwaitLoaded<Name>;
  /** A value that `setParam` has handed on, or else the route's parameter of that name. */
  getParam(name: string, fallback?: unknown): unknown;
  /** Hands a value on to later listeners, the action and the layouts. */
  setParam(name: string, value: unknown): void;
  /** Replaces every layout for this page. `null` turns them off. */
  layout(layout: Layout | LazyLayout | null): void;
  /** Sets the status that a server answers with and a log records. */
  setStatus(status: number): void;
  /**
   * Marks all data stale, as every submission does. Call it in a GET action that changes something, such as signing out.
   *
   * With `only`, just the queries under those keys are fetched again, and just the loads that have read them run again.
   * In the action of a submission, that takes the place of marking everything stale.
   *
   * @example context.invalidate({ only: [['comments', id]] });
   */
  invalidate(options?: { readonly only?: readonly (readonly unknown[])[] }): void;
  /** Return or throw it to go to another URL. It leaves no history entry behind. */
  redirect(url: string, options?: RedirectOptions): Redirect;
  /** Return or throw it to run another controller at this URL. The action is `index` unless `params` names one. */
  forward(controller: string, params?: Readonly<Record<string, unknown>>): Forward;
  /** Return or throw it to show the 404 view. */
  notFound(): HttpError;
}
