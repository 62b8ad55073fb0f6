// Writes a tree as parse5's `serialize` does, with less work for each node, and keeps a line break that parse5 loses.
import { html, type DefaultTreeAdapterMap } from 'parse5';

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

function serializeElement(element: Element): string {
  const { tagName, attrs, childNodes } = element;
  let markup = `<${tagName}`;
  for (const { prefix, name, value } of attrs)
    markup += ` ${prefix ? `${prefix}:${name}` : name}="${escape(value, SPECIAL_IN_ATTRIBUTE)}"`;
  markup += '>';
  if (!childNodes.length && element.namespaceURI === html.NS.HTML && VOID.has(tagName)) return markup;
  if (tagName === 'pre' || tagName === 'textarea') {
    const [first] = childNodes;
    // A parser drops the first line break in these, so it gets one to spare.
    if (first && 'value' in first && first.value[0] === '\n') markup += '\n';
  }
  return `${markup}${toHtml(element)}</${tagName}>`;
}

const holdsRawText = (parent: Parent): boolean =>
  'tagName' in parent && RAW_TEXT.has(parent.tagName) && parent.namespaceURI === html.NS.HTML;

/** The HTML of a node's children. */
export function toHtml(parent: Parent): string {
  let markup = '';
  for (const node of 'content' in parent ? parent.content.childNodes : parent.childNodes) {
    if ('tagName' in node) markup += serializeElement(node);
    else if ('data' in node) markup += `<!--${node.data}-->`;
    else if ('value' in node) markup += holdsRawText(parent) ? node.value : escape(node.value, SPECIAL_IN_TEXT);
    else markup += `<!DOCTYPE ${node.name}>`;
  }
  return markup;
}
