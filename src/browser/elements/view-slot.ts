import type { ChildPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

let viewPart: ChildPart | undefined;

class ViewSlotDirective extends Directive {
  render(content: unknown): unknown {
    return content;
  }

  override update(part: ChildPart, [content]: [unknown]): unknown {
    viewPart = part;
    return content;
  }
}

/** Renders the view's content, and remembers where. */
export const viewSlot: (content: unknown) => unknown = /* @__PURE__ */ directive(ViewSlotDirective);

/** The node that holds the view, and perhaps parts of a layout beside it. */
export function viewParent(): ParentNode | null | undefined {
  return viewPart?.startNode?.parentNode;
}

/** Whether a node belongs to the view, at any shadow depth, rather than to a layout or the page around it. */
export function isInView(node: Node): boolean {
  const { startNode, endNode } = viewPart ?? {};
  let top: Node | null = node;
  while (top && top.parentNode !== viewParent()) top = top.parentNode ?? (top as ShadowRoot).host;
  const follows = (earlier: Node, later: Node): boolean =>
    !!(earlier.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING);
  return !!top && follows(startNode!, top) && (!endNode || follows(top, endNode));
}
