// Lit gives an element's bindings to whichever element follows its comment. A browser extension that has put an
// element there would get them, and the page would be dead with no error. So the server marks each bound element.
import { BOUND_MARK } from './marks.js';

export function nodesIn(root: Node, show: number): Node[] {
  const walker = document.createTreeWalker(root, show);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

const isMarked = (node: Node | null): node is Element => node instanceof Element && node.hasAttribute(BOUND_MARK);

/** Takes the marks off a container's bound elements. Throws if one of them is not where the server put it. */
export function checkBoundElements(container: Node): void {
  for (const comment of nodesIn(container, NodeFilter.SHOW_COMMENT) as Comment[]) {
    if (!comment.data.startsWith('lit-node')) continue;
    const element = comment.nextElementSibling;
    const found = element ? `<${element.localName}>` : 'nothing';
    // Two marked elements with no comment between them are an element and its clone.
    if (!isMarked(element) || isMarked(element.nextSibling))
      throw new Error(
        `${found} stands in the place of an element with bindings. A browser extension may have changed the page`,
      );
    element.removeAttribute(BOUND_MARK);
  }
}
