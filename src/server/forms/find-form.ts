// A browser does not say which form it has sent, so the form is told by its target and by the fields that came.
import { parseUrl, withoutFragment } from '../../routing/parse-url.js';
import { attributeOf, elementsIn, type TreeElement, type TreeParent } from '../tree.js';
import { fieldsOf, fixedValueOf, type Field } from './form-fields.js';

/** A browser sends every other type of field, even when it is empty. */
const MAY_BE_ABSENT = /^(checkbox|radio|select|submit|image|button|reset)$/;
const HAS_FIXED_VALUE = /^(checkbox|radio|submit)$/;

/** The values that came, by name. */
type Sent = ReadonlyMap<string, ReadonlySet<FormDataEntryValue>>;

const isButton = ({ type }: Field): boolean => type === 'submit' || type === 'image';

/** Whether the form, or one of its buttons, posts to a URL that `isTarget` accepts. */
function postsTo(form: TreeElement, fields: readonly Field[], isTarget: (action: string) => boolean): boolean {
  const senders = [form, ...fields.filter(isButton).map(({ element }) => element)];
  return senders.some((sender) => {
    const method = attributeOf(sender, 'formmethod') ?? attributeOf(form, 'method');
    const action = attributeOf(sender, 'formaction') ?? attributeOf(form, 'action');
    return method?.toLowerCase() === 'post' && isTarget(action ?? '');
  });
}

/** In a list, each row's form has the same fields, and only the hidden values tell the rows apart. */
function hasSentHiddenValues(fields: readonly Field[], sent: Sent): boolean {
  // The browser fills in the value of `_charset_`.
  const hidden = fields.filter(({ type, name }) => type === 'hidden' && name && name !== '_charset_');
  return hidden.every((field) => sent.get(field.name)?.has(fixedValueOf(field)));
}

/** The names that came and that this field can have sent. */
function namesSentBy(field: Field, sent: Sent): string[] {
  const { element, name, type } = field;
  if (type === 'image') return [name ? `${name}.x` : 'x'].filter((each) => sent.has(each));
  const hasOtherValue = HAS_FIXED_VALUE.test(type) && !sent.get(name)?.has(fixedValueOf(field));
  return [hasOtherValue ? '' : name, attributeOf(element, 'dirname') ?? ''].filter((each) => each && sent.has(each));
}

/** Each name that the form can have sent speaks for it, and each that it would have sent but did not, against it. */
function scoreOf(fields: readonly Field[], sent: Sent): number {
  const explained = new Set(fields.flatMap((field) => namesSentBy(field, sent)));
  const missing = fields.filter(({ name, type }) => name && !MAY_BE_ABSENT.test(type) && !sent.has(name));
  const buttons = fields.filter(isButton);
  const wouldNameButton = buttons.length > 0 && buttons.every(({ name, type }) => name && type === 'submit');
  const lacksButton = wouldNameButton && !buttons.some(({ name }) => sent.has(name));
  return explained.size - missing.length - Number(lacksButton);
}

/** The form on `page` that has sent `data` to `target`. Among forms that fit equally well, it is the first. */
export function findForm(content: TreeParent, page: URL, target: URL, data: FormData): TreeElement | undefined {
  function isTarget(action: string): boolean {
    const url = parseUrl(action, page);
    return !!url && withoutFragment(url) === withoutFragment(target);
  }
  const candidates = elementsIn(content, true)
    .filter(({ tagName }) => tagName === 'form')
    .map((form) => ({ form, fields: fieldsOf(form) }))
    .filter(({ form, fields }) => postsTo(form, fields, isTarget));
  if (candidates.length < 2) return candidates[0]?.form;

  const sent = new Map<string, Set<FormDataEntryValue>>();
  for (const [name, value] of data) sent.set(name, (sent.get(name) ?? new Set<FormDataEntryValue>()).add(value));
  const ranked = candidates
    .filter(({ fields }) => hasSentHiddenValues(fields, sent))
    .map(({ form, fields }) => ({ form, score: scoreOf(fields, sent) }))
    .sort((a, b) => b.score - a.score);
  return ranked[0]?.form;
}
