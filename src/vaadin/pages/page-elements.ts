import type { ChainItem, Router } from '../types.js';
import { animateChange } from './animate.js';
import { chainAfter, locateElements, planChange, runAfterCallbacks, type Change } from './lifecycle.js';
import type { Place } from './location.js';
import type { Outlet } from './outlet.js';

const elementsOf = (chain: readonly ChainItem[]): HTMLElement[] => chain.flatMap(({ element }) => element ?? []);

/** All that an outlet holds, apart from comments, which Lit may be using to keep its place. */
const contentOf = (outlet: Outlet): ChildNode[] =>
  [...outlet.childNodes].filter((node) => node.nodeType !== node.COMMENT_NODE);

/** The page elements that a router has on the screen, each inside the one before. */
export class PageElements {
  readonly #router: Router;
  #chain: readonly ChainItem[] = [];
  #kept = 0;
  /** The nodes that have been replaced, and stay only while they are animated. */
  #leaving: ChildNode[] = [];

  constructor(router: Router) {
    this.#router = router;
  }

  /** The elements, innermost first. */
  get fromInside(): HTMLElement[] {
    return elementsOf(this.#chain).reverse();
  }

  /** The elements around the innermost one that the last change has brought, innermost first. */
  get newParents(): HTMLElement[] {
    return elementsOf(this.#chain.slice(this.#kept)).reverse().slice(1);
  }

  get #top(): HTMLElement | undefined {
    return this.fromInside.at(-1);
  }

  /** Works out which of the elements can stay at a new place. */
  plan(place: Place): Change {
    const change = planChange(this.#chain, place);
    const isInOutlet = this.#top?.parentNode === this.#router.getOutlet();
    return isInOutlet ? change : { ...change, kept: 0 };
  }

  /** Puts the new elements in and takes the old ones out. It gives a promise while an animation delays the removal. */
  swap(outlet: Outlet, change: Change): Promise<unknown> | undefined {
    this.#removeLeaving();
    const { place, from, to, kept } = change;
    this.#chain = chainAfter(change);
    this.#kept = kept;
    const staying = this.#chain.slice(0, kept);
    locateElements(this.#router, place, staying);

    const elements = elementsOf(this.#chain);
    const entering = elementsOf(to.slice(kept));
    const [replaced, replacedChild] = elementsOf(from.slice(kept));
    // A parent element may have light DOM of its own, so only the outlet is emptied of other content.
    const others = elementsOf(staying).length ? [] : contentOf(outlet);
    const leaving = [...new Set([...others, ...(replaced ? [replaced] : [])])].filter(
      (node) => !elements.includes(node as HTMLElement),
    );
    this.#leaving = leaving;
    // An action may return the same element again, and that must not bring its former child along.
    const formerChildren = elementsOf(from).filter(
      (old) => !elements.includes(old) && entering.includes(old.parentNode as HTMLElement),
    );
    leaving.push(...formerChildren);
    const animated = leaving.find((node) => node instanceof Element);
    // Vaadin Router disconnects the child before its parent, and `disconnectedCallback`s may depend on that.
    if (replacedChild && !elements.includes(replacedChild)) leaving.unshift(replacedChild);

    let animation: Promise<unknown> | undefined;
    try {
      for (const [depth, element] of elements.entries()) {
        const parent = elements[depth - 1] ?? outlet;
        if (entering.includes(element) || !parent.contains(element)) parent.append(element);
      }
      runAfterCallbacks(this.#router, change);
      const option = to.findLast(({ route }) => route.animate)?.route.animate;
      animation = animateChange(option, animated, entering[0]);
    } finally {
      if (!animation) this.#removeLeaving();
    }
    return animation?.then(() => this.#leaving === leaving && this.#removeLeaving());
  }

  /** Empties the outlet, with no callbacks. */
  clear(outlet: Outlet | null | undefined): void {
    this.#removeLeaving();
    this.#top?.remove();
    this.#chain = [];
    for (const node of outlet ? contentOf(outlet) : []) node.remove();
  }

  #removeLeaving(): void {
    for (const node of this.#leaving.splice(0)) node.remove();
  }
}
