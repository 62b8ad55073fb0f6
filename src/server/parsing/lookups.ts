// What the quick parser asks parse5, so that it needs no tables of its own: entities, and the names in SVG.
import { html, parseFragment } from 'parse5';
import type { TreeElement } from '../tree.js';

const COMMON_ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
  '&nbsp;': '\u00a0',
};
const COMMON_ENTITY = /&(?:amp|lt|gt|quot|#39|nbsp);/g;
const OTHER_ENTITY = /&(?!(?:amp|lt|gt|quot|#39|nbsp);)[#\w]/;

const decodeCommon = (text: string): string =>
  text.replace(COMMON_ENTITY, (entity) => COMMON_ENTITIES[entity] ?? entity);

function firstElementOf(markup: string): TreeElement {
  return parseFragment(markup).childNodes[0] as TreeElement;
}

export function decodeText(text: string): string {
  if (!text.includes('&')) return text;
  if (!OTHER_ENTITY.test(text)) return decodeCommon(text);
  const [node] = firstElementOf(`<p>${text.replaceAll('<', '&lt;')}`).childNodes;
  return node && 'value' in node ? node.value : '';
}

/** An attribute has other rules than text: `&copy=1` in a URL stays as it is. */
export function decodeAttribute(value: string): string {
  if (!value.includes('&')) return value;
  if (!OTHER_ENTITY.test(value)) return decodeCommon(value);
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
