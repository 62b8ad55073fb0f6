import type { Markup } from './markup.js';
import { placeMessages } from './place-messages.js';
import { tieField } from './tie-field.js';

let idsMade = 0;
const undoings = /* @__PURE__ */ new WeakMap<HTMLFormElement, (() => void)[]>();

// A field named "childNodes" or "append" hides the form's own member, so those are taken from the prototype.
const dom: Markup<Node> = {
  tagOf: (node) => (node instanceof HTMLFormElement ? 'form' : (node as Element).localName),
  attributeOf(node, name) {
    // A custom element need not reflect what a template binds as a property.
    const property = /^(name|label)$/.test(name) && (node as unknown as Record<string, unknown>)[name];
    return (node as Element).getAttribute(name) ?? (typeof property === 'string' ? property : undefined);
  },
  childrenOf: (node) => [...Reflect.get(Node.prototype, 'childNodes', node)],
  parentOf: (node) => Reflect.get(Node.prototype, 'parentNode', node) ?? undefined,
  textOf: (node) => (node instanceof Text ? node.data : ''),
};

/** A failure must never be silent, so a form with no place for general messages gets one. */
function addGeneralPlace(form: HTMLFormElement): HTMLElement {
  const place = Object.assign(document.createElement('p'), { className: 'field-error', role: 'alert' });
  place.dataset.fieldError = '';
  Element.prototype.append.call(form, place);
  return place;
}

/** The elements that say something after `showMessages`. */
export interface ShownMessages {
  /** The fields that have a message, in the order of the document. */
  readonly fields: HTMLElement[];
  readonly places: HTMLElement[];
}

function byDocumentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Shows these messages in the form's `fieldError` places, in place of any earlier ones. */
export function showMessages(form: HTMLFormElement, messages: ReadonlyMap<string, string>): ShownMessages {
  for (const undo of undoings.get(form)?.reverse() ?? []) undo();
  const undos: (() => void)[] = [];
  undoings.set(form, undos);

  const fields: HTMLElement[] = [];
  const places: HTMLElement[] = [];
  for (const placement of placeMessages(dom, form, messages)) {
    const place = (placement.place as HTMLElement | undefined) ?? addGeneralPlace(form);
    place.id ||= `field-error-${++idsMade}`;
    place.textContent = placement.text;
    if (placement.text) places.push(place);
    for (const field of placement.fields as Set<HTMLElement>) {
      fields.push(field);
      undos.push(...tieField(field, place));
    }
  }
  return { fields: fields.sort(byDocumentOrder), places };
}
