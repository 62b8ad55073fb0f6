// A stretch of DOM that outlives the page that rendered it. It moves between the document and a fragment of its own.
import { nothing, render, type ChildPart, type RootPart } from 'lit';
import { clearPart, getCommittedValue, insertPart, setCommittedValue } from 'lit/directive-helpers.js';
import type { Visit } from '../../dispatch/state.js';
import { elementsRendered, findDeep } from '../dom.js';
import { visitsByRoot } from '../page-places.js';

/**
 * A browser forgets the scroll position of an element that leaves the document. All regions share this record, because
 * a region inside another is hidden only after the outer one has taken it out of the document.
 */
const scrollPositions = /* @__PURE__ */ new WeakMap<Element, ScrollToOptions>();

function saveScrollPosition(element: Element): void {
  const { scrollLeft: left, scrollTop: top } = element;
  if (left || top) scrollPositions.set(element, { left, top, behavior: 'instant' });
}

function restoreScrollPosition(element: Element): void {
  const position = scrollPositions.get(element);
  if (!position || !element.isConnected) return;
  element.scrollTo(position);
  scrollPositions.delete(element);
}

/** A region is rendered as a list of one item, because Lit gives each item a part that can be moved. */
function itemsIn(container: ChildPart): ChildPart[] {
  const value = getCommittedValue(container);
  return Array.isArray(value) ? value : [];
}

function empty(container: ChildPart): void {
  clearPart(container);
  setCommittedValue(container, []);
}

/** The elements at the top of a part, or `undefined` if Lit has taken the part's nodes apart. */
function topElementsOf({ startNode, endNode }: ChildPart): Element[] | undefined {
  const elements: Element[] = [];
  for (let node = startNode; node; node = node.nextSibling) {
    if (node === endNode) return elements;
    if (node instanceof Element) elements.push(node);
  }
  return undefined;
}

function withDescendants(element: Element): Element[] {
  const all = [element];
  const collect = (found: Element): false => {
    all.push(found);
    return false;
  };
  findDeep(element, '*', collect);
  findDeep(element.shadowRoot, '*', collect);
  return all;
}

/** A dialog that is merely detached stays `open`, and would come back as a dialog that is not modal. */
function closeIfOpen(element: Element): void {
  if (element.matches('dialog[open]')) (element as HTMLDialogElement).close();
  if ((element as HTMLElement).popover && element.matches(':popover-open')) (element as HTMLElement).hidePopover();
}

export class Region {
  /** `clear()` was called while the region was visible, so it must not come back once it has gone. */
  isDiscarded: boolean = false;
  /** The part that shows the region, while it is visible. */
  #container?: ChildPart;
  #holder?: RootPart;
  #scrolled: Element[] = [];

  /** `visit` is the one that last rendered the region. While the region is hidden, helpers in it answer for that visit. */
  constructor(public visit: Visit) {}

  isIn(container: ChildPart): boolean {
    return this.#container === container;
  }

  /** Moves the region's DOM, if it has any yet, into a part. Lit then updates that DOM instead of making it anew. */
  showIn(container: ChildPart): void {
    if (this.isIn(container)) return;
    this.hide();
    this.#container = container;
    const item = this.#holder && itemsIn(this.#holder).pop();
    if (item || itemsIn(container).length) empty(container);
    if (!item) return;
    insertPart(container, undefined, item);
    setCommittedValue(container, [item]);
    // The region can scroll only once the elements around it have rendered their slots.
    void elementsRendered().then(() => this.#scrolled.forEach(restoreScrollPosition));
  }

  /** Takes the region out of the document, and disconnects the directives in it. */
  hide(): void {
    const container = this.#container;
    this.#container = undefined;
    const item = container && itemsIn(container).pop();
    const elements = item && topElementsOf(item)?.flatMap(withDescendants);
    if (!item || !elements) return;

    elements.forEach(saveScrollPosition);
    this.#scrolled = elements.filter((element) => scrollPositions.has(element));
    elements.forEach(closeIfOpen);

    this.#holder ??= render(nothing, document.createDocumentFragment());
    const holder = this.#holder;
    visitsByRoot.set(holder.parentNode, this.visit);
    // Lit tells directives only of a change, so the holder disconnects after it has taken the item.
    holder.setConnected(true);
    setCommittedValue(holder, [item]);
    insertPart(holder, undefined, item);
    holder.setConnected(false);
  }
}
