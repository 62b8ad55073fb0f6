// Tells the kinds of node apart by their names. A test with `in` takes several times as long, in loops over a whole page.
import type { DefaultTreeAdapterMap } from 'parse5';

type Parent = DefaultTreeAdapterMap['parentNode'];
type Child = DefaultTreeAdapterMap['childNode'];

export const isText = (node: Child): node is DefaultTreeAdapterMap['textNode'] => node.nodeName === '#text';
export const isComment = (node: Child): node is DefaultTreeAdapterMap['commentNode'] => node.nodeName === '#comment';
export const isElement = (node: Child): node is DefaultTreeAdapterMap['element'] => node.nodeName[0] !== '#';

/** Where an element's children are: a template keeps them apart. */
export function contentOf(parent: Parent): Parent {
  return parent.nodeName === 'template' && 'content' in parent ? parent.content : parent;
}
