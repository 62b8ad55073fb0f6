import { problem } from '../../diagnostics/problem.js';
import type { HeadHelpers } from '../../head/helpers.js';
import type { RouteMatch, RouteName, RouteParams } from '../../routing/index.js';
import type { RouteData, RouteSearch } from '../../routing/types/route-types.js';
import type { Layout, LazyLayout } from '../api/config.js';
import { currentRouteOf, type CurrentRoute } from './current-route.js';
import type { Load } from '../stages/loads.js';
import { headHelpersFor } from './page-head.js';
import type { FactoryContext } from '../api/registries.js';
import { Forward, notFound, Redirect, type HttpError, type RedirectOptions } from '../api/results.js';
import { buildUrl, type BuildArguments, type UrlBuilder } from './url-builder.js';
import { translateFor, type Visit } from './visit.js';

/** A `load` that returns a result ends the navigation, so nothing ever reads one. */
type Loaded<Route extends string> = Exclude<RouteData<Route>, Redirect | Forward | HttpError>;

/** What an action, a layout, a loader and a listener are given. Name the route to type `params` and `search`. */
export interface Context<Name extends RouteName = never> extends HeadHelpers, FactoryContext {
  readonly params: [Name] extends [never] ? Readonly<Record<string, unknown>> : RouteParams<Name>;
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
  /** Aborts when a newer navigation takes over before this page is shown. Pass it to `fetch`. */
  readonly signal: AbortSignal;
  readonly url: UrlBuilder;
  currentRoute(): CurrentRoute;
  /** Translates a key for this navigation's `locale` parameter. */
  translate(key: string): string;
  /** What a route's `load` gave. It is there in views and layouts; an action awaits `whenLoaded`. */
  loaded<Route extends RouteName>(route: Route): Loaded<Route>;
  whenLoaded<Route extends RouteName>(route: Route): Promise<Loaded<Route>>;
  /** A value that `setParam` has handed on, or else the route's parameter of that name. */
  getParam(name: string, fallback?: unknown): unknown;
  /** Hands a value on to later listeners, the action and the layouts. */
  setParam(name: string, value: unknown): void;
  /** Replaces every layout for this page. `null` turns them off. */
  layout(layout: Layout | LazyLayout | null): void;
  /** Sets the status that a server answers with and a log records. */
  setStatus(status: number): void;
  /** Return or throw it to go to another URL. It leaves no history entry behind. */
  redirect(url: string, options?: RedirectOptions): Redirect;
  /** Return or throw it to run another controller at this URL. The action is `index` unless `params` names one. */
  forward(controller: string, params?: Readonly<Record<string, unknown>>): Forward;
  /** Return or throw it to show the 404 view. */
  notFound(): HttpError;
}

function loadOf(visit: Visit, route: string, mustBeDone?: boolean): Load {
  const load = visit.loads.get(route);
  if (!load || (mustBeDone && !load.isDone)) throw problem('not-loaded', `The load of "${route}" has not run`);
  return load;
}

export function contextOf(visit: Visit): Context {
  const { kernel, dispatched: match, url, shared } = visit;
  return {
    params: match?.params ?? {},
    search: visit.search,
    query: new URLSearchParams(url.search),
    match,
    location: url,
    method: visit.method,
    form: visit.form ?? new FormData(),
    submitter: visit.submitter,
    state: visit.state,
    signal: visit.signal,
    url: (...args: BuildArguments) => buildUrl(visit, ...args),
    currentRoute: () => currentRouteOf(() => visit),
    translate: (key) => translateFor(visit, key),
    loaded: (route) => loadOf(visit, route, true).value as never,
    whenLoaded: (route) => loadOf(visit, route).promise as never,
    getParam: (name, fallback) => (shared.has(name) ? shared.get(name) : (match?.getParam(name) ?? fallback)),
    setParam: (name, value) => void shared.set(name, value),
    layout: (layout) => void (visit.layout = layout),
    setStatus: (status) => void (visit.status = status),
    redirect: (target, options) => new Redirect(target, options),
    forward: (controller, params) => new Forward(controller, params),
    notFound: () => notFound('not-found'),
    // Last, because an engine adds every member that follows a spread one at a time.
    ...kernel.container,
    ...headHelpersFor(visit.head, () => visit),
  };
}
