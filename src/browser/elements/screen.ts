import { render, type ChildPart, type RootPart } from 'lit';
import { problem } from '../../diagnostics/problem.js';
import type { Hooks } from '../../dispatch/state.js';
import { LAYOUT_ELEMENT, VIEW_ELEMENT } from '../../head/entry.js';
import { ancestry, renderAt, rootOf } from '../../view/scope.js';
import { findDeep, report } from '../dom.js';
import { onAbort } from '../listen.js';
import { checkReach } from './check-markup.js';
import { renderElement } from './element-directive.js';
import { parentOfOutlet, pageElementsAround, type PageElement } from './page-element.js';
import { connectedOutlets, outletWatchers } from './route-outlet.js';
import { withPart } from './with-part.js';

/** Where one app shows its pages. */
export interface Screen {
  /** Its `<route-outlet>`, or else the root of an embedded app. */
  readonly outlet: Element | undefined;
  /** Marks off the view's content. */
  wrapView(content: unknown): unknown;
  /** The first match in the view, leaving out the layouts and any app that is embedded there. */
  findInView(selector: string, accept?: (element: HTMLElement) => unknown): HTMLElement | undefined;
  /** Whether a node belongs to the view, at any shadow depth, rather than to a layout or the page around it. */
  isInView(node: Node): boolean;
  /** The rank of the head entries that an element renders at this node. */
  rankAt(node: Node): number;
  /** The route elements that were made for the current page and are around its view, innermost first. */
  newParents(): Element[];
  show(content: unknown): void;
}

const DOCUMENT_POSITION_FOLLOWING = 4;

const follows = (earlier: Node, later: Node): boolean =>
  !!(earlier.compareDocumentPosition(later) & DOCUMENT_POSITION_FOLLOWING);

export function createScreen(root: Element | undefined, hooks: Hooks, signal: AbortSignal): Screen {
  let outlet: Element | undefined;
  // An outlet may connect after the first navigation, inside a shell element, and catches up from this.
  let shownContent: unknown;
  let rootPart: RootPart | undefined;
  let viewPart: ChildPart | undefined;
  let reportedOutlet: Element | undefined;
  let parents: (PageElement | undefined)[] = [];

  const isOwn = (other: Element): boolean => other.isConnected && rootOf(other) === root;
  const isNested = (other: Element): boolean => !!rootPart && ancestry(other).includes(outlet!, 1);
  const viewParent = (): ParentNode | null | undefined => viewPart?.startNode?.parentNode;

  function isInView(node: Node): boolean {
    const { startNode, endNode } = viewPart ?? {};
    const top = ancestry(node).find(({ parentNode }) => parentNode && parentNode === viewParent());
    return !!top && rootOf(node) === root && follows(startNode!, top) && (!endNode || follows(top, endNode));
  }

  function renderContent(): void {
    if (!outlet || shownContent === undefined) return;
    if (hooks.adopt) {
      rootPart = hooks.adopt(outlet, shownContent) as RootPart;
      return;
    }
    if (!rootPart) outlet.replaceChildren(new Comment());
    // Lit keeps its state on the node that it renders before, so a new comment is a clean start.
    const options = rootPart?.options ?? { renderBefore: outlet.lastChild };
    rootPart ??= render(undefined, outlet as HTMLElement, options);
    renderAt(outlet, () => render(shownContent, outlet as HTMLElement, options));
  }

  function dropContent(): void {
    rootPart?.setConnected(false);
    rootPart = undefined;
  }

  function clear(): void {
    const wasShowing = rootPart;
    dropContent();
    if (wasShowing) outlet?.replaceChildren();
  }

  function reportNested(): void {
    const nested = [...connectedOutlets].find(
      (other) => isOwn(other) && isNested(other) && parentOfOutlet(other)?.outlet !== other,
    );
    if (nested && nested !== reportedOutlet) report(problem('nested-outlet', 'A page holds a <route-outlet>'));
    reportedOutlet = nested;
  }

  /** Tells the route elements that have an outlet, or had one until now, that the outlets have changed. */
  function updateParents(): void {
    const before = parents;
    parents = [...connectedOutlets].map(parentOfOutlet);
    for (const parent of new Set([...before, ...parents])) parent?.placeChild();
  }

  function chooseOutlet(): void {
    updateParents();
    // An outlet inside the page would show that page again, without end. But an app may be about to embed there.
    setTimeout(reportNested);
    const next = [...connectedOutlets].find((other) => isOwn(other) && !isNested(other)) ?? root;
    if (next === outlet) return;
    clear();
    outlet = next;
    if (__DEV__ && root) checkReach(root, outlet!);
    renderContent();
  }

  hooks.renderElement = renderElement;
  outletWatchers.add(chooseOutlet);
  chooseOutlet();
  onAbort(signal, () => {
    outletWatchers.delete(chooseOutlet);
    clear();
  });

  return {
    get outlet() {
      return outlet;
    },
    wrapView: (content) => withPart(content, (part) => (viewPart = part as ChildPart)),
    // Looking through the layouts too would open the shadow root of every link in their menus.
    findInView: (selector, accept) =>
      findDeep(viewParent(), selector, (element) => isInView(element) && (accept?.(element) ?? true)),
    isInView,
    rankAt: (node) => (isInView(node) ? VIEW_ELEMENT : (pageElementsAround(node)[0]?.page.rank ?? LAYOUT_ELEMENT)),
    newParents: () =>
      pageElementsAround(viewParent())
        .filter(({ isNew, element }) => isNew && isOwn(element))
        .map(({ element }) => element),
    show(content) {
      shownContent = content ?? null;
      try {
        renderContent();
      } catch (error) {
        // Lit cannot go on from a render that stopped halfway.
        dropContent();
        throw error;
      }
    },
  };
}
