// One element that a route has named: its properties, and the place where its child route appears.
import { noChange, nothing, render, type LitElement, type PropertyPart, type RootPart } from 'lit';
import type { Context } from '../../dispatch/api/context.js';
import { hasChildren } from '../../dispatch/stages/route-pages.js';
import type { Visit } from '../../dispatch/state.js';
import type { RouteNode } from '../../routing/route-node.js';
import { elementTemplate, propsOf, type Props } from '../../view/page-element.js';
import { ancestry, renderAt, rootOf, scope } from '../../view/scope.js';
import { checkPageElement } from './check-page-element.js';
import { connectedOutlets } from './route-outlet.js';
import { withPart } from './with-part.js';

/** What one visit gives a route's element. */
export interface ElementPage {
  readonly route: RouteNode;
  readonly visit: Visit;
  readonly context: Context;
  readonly key: string;
  readonly props: Props;
  /** The rank of the element's head entries, where it is a parent. */
  readonly rank?: number;
  /** The content of the child route, or Lit's `nothing`. */
  readonly child: unknown;
}

/** Not every element is a Lit element. */
type Host = HTMLElement & Partial<Pick<LitElement, 'addController' | 'renderRoot'>> & Record<string, unknown>;

/** Whether a child that is put in an element's light DOM can be seen there. An error view asks for no named slot. */
function hasSlot(element: Host, isErrorPage: boolean): boolean {
  const root = element.renderRoot ?? element.shadowRoot;
  if (!root) return element.isConnected && !element.firstElementChild;
  // Only a Lit element tells when it has rendered, so any other may get its slot later.
  if (!element.addController && !isErrorPage) return true;
  return root !== element && !!root.querySelector(isErrorPage ? 'slot:not([name])' : 'slot');
}

export class PageElement {
  /** Set in the first render, before the element connects. */
  declare element: Host;
  /** The element was made for this page, and not kept from the page before. */
  isNew = true;
  /** Where the child is, unless it is in `outlet`: in the element's light DOM, or after the element. */
  declare place?: 'slot' | 'after';
  declare outlet?: HTMLElement;
  declare outletPart?: RootPart;
  /** For each property that the route has set: the value that it gave, and the one that the element had before. */
  readonly #given = new Map<string, { value: unknown; initial: unknown }>();

  constructor(
    public page: ElementPage,
    public isConnected: boolean,
    private readonly redraw: (template: unknown) => void,
  ) {}

  template(): unknown {
    const { route, child } = this.page;
    return elementTemplate(
      route.definition.element as string,
      withPart(noChange, (part) => this.#attach((part as PropertyPart).element as Host)),
      this.place === 'slot' ? child : nothing,
      this.place === 'after' ? child : nothing,
    );
  }

  /** Gives the element to the next page that has its key. Returns the template to render. */
  update(page: ElementPage): unknown {
    this.page = page;
    this.isNew = false;
    this.#setProps(page.props);
    this.#choosePlace();
    this.#fillOutlet();
    return this.template();
  }

  /** Follows the template that the element is in. */
  setConnected(isConnected: boolean): void {
    this.isConnected = isConnected;
    this.placeChild();
  }

  /** Moves the child if the element has got a better place for it, or has lost the one that it had. */
  placeChild(): void {
    const { place, outlet } = this;
    if (this.isConnected) this.#choosePlace();
    if (this.place !== place) renderAt(this.element, () => this.redraw(this.template()));
    if (this.outlet !== outlet) this.#fillOutlet();
    this.outletPart?.setConnected(this.isConnected && !!this.outlet?.isConnected);
  }

  #attach(element: Host): void {
    const isAttached = !!this.element;
    this.element = element;
    if (__DEV__) checkPageElement(this);
    if (isAttached) return;
    (scope.pageElements ??= new WeakMap()).set(element, this);
    this.#setProps(this.page.props);

    const controller = { hostUpdated: () => this.placeChild() };
    if (element.addController) return element.addController(controller);
    void customElements.whenDefined(element.localName).then(() => {
      // An element that is defined late declares its properties only now.
      if (!this.page.route.definition.props) this.#setProps(propsOf(this.page.route, this.page.context));
      element.addController?.(controller);
      this.placeChild();
    });
  }

  /** A property that has no value now keeps the element's own default, or gets that default back. */
  #setProps(props: Props): void {
    const { element } = this;
    for (const [name, { initial }] of this.#given) {
      if (props[name] !== undefined) continue;
      element[name] = initial;
      this.#given.delete(name);
    }
    for (const [name, value] of Object.entries(props)) {
      const given = this.#given.get(name);
      if (value === given?.value) continue;
      this.#given.set(name, { initial: element[name], ...given, value });
      element[name] = value;
    }
  }

  #choosePlace(): void {
    const { route, visit } = this.page;
    if (!hasChildren(route)) return;
    const { outlet: before, outletPart } = this;
    // The outlet in use comes first, also while it is out of the document together with the element.
    this.outlet = [before, ...connectedOutlets].find((each) => each && parentOfOutlet(each) === this);
    if (before && outletPart && before !== this.outlet) {
      this.outletPart = undefined;
      render(nothing, before);
    }

    const isErrorPage = !!visit.page.failure;
    const staysInSlot = this.place === 'slot' && !isErrorPage;
    if (this.outlet) this.place = undefined;
    else if (staysInSlot || hasSlot(this.element, isErrorPage)) this.place = 'slot';
    else this.place = isErrorPage ? 'after' : undefined;
  }

  #fillOutlet(): void {
    const { outlet } = this;
    // Hydration takes over what a server has put in the outlet.
    if (!outlet || outlet.hasAttribute('defer-hydration')) return;
    this.outletPart = renderAt(outlet, () => render(this.page.child, outlet));
  }
}

/** The route elements around a node, innermost first. */
export function pageElementsAround(node: Node | null | undefined): PageElement[] {
  const { pageElements } = scope;
  return pageElements ? ancestry(node).flatMap((each) => (pageElements.get(each) as PageElement) ?? []) : [];
}

/** The route element that has rendered an outlet, at any depth. An outlet that its child has rendered is not its own. */
export function parentOfOutlet(outlet: Element): PageElement | undefined {
  const [parent] = pageElementsAround(outlet);
  if (!parent) return undefined;
  const around = ancestry(outlet);
  const between = around.slice(1, around.indexOf(parent.element)) as Element[];
  const isInChild =
    between.some(({ localName }) => localName === 'route-outlet') ||
    (parent.place === 'slot' && !(between.at(-1) instanceof ShadowRoot));
  return isInChild || rootOf(outlet) !== rootOf(parent.element) ? undefined : parent;
}
