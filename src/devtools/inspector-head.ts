import { html } from 'lit';
import { headOf, layersOf } from '../dispatch/visit/page-head.js';
import type { Visit } from '../dispatch/state.js';
import { ACTION, APP, ERROR_DEFAULTS, isTag, LAYOUT, VIEW, type HeadEntry } from '../head/entry.js';
import { byPrecedence } from '../head/merge.js';
import { connectedLayers, type ConnectedLayer } from '../view/head/head-directive.js';
import { describeValue, section, table } from './inspector-markup.js';

const MAX_CONTENT_LENGTH = 60;
const ownerByRank: Readonly<Record<number, string>> = {
  [APP]: 'app',
  [ACTION]: 'action',
  [VIEW]: 'view',
  [ERROR_DEFAULTS]: 'error page',
};

/** The custom element that has rendered a node, into its shadow root or its light DOM. */
function elementAround(node: Node | null | undefined): string {
  if (!node) return 'template';
  const isCustom = node instanceof Element && node.localName.includes('-');
  return isCustom ? `<${node.localName}>` : elementAround(node instanceof ShadowRoot ? node.host : node.parentNode);
}

function ownerOf({ rank, node, isElement }: ConnectedLayer): string {
  return isElement ? elementAround(node) : (ownerByRank[rank] ?? `layout ${rank - LAYOUT + 1}`);
}

/** An entry that makes no tag of its own: a part of the title, an attribute of the root, or a placeholder's content. */
function describePart({ list, key = list, content }: HeadEntry): string {
  if (list === 'html' || list === 'body') {
    const [name, value] = content as [string, string];
    return `<${list} ${name}="${value}">`;
  }
  const name = list === 'title' && key !== list ? `title ${key}` : key;
  return `${name}: ${Object(content) === content ? '(template)' : describeValue(content)}`;
}

function describeEntry(entry: HeadEntry): string {
  if (!isTag(entry)) return describePart(entry);
  const attributes = Object.entries(entry.attributes).map(([name, value]) => ` ${name}="${value}"`);
  const text = entry.content ?? '';
  const shown = text.length > MAX_CONTENT_LENGTH ? `${text.slice(0, MAX_CONTENT_LENGTH)}…` : text;
  return `<${entry.tag}${attributes.join('')}>${shown}`;
}

/** Every entry that is asked for, in the order that they apply. Those that lost to another are struck out. */
export function headSection(page: Visit): unknown {
  const inUse = new Set(headOf(page, connectedLayers));
  const rows = layersOf(page, connectedLayers)
    .sort(byPrecedence)
    .flatMap((layer) =>
      layer.entries.map((entry) => [
        inUse.has(entry) ? describeEntry(entry) : html`<del>${describeEntry(entry)}</del>`,
        html`<span>${ownerOf(layer)}</span>`,
      ]),
    );
  return section('Head', table(['Entry', 'Set by'], rows));
}
