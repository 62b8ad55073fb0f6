// The router's share of the pipeline. The table and the `onBefore…` callbacks run as a guard, since they may refuse or
// redirect. The elements change at the commit, which also calls the `onAfter…` callbacks.
import { problem } from '../../diagnostics/problem.js';
import { Redirect, type View } from '../../dispatch/api/results.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { customErrorView } from '../../dispatch/visit/failure.js';
import { runBeforeCallbacks, type Change } from '../pages/lifecycle.js';
import { createLocation, type Place } from '../pages/location.js';
import { requireOutlet } from '../pages/outlet.js';
import { PageElements } from '../pages/page-elements.js';
import { localUrl } from '../table/base.js';
import { isRedirect, redirectTarget } from '../table/commands.js';
import { emptyContext, type Resolution } from '../table/resolve.js';
import { OWN_POPSTATE, placeOf } from '../triggers.js';
import type { Router } from '../types.js';
import type { IndexedParams, PreventResult, RedirectResult } from '../values.js';
import type { Mirror } from './mirror.js';
import type { Navigations } from './navigations.js';
import { OwnContent, type ScreenOwner } from './screen.js';

export interface StepsOwner {
  readonly router: Router;
  readonly kernel: Kernel;
  readonly mirror: Mirror;
  readonly navigations: Navigations;
  /** Called first in each commit, when the app has written its history. */
  committed(visit: Visit): void;
}

export class Steps implements ScreenOwner {
  readonly elements: PageElements;
  readonly #owner: StepsOwner;
  /** What each visit's guard has prepared for its commit. */
  readonly #changes = new WeakMap<Visit, Change>();
  /** The visit that the window was last told about. */
  #announced?: Visit;
  /** The outlet holds a template of the kit's, and no page elements. */
  showsTemplate = false;

  constructor(owner: StepsOwner) {
    this.#owner = owner;
    this.elements = new PageElements(owner.router);
  }

