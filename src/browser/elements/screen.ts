import { render, type ChildPart, type RootPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { problem } from '../../diagnostics/problem.js';
import type { Hooks } from '../../dispatch/state.js';
import { ancestry, renderAt, rootOf } from '../../view/scope.js';
import { report } from '../dom.js';
import { connectedOutlets, outletWatchers } from './route-outlet.js';

/** Where one app shows its pages. */
export interface Screen {
  /** Its `<route-outlet>`, or else the root of an embedded app. */
  readonly outlet: Element | undefined;
  /** Marks off the view's content. */
  wrapView(content: unknown): unknown;
  /** The node that holds the view, and perhaps parts of a layout beside it. */
  viewParent(): ParentNode | null | undefined;
  /** Whether a node belongs to the view, at any shadow depth, rather than to a layout or the page around it. */
  isInView(node: Node): boolean;
  show(content: unknown): void;
}

type OnPlaced = (part: ChildPart) => void;

class ViewSlotDirective extends Directive {
  render(content: unknown, _onPlaced: OnPlaced): unknown {
    return content;
  }

  override update(part: ChildPart, [content, onPlaced]: [unknown, OnPlaced]): unknown {
    onPlaced(part);
    return content;
  }
}

const viewSlot = /* @__PURE__ */ directive(ViewSlotDirective);

const follows = (earlier: Node, later: Node): boolean =>
  !!(earlier.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING);

export function createScreen(root: Element | undefined, hooks: Hooks, signal: AbortSignal): Screen {
  let outlet: Element | undefined;
  // An outlet may connect after the first navigation, inside a shell element, and catches up from this.
  let shownContent: unknown;
  let rootPart: RootPart | undefined;
  let viewPart: ChildPart | undefined;

  const ownOutlets = (): Element[] =>
    [...connectedOutlets].filter((other) => other.isConnected && rootOf(other) === root);
  const isNested = (other: Element): boolean => !!rootPart && ancestry(other).includes(outlet!, 1);
  const viewParent = (): ParentNode | null | undefined => viewPart?.startNode?.parentNode;

  function renderContent(): void {
    if (!outlet || shownContent === undefined) return;
    if (hooks.adopt) return void (rootPart = hooks.adopt(outlet, shownContent) as RootPart);
    if (!rootPart) outlet.replaceChildren(new Comment());
    // Lit keeps its state on the node that it renders before, so a new comment is a clean start.
    const options = rootPart?.options ?? { renderBefore: outlet.lastChild };
    const container = outlet as HTMLElement;
    rootPart ??= render(undefined, container, options);
    renderAt(container, () => render(shownContent, container, options));
  }

  function dropContent(): void {
    rootPart?.setConnected(false);
    rootPart = undefined;
  }

  function clear(): void {
    const wasShowing = rootPart;
    dropContent();
    if (wasShowing) outlet!.replaceChildren();
  }

  function chooseOutlet(): void {
    const outlets = ownOutlets();
    // An outlet inside the page would show that page again, without end. An app may be about to embed there, though.
    const nested = outlets.find(isNested);
    if (nested) setTimeout(() => ownOutlets().includes(nested) && refuseNested(nested));
    const next = outlets.find((other) => !isNested(other)) ?? root;
    if (next === outlet) return;
    clear();
    outlet = next;
    renderContent();
  }

  function refuseNested(nested: Element): void {
    (connectedOutlets as Set<Element>).delete(nested);
    report(problem('nested-outlet', 'A layout or a view holds a <route-outlet>'));
  }

  outletWatchers.add(chooseOutlet);
  chooseOutlet();
  signal.addEventListener('abort', () => {
    outletWatchers.delete(chooseOutlet);
    clear();
  });

  return {
    get outlet() {
      return outlet;
    },
    wrapView: (content) => viewSlot(content, (part) => (viewPart = part)),
    viewParent,
    isInView(node) {
      const { startNode, endNode } = viewPart ?? {};
      const top = ancestry(node).find(({ parentNode }) => parentNode && parentNode === viewParent());
      return !!top && follows(startNode!, top) && (!endNode || follows(top, endNode));
    },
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
