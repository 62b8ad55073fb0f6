import { html, LitElement, nothing, type PropertyDeclarations } from 'lit';
import { preloadCode } from '../../dispatch/stages/preload.js';
import { buildUrl, stickyParamsOf } from '../../dispatch/visit/url-builder.js';
import type { Visit } from '../../dispatch/visit/visit.js';
import type { RouteName, UrlOptions, UrlParams } from '../../routing/index.js';
import { findVisit, scope } from '../../view/scope.js';
import { checkLinkAttributes } from './check-markup.js';
import { activityOf, type LinkActivity, type LinkTarget } from '../links/link-state.js';

const connectedLinks = /* @__PURE__ */ new Set<RouteLink>();
let viewportObserver: IntersectionObserver | undefined;
// What every link's URL depends on, apart from its own properties.
let sharedInputs: string | undefined;

// A template makes a new object on each render; the link changes only when its contents do.
const contentsOf = (value: unknown): string => JSON.stringify(value instanceof URLSearchParams ? [...value] : value);
const byContents = {
  type: Object,
  hasChanged: (value: unknown, old: unknown) => contentsOf(value) !== contentsOf(old),
};

/**
 * A real link to a named route.
 *
 * @element route-link
 * @attr active - Set by the link while its route, or a descendant, is the current one.
 * @attr current - Set by the link while it leads to the very page on show.
 * @slot - The link's content.
 * @csspart link - The `<a>` element.
 */
export class RouteLink<Name extends RouteName = RouteName> extends LitElement {
  static override properties: PropertyDeclarations = {
    route: {},
    params: byContents,
    query: byContents,
    fragment: {},
    reuse: { type: Boolean },
    replace: { type: Boolean },
    preload: {},
    keepScroll: { type: Boolean, attribute: 'keep-scroll' },
    keepFocus: { type: Boolean, attribute: 'keep-focus' },
  };

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The route's name. Without one, the link is to the current route. */
  declare route?: Name | null;
  /** The route's parameters. The attribute takes JSON. */
  declare params?: Partial<UrlParams<Name>>;
  /** The query. The attribute takes JSON. */
  declare query?: UrlOptions<Name>['query'];
  /** The fragment, without its `#`. */
  declare fragment?: string;
  /** Starts from the current route's parameters. */
  declare reuse?: boolean;
  /** Replaces the history entry instead of adding one. */
  declare replace?: boolean;
  /** When the route's code is fetched: on hover, focus or touch (`intent`, the default), in the viewport, or never. */
  declare preload?: 'intent' | 'viewport' | 'none';
  /** Leaves the scroll position as it is. */
  declare keepScroll?: boolean;
  /** Leaves the focus where it is. */
  declare keepFocus?: boolean;

  #href?: string;
  #activity: LinkActivity;
  #preloadedHref?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    connectedLinks.add(this as RouteLink);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedLinks.delete(this as RouteLink);
    viewportObserver?.unobserve(this);
  }

  /** Returns whether anything has changed. */
  #resolve(visit: Visit, mayHaveMoved: boolean): boolean {
    const [href, activity] = [this.#href, this.#activity];
    const target = this as LinkTarget;
    this.#activity = undefined;
    if (mayHaveMoved) {
      this.#href = undefined;
      this.#href = buildUrl(visit, target.route, target.params, target);
    }
    if (this.#href) this.#activity = activityOf(visit, target);
    return href !== this.#href || activity !== this.#activity;
  }

  /** @internal */
  followPage(visit: Visit, haveSharedInputsChanged: boolean): void {
    if (this.isUpdatePending) return;
    try {
      if (!this.#resolve(visit, haveSharedInputsChanged || this.reuse || !this.route)) return;
    } catch {
      // The update meets the same error, and reports it.
    }
    this.requestUpdate();
  }

  /** @internal */
  preloadOnce(): void {
    const kernel = scope.findKernel();
    if (this.preload === 'none' || this.#href === this.#preloadedHref) return;
    if (kernel && this.#href && !isSavingData()) preloadCode(kernel, (this.#preloadedHref = this.#href));
  }

  protected override willUpdate(): void {
    if (__DEV__ && !this.hasUpdated) checkLinkAttributes(this as RouteLink);
    const visit = findVisit();
    try {
      if (visit) this.#resolve(visit, true);
    } catch (error) {
      visit!.kernel.environment.report(error);
    }
    this.toggleAttribute('active', !!this.#activity);
    this.toggleAttribute('current', this.#activity === 'current');
  }

  protected override render(): unknown {
    return html`<a part="link" href=${this.#href ?? nothing} aria-current=${this.#activity === 'current' ? 'page' : nothing}><slot></slot></a>`;
  }

  protected override updated(): void {
    viewportObserver?.unobserve(this);
    if (this.preload !== 'viewport' || !this.isConnected) return;
    viewportObserver ??= new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) if (isIntersecting) (target as RouteLink).preloadOnce();
    });
    viewportObserver.observe(this);
  }
}

export function isSavingData(): boolean {
  return !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
}

/** Re-renders the links whose URL or state differs on this page. */
export function updateLinks(visit: Visit, isNewApp?: boolean): void {
  const { router } = visit.kernel;
  const inputs = contentsOf([router.revision, router.defaultParams, stickyParamsOf(visit)]);
  for (const link of connectedLinks) link.followPage(visit, isNewApp || inputs !== sharedInputs);
  sharedInputs = inputs;
}

declare global {
  interface HTMLElementTagNameMap {
    'route-link': RouteLink;
  }
}
