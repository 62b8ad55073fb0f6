// Turns what @lit-labs/ssr writes for hydration into a page that stands by itself.
import {
  append,
  attributeOf,
  contentOf,
  createElement,
  elementsIn,
  isShadowRoot,
  remove,
  setAttribute,
  setChildren,
  textOf,
  type TreeChild,
  type TreeElement,
  type TreeParent,
} from '../tree.js';

/** Stands as the shadow root's mode for an element that renders into itself. */
export const LIGHT_DOM = 'light';

const booleanAttribute = /^(checked|selected|disabled|hidden|open|required|readonly|multiple)$/;

const isHydrationMarker = (node: TreeChild): boolean => 'data' in node && /^(\/?lit-(part|node)\b|\?$)/.test(node.data);

/** Adds a light-DOM `<a>` for clients that do not know declarative shadow DOM. Browsers give it no slot. */
function makeCrawlable(link: TreeElement, shadow: TreeElement): void {
  const anchor = elementsIn(contentOf(shadow)).find(({ tagName }) => tagName === 'a');
  const href = anchor && attributeOf(anchor, 'href');
  if (!anchor || href === undefined) return;
  const text = textOf(link);
  if (link.childNodes.every((node) => node === shadow || node.nodeName === '#text')) {
    setChildren(anchor, [text]);
    setChildren(link, [shadow, createElement('a', { href }, [text])]);
  } else {
    // Elements must stay where the page's styles reach them, so this link stands beside them.
    append(link, createElement('a', { href, slot: 'none', 'aria-label': text.trim() }));
  }
}

function tidyElement(element: TreeElement): void {
  // Lit writes .checked=${false} as checked="false", which HTML reads as true.
  element.attrs = element.attrs.filter(
    ({ name, value }) => !(booleanAttribute.test(name) && /^(false|undefined|null)$/.test(value)),
  );
  const shadow = element.childNodes.find(isShadowRoot);
  if (!shadow) return;
  setAttribute(shadow, 'shadowroot', undefined);
  if (element.tagName === 'route-link') makeCrawlable(element, shadow);
  if (attributeOf(shadow, 'shadowrootmode') !== LIGHT_DOM) return;
  remove(shadow);
  setChildren(element, [...element.childNodes, ...contentOf(shadow).childNodes]);
}

export function tidyMarkup(parent: TreeParent): void {
  const content = contentOf(parent);
  content.childNodes = content.childNodes.filter((node) => !isHydrationMarker(node));
  for (const node of content.childNodes) {
    if (!('tagName' in node)) continue;
    tidyMarkup(node);
    tidyElement(node);
  }
}
