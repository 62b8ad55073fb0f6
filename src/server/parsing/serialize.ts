// Writes a tree as parse5's `serialize` does, with less work for each node, and keeps a line break that parse5 loses.
import { html, type DefaultTreeAdapterMap } from 'parse5';
import { contentOf, isComment, isElement, isText } from './nodes.js';

type Parent = DefaultTreeAdapterMap['parentNode'];
type Element = DefaultTreeAdapterMap['element'];

const names = (list: string): Set<string> => new Set(list.split(' '));
const VOID = /* @__PURE__ */ names(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);
const RAW_TEXT = /* @__PURE__ */ names('style script xmp iframe noembed noframes plaintext noscript');

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};
const SPECIAL_IN_TEXT = /[&<>\u00a0]/g;
const SPECIAL_IN_ATTRIBUTE = /[&"\u00a0]/g;

/** A loop, because `replace` with a function takes several times as long. */
function escape(text: string, special: RegExp): string {
  let escaped = '';
  let end = 0;
  while (special.test(text)) {
    const at = special.lastIndex - 1;
    escaped += text.slice(end, at) + ENTITIES[text.charAt(at)];
    end = at + 1;
  }
  return end ? escaped + text.slice(end) : text;
}

function startTagOf({ tagName, attrs }: Element): string {
  let tag = `<${tagName}`;
  for (const { prefix, name, value } of attrs)
    tag += ` ${prefix ? `${prefix}:${name}` : name}="${escape(value, SPECIAL_IN_ATTRIBUTE)}"`;
  return `${tag}>`;
}

/** A parser drops the first line break in these elements, so one that starts with a line break needs one to spare. */
function needsSpareLineBreak({ tagName, childNodes }: Element): boolean {
  if (tagName !== 'pre' && tagName !== 'textarea') return false;
  const [first] = childNodes;
  return !!first && isText(first) && first.value[0] === '\n';
}

function commentOf(data: string): string {
  // Most comments are one of these two, and a constant saves joining three strings.
  if (data === '/lit-part') return '<!--/lit-part-->';
  return data === 'lit-part' ? '<!--lit-part-->' : `<!--${data}-->`;
}

function writeElement(element: Element, pieces: string[]): void {
  const { tagName, childNodes } = element;
  const isHtml = element.namespaceURI === html.NS.HTML;
  pieces.push(startTagOf(element));
  if (isHtml && !childNodes.length && VOID.has(tagName)) return;
  if (needsSpareLineBreak(element)) pieces.push('\n');
  writeChildren(element, isHtml && RAW_TEXT.has(tagName), pieces);
  pieces.push(`</${tagName}>`);
}

function writeChildren(parent: Parent, isRawText: boolean, pieces: string[]): void {
  for (const node of contentOf(parent).childNodes) {
    if (isComment(node)) pieces.push(commentOf(node.data));
    else if (isText(node)) pieces.push(isRawText ? node.value : escape(node.value, SPECIAL_IN_TEXT));
    else if (isElement(node)) writeElement(node, pieces);
    else pieces.push(`<!DOCTYPE ${node.name}>`);
  }
}

/** The HTML of a node's children. */
export function toHtml(parent: Parent): string {
  const pieces: string[] = [];
  writeChildren(parent, false, pieces);
  return pieces.join('');
}
