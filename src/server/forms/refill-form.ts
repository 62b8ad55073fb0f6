// What the browser does by staying on the page: a refused form keeps its input, and shows its messages.
import type { Markup } from '../../forms/messages/markup.js';
import { placeMessages } from '../../forms/messages/place-messages.js';
import { parseUrl, withoutFragment } from '../../routing/parse-url.js';
import {
  append,
  attributeOf,
  attributesOf,
  createElement,
  elementsIn,
  setAttribute,
  setChildren,
  textOf,
  type TreeChild,
  type TreeElement,
  type TreeParent,
} from '../tree.js';

const named = (form: TreeElement): TreeElement[] => elementsIn(form).filter((field) => attributeOf(field, 'name'));

/** The form that posts to `target`. Among several, as in a list, it is the one with the submitted hidden fields. */
export function findForm(content: TreeParent, page: URL, target: URL, data: FormData): TreeElement | undefined {
  const isTarget = (action: string | undefined): boolean => {
    const url = parseUrl(action, page);
    return !!url && withoutFragment(url) === withoutFragment(target);
  };
  const forms = elementsIn(content, true).filter(
    (form) =>
      form.tagName === 'form' &&
      ((attributeOf(form, 'method')?.toLowerCase() === 'post' && isTarget(attributeOf(form, 'action') ?? '')) ||
        elementsIn(form).some((button) => isTarget(attributeOf(button, 'formaction')))),
  );
  const hasSubmittedHiddenFields = (form: TreeElement): boolean =>
    named(form)
      .map(attributesOf)
      .every(({ type, name, value = '' }) => type !== 'hidden' || data.getAll(name!).includes(value));
  return forms.length > 1 ? forms.find(hasSubmittedHiddenFields) : forms[0];
}

/** Writes the submitted values into the fields. Passwords and files are never sent back. */
export function fillFields(form: TreeElement, data: FormData): void {
  // Fields that share a name take its values in turn.
  const remaining = new Map<string, string[]>();
  for (const [name, value] of data) {
    if (!remaining.has(name)) remaining.set(name, []);
    if (typeof value === 'string') remaining.get(name)!.push(value);
  }
  for (const field of named(form)) {
    const { name, value = 'on', type = 'text', disabled } = attributesOf(field);
    if (disabled !== undefined) continue;
    const values = remaining.get(name!) ?? [];
    const flag = (element: TreeElement, attribute: string, own: string): void =>
      setAttribute(element, attribute, data.getAll(name!).includes(own) ? '' : undefined);

    if (field.tagName === 'select') {
      for (const option of elementsIn(field).filter(({ tagName }) => tagName === 'option'))
        flag(option, 'selected', attributeOf(option, 'value') ?? textOf(option).trim().replace(/\s+/g, ' '));
    } else if (/^(checkbox|radio)$/i.test(type)) flag(field, 'checked', value);
    else if (!values.length || /^(hidden|password|file|submit|image|button|reset)$/i.test(type)) continue;
    else if (field.tagName === 'textarea') setChildren(field, [values.shift()!]);
    else if (field.tagName === 'input') setAttribute(field, 'value', values.shift());
  }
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
