/** How to read a page. The browser reads the DOM and the server a parsed tree, and both place messages alike. */
export interface Markup<Node> {
  /** `undefined` for anything but an element. */
  tagOf(node: Node): string | undefined;
  attributeOf(element: Node, name: string): string | undefined;
  childrenOf(node: Node): readonly Node[];
  parentOf(node: Node): Node | undefined;
  /** The text of a text node, and nothing for any other. */
  textOf(node: Node): string;
}

/** The elements under a node, in document order. */
export function elementsUnder<Node>(markup: Markup<Node>, node: Node, found: Node[] = []): Node[] {
  for (const child of markup.childrenOf(node)) {
    if (!markup.tagOf(child)) continue;
    found.push(child);
    elementsUnder(markup, child, found);
  }
  return found;
}

/** A node and its ancestors, nearest first. */
export function lineageOf<Node>(markup: Markup<Node>, node: Node): Node[] {
  const lineage = [node];
  for (let parent = markup.parentOf(node); parent; parent = markup.parentOf(parent)) lineage.push(parent);
  return lineage;
}
