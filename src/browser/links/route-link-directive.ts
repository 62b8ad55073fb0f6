import { nothing, type AttributePart } from 'lit';
import { AsyncDirective, directive, PartType, type PartInfo } from 'lit/async-directive.js';
import { problem } from '../../diagnostics/problem.js';
import type { LooseParams } from '../../dispatch/api/url-builder.js';
import type { Visit } from '../../dispatch/state.js';
import type { UrlOptions } from '../../routing/index.js';
import { findKernel, findVisit, scope } from '../../view/scope.js';
import { connectedLinks, contentsOf, watchViewport, type LiveLink } from './connected-links.js';
import { onLinkClick } from './link-events.js';
import { LinkMarks } from './link-marks.js';
import { activityOf, hrefOf, type LinkActivity, type LinkTarget } from './link-state.js';
import { preload } from './preload.js';
import type { LinkBuilder, LinkOptions } from './route-link-types.js';
import { serverLinks } from './server-links.js';

type Arguments = [route: string | null, params?: LooseParams, options?: UrlOptions & LinkOptions];

const classesOf = ({ activeClass = 'active' }: LinkOptions): string => activeClass;

class RouteLinkDirective extends AsyncDirective {
  readonly #isAttribute: boolean;
  #element!: Element;
  #marks!: LinkMarks;
  #link!: LiveLink & LinkTarget & LinkOptions;
  #inputs?: string;
  #href?: string;
  #activity: LinkActivity;

  constructor(part: PartInfo) {
    super(part);
    const isBound = (part.type === PartType.ATTRIBUTE || part.type === PartType.PROPERTY) && !part.strings;
    if (!isBound) throw problem('misplaced-link', 'routeLink() is not the whole value of an attribute');
    this.#isAttribute = part.type === PartType.ATTRIBUTE || part.tagName.toLowerCase() === 'a';
  }

  // Only a server calls render().
  render(...args: Arguments): unknown {
    this.#take(args);
    this.#resolve(findVisit(), true);
    const [href, activity] = [this.#href, this.#activity];
    const note = href && activity && this.#isAttribute && serverLinks.note?.(classesOf(this.#link), activity);
    return note ? href + note : (href ?? nothing);
  }

  override update({ element }: AttributePart, args: Arguments): unknown {
    const [route, params, options] = args;
    const inputs = contentsOf([route, params, options, contentsOf(options?.query)]);
    // The app tells its links of each new page.
    if (inputs === this.#inputs) return this.#href ?? nothing;
    this.#inputs = inputs;
    this.#take(args);
    if (!this.#element) this.#attach(element);
    if (this.isConnected) this.#register();
    // Which of several apps it belongs to is known only once the template is in its place.
    if (scope.embedded && !element.isConnected) queueMicrotask(() => this.#follow(findVisit(element), true));
    else {
      this.#resolve(findVisit(element), true);
      this.#mark();
    }
    return this.#href ?? nothing;
  }

  protected override reconnected(): void {
    this.#register();
    // Lit may tell of it before the element is back in its place.
    queueMicrotask(() => this.#follow(findVisit(this.#element), true));
  }

  protected override disconnected(): void {
    connectedLinks.delete(this.#element);
    watchViewport(this.#element);
    this.#listen('removeEventListener');
    this.#mark();
  }

  /** The pointer, the focus and the viewport are signs that the link may be followed. */
  handleEvent(event?: Event): void {
    if (event?.type === 'click') onLinkClick.call(this.#element, event as MouseEvent);
    else if (this.#link.preload !== 'none') preload(findKernel(this.#element), this.#href, event);
  }

  #take([route, params, options]: Arguments): void {
    this.#link = {
      ...options,
      route,
      params,
      handleEvent: () => this.handleEvent(),
      followPage: (visit, haveInputsChanged) => this.#follow(visit, haveInputsChanged || options?.reuse || !route),
    };
  }

  #attach(element: Element): void {
    this.#element = element;
    this.#marks = new LinkMarks(element);
    // A template that is in the document at its first update came from a server, and is being hydrated.
    if (element.isConnected) this.#marks.removeServerMarks(classesOf(this.#link));
  }

  #register(): void {
    connectedLinks.set(this.#element, this.#link);
    watchViewport(this.#element, this.#link.preload === 'viewport');
    this.#listen('addEventListener');
  }

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of ['click', 'pointerover', 'focusin']) this.#element[method](type, this);
  }

  #resolve(visit: Visit | undefined, mayHaveMoved: boolean): void {
    const link = this.#link;
    this.#activity = undefined;
    if (!visit) return;
    try {
      if (mayHaveMoved) {
        this.#href = undefined;
        this.#href = hrefOf(visit, link);
      }
      if (this.#href) this.#activity = activityOf(visit, link);
    } catch (error) {
      // One broken link must not take the page down.
      visit.kernel.environment.report(error);
    }
  }

  #follow(visit: Visit | undefined, mayHaveMoved: boolean): void {
    const before = this.#href;
    this.#resolve(visit, mayHaveMoved);
    if (this.#href !== before) this.setValue(this.#href ?? nothing);
    this.#mark();
  }

  #mark(): void {
    const activity = this.isConnected && this.#activity;
    this.#marks.show(activity ? classesOf(this.#link) : '', activity === 'current');
  }
}

/**
 * Makes an `<a>` of your own, or a custom element with an `href`, a link to a route, with an active class,
 * `aria-current` and preloading. It takes what `url` and `<route-link>` take.
 *
 * @example html`<a class="nav-link" href=${routeLink('blog/post', { id }, { exact: true })}>Read on</a>`
 */
export const routeLink: LinkBuilder = /* @__PURE__ */ directive(RouteLinkDirective) as LinkBuilder;
