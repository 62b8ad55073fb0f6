// What the quick parser asks parse5, so that it needs no tables of its own: entities, and the names in SVG.
import { html, parseFragment } from 'parse5';
import type { TreeElement } from '../tree.js';

/** The entities that Lit writes, and the one that templates use most. */
const COMMON_ENTITIES = /* @__PURE__ */ new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&#39;', "'"],
  ['&nbsp;', '\u00a0'],
]);

/** Gives `undefined` if the text has any other `&`. */
function decodeCommon(text: string): string | undefined {
  let decoded = '';
  let end = 0;
  for (let start = text.indexOf('&'); start >= 0; start = text.indexOf('&', end)) {
    decoded += text.slice(end, start);
    end = text.indexOf(';', start) + 1;
    const character = COMMON_ENTITIES.get(text.slice(start, end));
    if (!character) return undefined;
    decoded += character;
  }
  return end ? decoded + text.slice(end) : text;
}

const POSSIBLE_ENTITY = /&[#a-z]/i;
/** In an attribute, a name before `=` is a parameter of a URL, and never an entity. */
const POSSIBLE_ENTITY_IN_ATTRIBUTE = /&(?![a-z\d]+=)[#a-z]/i;

function firstElementOf(markup: string): TreeElement {
  return parseFragment(markup).childNodes[0] as TreeElement;
}

export function decodeText(text: string): string {
  const decoded = decodeCommon(text);
  if (decoded !== undefined) return decoded;
  if (!POSSIBLE_ENTITY.test(text)) return text;
  const [node] = firstElementOf(`<p>${text.replaceAll('<', '&lt;')}`).childNodes;
  return node && 'value' in node ? node.value : '';
}

export function decodeAttribute(value: string): string {
  const decoded = decodeCommon(value);
  if (decoded !== undefined) return decoded;
  if (!POSSIBLE_ENTITY_IN_ATTRIBUTE.test(value)) return value;
  return firstElementOf(`<p a="${value.replaceAll('"', '&quot;')}">`).attrs[0]?.value ?? '';
}

/** Markup may come from users, who could fill the memory with names. */
const MAX_SVG_SHAPES = 1000;
const svgShapes = /* @__PURE__ */ new Map<string, TreeElement | undefined>();

/**
 * An element of SVG with these attributes, all empty, as parse5 names them: `viewBox`, `xlink:href`. Gives `undefined`
 * for a tag that ends the SVG around it, such as `<div>`.
 */
export function svgShapeOf(tag: string, attributeNames: readonly string[]): TreeElement | undefined {
  const startTag = `<${tag} ${attributeNames.join(' ')}>`;
  if (!svgShapes.has(startTag)) {
    if (svgShapes.size >= MAX_SVG_SHAPES) svgShapes.clear();
    const element = firstElementOf(`<svg>${startTag}`).childNodes[0] as TreeElement | undefined;
    svgShapes.set(startTag, element?.namespaceURI === html.NS.SVG ? element : undefined);
  }
  return svgShapes.get(startTag);
}
