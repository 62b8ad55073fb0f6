// What the browser does by staying on the page: a refused form keeps its input, and shows its messages.
import type { Markup } from '../../forms/messages/markup.js';
import { placeMessages } from '../../forms/messages/place-messages.js';
import { optionsOf, valueOfOption } from '../document/field-values.js';
import {
  append,
  attributeOf,
  createElement,
  setAttribute,
  setChildren,
  type TreeChild,
  type TreeElement,
  type TreeParent,
} from '../tree.js';
import { fieldsOf, fixedValueOf, type Field } from './form-fields.js';

/** Removes a value from a list, and tells whether it was there. */
function take(values: string[], value: string): boolean {
  const index = values.indexOf(value);
  if (index >= 0) values.splice(index, 1);
  return index >= 0;
}

function setFlag(element: TreeElement, name: string, isOn: boolean): void {
  setAttribute(element, name, isOn ? '' : undefined);
}

function fillSelect(select: TreeElement, values: string[]): void {
  const options = optionsOf(select);
  if (attributeOf(select, 'multiple') !== undefined) {
    for (const option of options) setFlag(option, 'selected', take(values, valueOfOption(option)));
    return;
  }
  const chosen = options.find((option) => valueOfOption(option) === values[0]);
  // A select whose disabled prompt is still chosen sends nothing, and stays on that prompt.
  if (!chosen) return;
  values.shift();
  for (const option of options) setFlag(option, 'selected', option === chosen);
}

/** `values` holds what is left of those that were sent under the field's name. The field takes its own out. */
function fillField(field: Field, values: string[]): void {
  const { element, type } = field;
  if (type === 'select') return fillSelect(element, values);
  if (type === 'checkbox' || type === 'radio') {
    return setFlag(element, 'checked', take(values, fixedValueOf(field)));
  }
  if (type === 'hidden' || type === 'submit') {
    take(values, fixedValueOf(field));
    return;
  }
  if (/^(file|image|button|reset)$/.test(type)) return;
  const value = values.shift();
  if (value === undefined || type === 'password') return;
  if (type === 'textarea') setChildren(element, [value]);
  else setAttribute(element, 'value', value);
}

/** Writes the submitted values into the form's fields. Passwords and files are never sent back. */
export function fillFields(form: TreeElement, data: FormData): void {
  // A browser sends fields in document order, so those that share a name take its values in turn.
  const remaining = new Map<string, string[]>();
  for (const [name, value] of data) {
    if (!remaining.has(name)) remaining.set(name, []);
    if (typeof value === 'string') remaining.get(name)?.push(value);
  }
  for (const field of fieldsOf(form)) if (field.name) fillField(field, remaining.get(field.name) ?? []);
}

const parsedMarkup: Markup<TreeChild | TreeParent> = {
  tagOf: (node) => ('tagName' in node ? node.tagName : undefined),
  attributeOf: (element, name) => attributeOf(element as TreeElement, name),
  childrenOf: (node) => ('childNodes' in node ? node.childNodes : []),
  parentOf: (node) => ('parentNode' in node && node.parentNode) || undefined,
  textOf: (node) => ('value' in node ? node.value : ''),
};

/** Puts each message in the nearest `fieldError` place, and ties its fields to it. */
export function writeMessages(form: TreeElement, messages: ReadonlyMap<string, string>): void {
  const placements = placeMessages(parsedMarkup, form, messages).filter(({ text }) => text);
  for (const [index, { place: found, text, fields }] of placements.entries()) {
    const place =
      (found as TreeElement | undefined) ??
      createElement('p', { class: 'field-error', role: 'alert', 'data-field-error': '' });
    if (!found) append(form, place);
    const id = attributeOf(place, 'id') ?? `field-error-${index + 1}`;
    setAttribute(place, 'id', id);
    setChildren(place, [text]);
    for (const field of fields as Set<TreeElement>) {
      setAttribute(field, 'aria-invalid', 'true');
      setAttribute(field, 'aria-describedby', `${id} ${attributeOf(field, 'aria-describedby') ?? ''}`.trim());
    }
  }
}
