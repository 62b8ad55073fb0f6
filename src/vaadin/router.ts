import type { App } from '../browser/create-app.js';
import { Driver, type Manner } from './kit/driver.js';
import { createLocation } from './pages/location.js';
import { requireOutlet, type Outlet } from './pages/outlet.js';
import { documentBaseUrl, enterBase, localUrl, underBase } from './table/base.js';
import { fillPattern, joinPatterns } from './table/patterns.js';
import { resolvePath } from './table/resolve.js';
import { findNamed, listRoutes } from './table/routes.js';
import { ensureTriggers, placeOf, requestNavigation, setTriggers, traversals } from './triggers.js';
import type { Route, RouteContext, Router, RouterLocation, RouterOptions, VaadinRouterGoEvent } from './types.js';
import type { NavigationTrigger, Params, ResolveContext } from './values.js';

const asContext = (target: string | ResolveContext): ResolveContext =>
  typeof target === 'string' ? { pathname: target } : target;

/** The members are described in the `Router` interface. */
export class VaadinRouter implements Router {
  readonly baseUrl: string;
  location: RouterLocation;
  ready: Promise<RouterLocation>;
  readonly #options: RouterOptions;
  #outlet: Outlet | null | undefined;
  #routes: readonly Route[] = [];
  #isSubscribed = false;
  #madeDriver?: Driver;

  static go(target: string | ResolveContext): boolean {
    return requestNavigation(placeOf(typeof target === 'string' ? new URL(target, localUrl('/')) : target));
  }

  static setTriggers(...triggers: readonly NavigationTrigger[]): void {
    setTriggers(triggers);
  }

  constructor(outlet?: Outlet | null, options: RouterOptions = {}) {
    this.#options = options;
    this.baseUrl = options.baseUrl ?? documentBaseUrl();
    this.location = createLocation(this.baseUrl, { pathname: '' });
    this.ready = Promise.resolve(this.location);
    this.setOutlet(outlet);
    ensureTriggers();
    this.subscribe();
  }

  /** Made on first use, so that it sees an outlet or a base that is set after the constructor. */
  get #driver(): Driver {
    return (this.#madeDriver ??= new Driver(this, this.#options, this.#isSubscribed));
  }

  get app(): App {
    return this.#driver.app;
  }

  getOutlet(): Outlet | null | undefined {
    return this.#outlet;
  }

  setOutlet(outlet?: Outlet | null): void {
    this.#outlet = outlet && requireOutlet(outlet);
  }

  getRoutes(): readonly Route[] {
    return [...this.#routes];
  }

  async setRoutes(routes: Route | readonly Route[], skipRender = false): Promise<RouterLocation> {
    this.#replaceRoutes(listRoutes(routes));
    const isInBase = !!enterBase(this.baseUrl, location.pathname);
    if (!skipRender && isInBase) void this.#show(placeOf(location), 'in-place');
    return this.ready;
  }

  removeRoutes(): void {
    this.#replaceRoutes([]);
  }

  render(target: string | ResolveContext, shouldUpdateHistory = false): Promise<RouterLocation> {
    const context = asContext(target);
    const mayWriteHistory = shouldUpdateHistory && !!enterBase(this.baseUrl, localUrl(context.pathname).pathname);
    return this.#show(context, mayWriteHistory ? 'link' : 'off-history');
  }

  resolve(target: string | ResolveContext): Promise<RouteContext> {
    return resolvePath(this, asContext(target), this.#options);
  }

  subscribe(): void {
    this.#isSubscribed = true;
    addEventListener('vaadin-router-go', this.#onGo);
  }

  unsubscribe(): void {
    this.#isSubscribed = false;
    removeEventListener('vaadin-router-go', this.#onGo);
    this.#madeDriver?.app.stop();
  }

  urlForName(name: string, params?: Params | null): string {
    const pattern = joinPatterns(findNamed(this.#routes, name).chain.map(({ path }) => path));
    return underBase(this.baseUrl, fillPattern(pattern, params, encodeURIComponent));
  }

  urlForPath(path: string, params?: Params | null): string {
    return underBase(this.baseUrl, fillPattern(path, params));
  }

  #replaceRoutes(routes: readonly Route[]): void {
    this.#routes = routes;
    this.#madeDriver?.mirror.update();
  }

  #show({ pathname, search = '', hash = '', ...extras }: ResolveContext, manner: Manner): Promise<RouterLocation> {
    const url = localUrl(pathname);
    if (search) url.search = search;
    if (hash) url.hash = hash;
    this.#driver.show(url, manner, extras);
    return this.ready;
  }

  readonly #onGo = (event: VaadinRouterGoEvent): void => {
    const { detail } = event;
    if (!enterBase(this.baseUrl, localUrl(detail.pathname).pathname)) return;
    event.preventDefault();
    if (!traversals.has(detail) || !this.#driver.followsHistory) void this.#show(detail, 'link');
  };
}
