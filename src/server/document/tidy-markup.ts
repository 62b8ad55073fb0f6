// Turns what @lit-labs/ssr writes for hydration into a page that stands by itself.
import { STAND_IN_MARK } from '../../hydrate/marks.js';
import {
  append,
  attributeOf,
  contentOf,
  createElement,
  elementsIn,
  isComment,
  isElement,
  isShadowRoot,
  remove,
  setAttribute,
  setChildren,
  textOf,
  type TreeChild,
  type TreeElement,
  type TreeParent,
} from '../tree.js';
import { BOUND_PREFIX, writeBoundValue } from './field-values.js';
import { numberMarkers } from './hydration-markers.js';

/** Stands as the shadow root's mode for an element that renders into itself. */
export const LIGHT_DOM = 'light';

// As in view/error-view.ts, where shared constants would cost every app bytes. A browser test compares the two.
const PAGE_STYLE = 'max-width:40rem;margin:3rem auto;padding:0 1rem;font-family:system-ui,sans-serif';
const DETAILS_STYLE = 'white-space:pre-wrap;overflow-wrap:anywhere';

const BOOLEAN_ATTRIBUTES = ['checked', 'selected', 'disabled', 'hidden', 'open', 'required', 'readonly', 'multiple'];

const HYDRATION_COMMENT = /^(\/?lit-(part|node|view|region)\b|\?$)/;

// Most comments are one of the first two, and a comparison is quicker than the pattern.
export const isHydrationComment = (text: string): boolean =>
  text === '/lit-part' || text === 'lit-part' || HYDRATION_COMMENT.test(text);

const isHydrationMarker = (node: TreeChild): boolean => isComment(node) && isHydrationComment(node.data);

/** On a custom element, Lit writes `.hidden=${false}` as `hidden="false"`, which HTML reads as true. */
function isFalseFlag({ tagName }: TreeElement, { name, value }: TreeElement['attrs'][number]): boolean {
  if (!BOOLEAN_ATTRIBUTES.includes(name)) return false;
  return /^(false|undefined|null)$/.test(value) || (tagName.includes('-') && /^(0|NaN)$/.test(value));
}

interface Hydration {
  /** How many elements have rendered into themselves so far. */
  lightElements: number;
}

/** Adds a light-DOM `<a>` for clients that do not know declarative shadow DOM. Browsers give it no slot. */
function makeCrawlable(link: TreeElement, shadow: TreeElement, willHydrate: boolean): void {
  const anchor = elementsIn(contentOf(shadow)).find(({ tagName }) => tagName === 'a');
  const href = anchor && attributeOf(anchor, 'href');
  if (!anchor || href === undefined) return;
  const text = textOf(link);
  const attributes = { href, ...(willHydrate && { [STAND_IN_MARK]: '' }) };
  const content = link.childNodes.filter((node) => node !== shadow);
  if (content.every((node) => !('tagName' in node))) {
    setChildren(anchor, [text]);
    setChildren(link, [shadow, createElement('a', attributes, content)]);
  } else {
    // Elements must stay where the page's styles reach them, so this link stands beside them.
    append(link, createElement('a', { ...attributes, slot: 'none', 'aria-label': text.trim() }));
  }
}

/** Lit's server renderer leaves out the properties that style the built-in error page. */
function styleErrorPage(section: TreeElement): void {
  setAttribute(section, 'style', PAGE_STYLE);
  for (const inner of elementsIn(section)) if (inner.tagName === 'pre') setAttribute(inner, 'style', DETAILS_STYLE);
}

function tidyAttributes(element: TreeElement): void {
  for (const attribute of element.attrs) {
    if (attribute.name.startsWith(BOUND_PREFIX)) writeBoundValue(element, attribute);
    else if (attribute.name === 'data-route-error') styleErrorPage(element);
    else if (isFalseFlag(element, attribute)) setAttribute(element, attribute.name, undefined);
  }
}

function tidyHost(element: TreeElement, shadow: TreeElement, hydration: Hydration | undefined): void {
  setAttribute(shadow, 'shadowroot', undefined);
  if (element.tagName === 'route-link') makeCrawlable(element, shadow, !!hydration);
  if (attributeOf(shadow, 'shadowrootmode') !== LIGHT_DOM) return;
  remove(shadow);
  if (hydration) numberMarkers(contentOf(shadow).childNodes, ++hydration.lightElements);
  setChildren(element, [...element.childNodes, ...contentOf(shadow).childNodes]);
}

function tidy(parent: TreeParent, hydration: Hydration | undefined): void {
  const content = contentOf(parent);
  let hasUnwantedComments = false;
  let shadow: TreeElement | undefined;
  for (const node of content.childNodes) {
    if (isComment(node)) hasUnwantedComments ||= !hydration && isHydrationMarker(node);
    if (!isElement(node)) continue;
    tidy(node, hydration);
    tidyAttributes(node);
    if (!shadow && isShadowRoot(node)) shadow = node;
  }
  if (hasUnwantedComments) content.childNodes = content.childNodes.filter((node) => !isHydrationMarker(node));
  if (shadow && 'tagName' in content) tidyHost(content, shadow, hydration);
}

export function tidyMarkup(parent: TreeParent, willHydrate: boolean): void {
  tidy(parent, willHydrate ? { lightElements: 0 } : undefined);
}
