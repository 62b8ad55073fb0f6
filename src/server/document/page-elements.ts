// The elements of routes on a server. Each child is rendered inside its parent's tag, and is then moved to where the
// browser would put it: only the parent's finished markup tells whether it has an outlet or a slot.
import { html, nothing } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { defaultTreeAdapter as adapter } from 'parse5';
import type { Context } from '../../dispatch/api/context.js';
import type { Visit } from '../../dispatch/state.js';
import { VIEW_ELEMENT } from '../../head/entry.js';
import type { RouteNode } from '../../routing/route-node.js';
import { IN_SLOT_MARK, elementTemplate, propsOf } from '../../view/page-element.js';
import { scope } from '../../view/scope.js';
import {
  append,
  attributeOf,
  contentOf,
  createElement,
  elementsIn,
  isShadowRoot,
  setAttribute,
  setChildren,
  type TreeChild,
  type TreeElement,
  type TreeParent,
} from '../tree.js';
import { LIGHT_DOM } from './tidy-markup.js';

class DeferDirective extends Directive {
  render(getContent: () => unknown): unknown {
    return getContent();
  }
}

/** Makes its content only when rendering gets to this place. */
const whenRendered = /* @__PURE__ */ directive(DeferDirective);

/** A server's `renderElement` hook. */
export function renderElement(route: RouteNode, visit: Visit, context: Context, child?: unknown): unknown {
  const { templateLayers } = visit.kernel.environment;
  const rank = scope.composition?.rank;
  const props = propsOf(route, context);

  function renderTag(): unknown {
    const layersBefore = templateLayers.size;
    // The head entries that were added between the start tag and the child are the parent's. They rank as a layout's.
    function renderChild(): unknown {
      for (const layer of [...templateLayers].slice(layersBefore)) {
        if (layer.rank === VIEW_ELEMENT) layer.rank = rank ?? layer.rank;
      }
      return child;
    }
    const inside = child === undefined ? nothing : whenRendered(renderChild);
    return elementTemplate(route.definition.element as string, props, inside, nothing);
  }
  return html`${whenRendered(renderTag)}`;
}

const isEndMark = (node: TreeChild): boolean => 'data' in node && node.data === 'route-child';
const emptyPart = (): TreeChild[] => ['lit-part', '/lit-part'].map((data) => adapter.createCommentNode(data));

function moveToOutlet(outlet: TreeElement, child: TreeChild[], willHydrate: boolean): void {
  // An outlet has no styles until the browser defines it. Its slot shows the child while hydration holds it back.
  const shadow = [createElement('style', {}, [':host{display:block}']), createElement('slot')];
  // The child becomes light DOM, whose comments are hidden from the template around the outlet.
  append(
    outlet,
    createElement('template', { shadowrootmode: LIGHT_DOM }, child),
    createElement('template', { shadowrootmode: 'open' }, shadow),
  );
  if (willHydrate) setAttribute(outlet, 'defer-hydration', '');
}

/** The element's template ends with an empty part, which the child takes over. */
function moveAfter(parent: TreeElement, child: TreeChild[]): void {
  const around = parent.parentNode as TreeParent;
  const siblings = [...around.childNodes];
  siblings.splice(siblings.indexOf(parent) + 1, emptyPart().length, ...child);
  setChildren(around, siblings);
}

function hasSlot(shadow: TreeElement | undefined, isErrorPage: boolean): boolean {
  if (!shadow) return true;
  if (attributeOf(shadow, 'shadowrootmode') === LIGHT_DOM) return false;
  const slots = elementsIn(contentOf(shadow)).filter(({ tagName }) => tagName === 'slot');
  return slots.some((slot) => !isErrorPage || attributeOf(slot, 'name') === undefined);
}

function placeChild(parent: TreeElement, isErrorPage: boolean, willHydrate: boolean): void {
  const shadow = parent.childNodes.find(isShadowRoot);
  const child = parent.childNodes.filter((node) => node !== shadow && !isEndMark(node));
  const outlet = shadow && elementsIn(contentOf(shadow), true).find(({ tagName }) => tagName === 'route-outlet');
  const isInSlot = !outlet && hasSlot(shadow, isErrorPage);
  const isAfter = !outlet && !isInSlot && isErrorPage;

  const endMark = willHydrate ? parent.childNodes.filter(isEndMark) : [];
  setChildren(parent, [...(shadow ? [shadow] : []), ...(isInSlot ? child : emptyPart()), ...endMark]);
  if (outlet) moveToOutlet(outlet, child, willHydrate);
  if (isAfter) moveAfter(parent, child);
  if (willHydrate && isInSlot) setAttribute(parent, IN_SLOT_MARK, '');
}

/** Moves the child of each route's element to its place. Call it before `tidyMarkup`. */
export function placeChildren(content: TreeParent, isErrorPage: boolean, willHydrate: boolean): void {
  const parents = elementsIn(content).filter(({ childNodes }) => childNodes.some(isEndMark));
  for (const parent of parents.reverse()) placeChild(parent, isErrorPage, willHydrate);
}
