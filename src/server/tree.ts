// The few DOM operations that the server needs, on parse5's tree.
import { defaultTreeAdapter as adapter, html, type DefaultTreeAdapterMap } from 'parse5';
import { contentOf, isElement } from './parsing/nodes.js';

export { contentOf, isComment, isElement } from './parsing/nodes.js';
export { toHtml } from './parsing/serialize.js';

export type TreeElement = DefaultTreeAdapterMap['element'];
export type TreeParent = DefaultTreeAdapterMap['parentNode'];
export type TreeChild = DefaultTreeAdapterMap['childNode'];

export function isShadowRoot(node: TreeChild): node is TreeElement {
  return node.nodeName === 'template' && 'content' in node && attributeOf(node, 'shadowrootmode') !== undefined;
}

/** The elements under a node in document order. With `deep`, those in declarative shadow roots too. */
export function elementsIn(parent: TreeParent, deep = false, found: TreeElement[] = []): TreeElement[] {
  for (const node of parent.childNodes) {
    if (!isElement(node)) continue;
    found.push(node);
    elementsIn(deep && isShadowRoot(node) ? contentOf(node) : node, deep, found);
  }
  return found;
}

export function attributeOf(element: TreeElement, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

export function attributesOf(element: TreeElement): Record<string, string> {
  return Object.fromEntries(element.attrs.map(({ name, value }) => [name, value]));
}

/** `undefined` removes the attribute. */
export function setAttribute(element: TreeElement, name: string, value: string | undefined): void {
  const existing = element.attrs.find((attribute) => attribute.name === name);
  if (value === undefined) element.attrs = element.attrs.filter((attribute) => attribute !== existing);
  else if (existing) existing.value = value;
  else element.attrs.push({ name, value });
}

export function textOf(node: TreeChild): string {
  if (adapter.isTextNode(node)) return node.value;
  return 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';
}

export function setChildren(element: TreeParent, children: readonly (TreeChild | string)[]): void {
  const parent = contentOf(element);
  const given = [...children];
  parent.childNodes = [];
  for (const child of given) {
    if (typeof child === 'string') adapter.insertText(parent, child);
    else adapter.appendChild(parent, child);
  }
}

export function createElement(
  tag: string,
  attributes: Readonly<Record<string, string>> = {},
  children: readonly (TreeChild | string)[] = [],
): TreeElement {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const element = adapter.createElement(tag, html.NS.HTML, attrs);
  if (tag === 'template') Object.assign(element, { content: adapter.createDocumentFragment() });
  setChildren(element, children);
  return element;
}

/** A deep copy. `copies` gets each element's counterpart. */
export function copyTree<Node extends TreeParent | TreeChild>(
  node: Node,
  copies: Map<unknown, unknown>,
  parentNode?: TreeParent,
): Node {
  const copy = { ...node, ...(parentNode && { parentNode }) };
  copies.set(node, copy);
  if ('attrs' in copy) copy.attrs = copy.attrs.map((attribute) => ({ ...attribute }));
  if ('content' in copy) copy.content = copyTree(copy.content, copies);
  if ('childNodes' in copy) copy.childNodes = copy.childNodes.map((child) => copyTree(child, copies, copy));
  return copy;
}

export function append(parent: TreeParent, ...children: (TreeChild | string)[]): void {
  setChildren(parent, [...contentOf(parent).childNodes, ...children]);
}

export function remove(node: TreeChild): void {
  adapter.detachNode(node);
}