  /** The guard of every mirrored route. */
  async enterTable(visit: Visit): Promise<false | Redirect | undefined> {
    const { router, mirror } = this.#owner;
    visit.page.layout = null;
    if (visit.isPreload) return undefined;
    if (visit.isRefresh && !this.showsTemplate) return void this.#keepPage(visit);

    const resolution = (await router.resolve(this.#placeOf(visit))) as Resolution;
    visit.signal.throwIfAborted();
    if (!(resolution.result instanceof HTMLElement)) return this.#obey(visit, resolution.result);

    visit.match = mirror.matchOf(resolution);
    const change = this.elements.plan(resolution);
    const command = await runBeforeCallbacks(router, change, visit.signal);
    if (command) return this.#obey(visit, command);
    requireOutlet(router.getOutlet());
    this.#changes.set(visit, change);
    return undefined;
  }

  /** The view of every mirrored route. */
  viewOf(visit: Visit): View {
    const change = this.#changes.get(visit);
    // The change holds the elements that are leaving, which must not live as long as the new page.
    this.#changes.delete(visit);
    const content = new OwnContent(change && (() => this.#showElements(visit, change)));
    return () => content;
  }

  /** Asks the current elements before one of the kit's own routes replaces them. */
  async leaveTable(visit: Visit): Promise<false | undefined> {
    const { router, mirror, navigations } = this.#owner;
    // A form is never kept from being sent. The elements are asked about the page that it redirects to.
    if (!mirror.isKitRoute(visit) || visit.isPreload || visit.isRefresh || visit.method !== 'GET') return undefined;
    // Each redirect and forward among the kit's routes comes by here, but the user must be asked only once.
    const navigation = navigations.of(visit);
    if (navigation.mayLeaveTable) return undefined;
    const command = await runBeforeCallbacks(router, this.elements.plan(this.#placeOf(visit)), visit.signal);
    navigation.mayLeaveTable = !command;
    return command && false;
  }

  /** Answers a failure of the table with an empty outlet, unless the app has a view for it. */
  viewOfFailure(visit: Visit): View | undefined {
    const { router, mirror, navigations } = this.#owner;
    if (mirror.isKitRoute(visit) || visit.method !== 'GET') return undefined;
    // Back may lead outside the base, to a URL that is another router's business.
    const isForOtherRouter = !visit.match && !navigations.of(visit).extras;
    if (!isForOtherRouter && customErrorView(visit)) return undefined;
    visit.page.layout = null;
    if (isForOtherRouter) {
      this.#keepPage(visit);
      return () => new OwnContent();
    }
    const content = new OwnContent(() => {
      this.showsTemplate = false;
      navigations.of(visit).failure = visit.page.failure;
      this.#showFailure(visit, () => this.elements.clear(router.getOutlet()));
    });
    return () => content;
  }

  /** Takes the elements off the screen, for a page of the kit's own or for an error view. */
  makeWayForTemplate(): void {
    const { router, mirror, kernel } = this.#owner;
    const visit = kernel.current;
    const outlet = this.showsTemplate ? undefined : router.getOutlet();
    this.showsTemplate = true;
    if (visit === this.#announced || (visit.isRefresh && !outlet)) return;
    if (visit.page.failure && !mirror.isKitRoute(visit))
      return this.#showFailure(visit, () => this.elements.clear(outlet));

    const place = { ...this.#placeOf(visit), params: visit.match?.params as IndexedParams | undefined };
    this.#announce(visit, place);
    if (outlet) this.#tolerate(visit, () => this.elements.swap(outlet, this.elements.plan(place)));
  }

  #placeOf(visit: Visit): Place {
    const { extras, redirectFrom } = this.#owner.navigations.of(visit);
    return { ...extras, ...placeOf(visit.url), ...(redirectFrom && { redirectFrom }) };
  }

  /** A refresh leaves the elements alone, and so its visit stands for the page that they belong to. */
  #keepPage(visit: Visit): void {
    const { match, page } = visit.kernel.current;
    if (match && this.#owner.mirror.isUpToDate(match)) visit.match = match;
    visit.page.errorHead = page.errorHead;
  }

  #obey(visit: Visit, command: PreventResult | RedirectResult): false | Redirect {
    const { router, navigations } = this.#owner;
    if (!isRedirect(command)) {
      if (visit.isFirst) throw problem('first-page-prevented', `The first page, ${visit.url.pathname}, was prevented`);
      return false;
    }
    navigations.of(visit).redirectFrom = command.redirect.from;
    return new Redirect(localUrl(redirectTarget(command, visit.url, router.baseUrl)).href);
  }

  #showElements(visit: Visit, change: Change): void {
    const { router, navigations } = this.#owner;
    this.showsTemplate = false;
    this.#announce(visit, change.place);
    this.#tolerate(visit, () => {
      navigations.of(visit).animation = this.elements.swap(requireOutlet(router.getOutlet()), change);
    });
  }

  /** The page has changed by the time that an `onAfter…` callback throws, so the page stays and the error is told. */
  #tolerate(visit: Visit, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.#owner.navigations.of(visit).failure = { error };
      this.#tellError(visit, error);
    }
  }

  #showFailure(visit: Visit, clear: () => void): void {
    this.#moveTo(visit, placeOf(visit.url));
    clear();
    this.#tellError(visit, visit.page.failure?.error);
  }

  #moveTo(visit: Visit, place: Place): void {
    const { router, navigations } = this.#owner;
    this.#announced = visit;
    this.#owner.committed(visit);
    router.location = createLocation(router.baseUrl, place);
    const hasAddressChanged = location.href !== navigations.of(visit).addressBefore;
    if (hasAddressChanged) dispatchEvent(new PopStateEvent('popstate', { state: OWN_POPSTATE }));
  }

  #announce(visit: Visit, place: Place): void {
    const { router } = this.#owner;
    this.#moveTo(visit, place);
    dispatchEvent(new CustomEvent('vaadin-router-location-changed', { detail: { router, location: router.location } }));
  }

  #tellError(visit: Visit, error: unknown): void {
    const { router } = this.#owner;
    const context = emptyContext({ ...this.#placeOf(visit), resolver: router });
    dispatchEvent(new CustomEvent('vaadin-router-error', { detail: { ...context, router, error } }));
  }
}
