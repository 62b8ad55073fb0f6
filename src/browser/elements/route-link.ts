import { html, LitElement, nothing, type PropertyDeclarations } from 'lit';
import type { Visit } from '../../dispatch/state.js';
import type { RouteName, UrlOptions, UrlParams } from '../../routing/index.js';
import { findKernel, findVisit } from '../../view/scope.js';
import { connectedLinks, contentsOf, watchViewport } from '../links/connected-links.js';
import { onLinkClick } from '../links/link-events.js';
import { activityOf, hrefOf, type LinkActivity, type LinkTarget } from '../links/link-state.js';
import { preload } from '../links/preload.js';
import { checkLinkAttributes } from './check-markup.js';

const byContents = {
  type: Object,
  hasChanged: (value: unknown, old: unknown) => contentsOf(value) !== contentsOf(old),
};

/** A list of query keys. Its attribute separates them with spaces. */
const keyList = { ...byContents, converter: (text: string | null) => text?.split(/\s+/).filter(Boolean) };

// For lit-analyzer alone, which cannot read a type that depends on a type parameter, and does not see `properties` in a
// declaration file. It merges this with the class, and what comes first wins.
/**
 * A real link to a named route.
 *
 * @element route-link
 * @attr route
 * @attr params
 * @attr query
 * @attr fragment
 * @attr reuse
 * @attr exact
 * @attr compare-query
 * @attr ignore-query
 * @attr replace
 * @attr preload
 * @attr {boolean} keep-scroll
 * @attr {boolean} reset-scroll
 * @attr {boolean} keep-focus
 */
export interface RouteLinkInTemplates {
  route?: RouteName | null;
  params?: object | string;
  query?: object | string;
}

/**
 * A real link to a named route.
 *
 * @element route-link
 * @attr active - Set by the link while its route, or a descendant, is the current one.
 * @attr current - Set by the link while it leads to the current page itself.
 * @slot - The link's content.
 * @csspart link - The `<a>` element.
 *
 * @example html`<route-link route="blog/post" .params=${{ id: 7 }}>Read on</route-link>`
 */
export class RouteLink<Name extends RouteName = RouteName> extends LitElement {
  static override properties: PropertyDeclarations = {
    route: {},
    params: byContents,
    query: byContents,
    fragment: {},
    reuse: { type: Boolean },
    exact: { type: Boolean },
    compareQuery: { ...keyList, attribute: 'compare-query' },
    ignoreQuery: { ...keyList, attribute: 'ignore-query' },
    replace: { type: Boolean },
    preload: {},
    keepScroll: { type: Boolean, attribute: 'keep-scroll' },
    resetScroll: { type: Boolean, attribute: 'reset-scroll' },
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
  /** Is active only on its own page, and only when the query is the same as well. */
  declare exact?: boolean;
  /** Is active only when these keys of the query are the same on the page. The attribute separates them with spaces. */
  declare compareQuery?: readonly string[];
  /** Is active only when all keys of the query but these are the same on the page. The attribute separates them with spaces. */
  declare ignoreQuery?: readonly string[];
  /** Replaces the history entry instead of adding one. */
  declare replace?: boolean;
  /** When the route's code is fetched: on hover, focus or touch (`intent`, the default), in the viewport, or never. */
  declare preload?: 'intent' | 'viewport' | 'none';
  /** Leaves the scroll position as it is. */
  declare keepScroll?: boolean;
  /** Scrolls to the top even when only the query changes. */
  declare resetScroll?: boolean;
  /** Leaves the focus where it is. */
  declare keepFocus?: boolean;

  #href?: string;
  #activity: LinkActivity;

  constructor() {
    super();
    for (const type of ['pointerover', 'focusin']) this.addEventListener(type, this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connectedLinks.set(this, this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedLinks.delete(this);
    watchViewport(this);
  }

  /** Returns whether anything has changed. */
  #resolve(visit: Visit, mayHaveMoved: boolean): boolean {
    const [href, activity] = [this.#href, this.#activity];
    this.#activity = undefined;
    if (mayHaveMoved) {
      this.#href = undefined;
      this.#href = hrefOf(visit, this as LinkTarget);
    }
    if (this.#href) this.#activity = activityOf(visit, this as LinkTarget);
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
  handleEvent(intent?: Event): void {
    if (this.preload !== 'none') preload(findKernel(this), this.#href, intent);
  }

  protected override willUpdate(): void {
    if (__DEV__ && !this.hasUpdated) checkLinkAttributes(this as RouteLink);
    const visit = findVisit(this);
    try {
      if (visit) this.#resolve(visit, true);
    } catch (error) {
      visit!.kernel.environment.report(error);
    }
    this.toggleAttribute('active', !!this.#activity);
    this.toggleAttribute('current', this.#activity === 'current');
  }

  protected override render(): unknown {
    return html`<a part="link" href=${this.#href ?? nothing} aria-current=${this.#activity === 'current' ? 'page' : nothing} .onclick=${onLinkClick}><slot></slot></a>`;
  }

  protected override updated(): void {
    watchViewport(this, this.preload === 'viewport' && this.isConnected);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'route-link': RouteLink;
  }
}
