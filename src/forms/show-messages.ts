let idsMade = 0;

// A field named "elements" or "append" hides the form's own member, so the form's members are never used.
const findAll = (form: HTMLFormElement, selector: string): HTMLElement[] => [
  ...Element.prototype.querySelectorAll.call<Element, [string], NodeListOf<HTMLElement>>(form, selector),
];

function tie(field: Element, messageId: string, isInvalid: boolean): void {
  const others = (field.getAttribute('aria-describedby')?.match(/\S+/g) ?? []).filter((id) => id !== messageId);
  const describedBy = (isInvalid ? [messageId, ...others] : others).join(' ');
  if (describedBy) field.setAttribute('aria-describedby', describedBy);
  else field.removeAttribute('aria-describedby');
  if (isInvalid) field.setAttribute('aria-invalid', 'true');
  else field.removeAttribute('aria-invalid');
}

/** A failure must never be silent, so a form with no place for general messages gets one. */
function addGeneralPlace(form: HTMLFormElement): HTMLElement {
  const place = Object.assign(document.createElement('p'), { className: 'field-error', role: 'alert' });
  place.dataset.fieldError = '';
  Element.prototype.append.call(form, place);
  return place;
}

/** Shows these messages in the form's `fieldError` places, in place of any earlier ones. */
export function showMessages(form: HTMLFormElement, messages: ReadonlyMap<string, string>): void {
  const unplaced = new Map(messages);
  let generalPlace: HTMLElement | undefined;

  for (const place of findAll(form, '[data-field-error]')) {
    const name = place.dataset.fieldError!;
    if (!name) {
      generalPlace = place;
      continue;
    }
    unplaced.delete(name);
    place.id ||= `field-error-${++idsMade}`;
    place.textContent = messages.get(name) ?? '';
    for (const field of findAll(form, `[name="${CSS.escape(name)}"]`)) tie(field, place.id, messages.has(name));
  }

  const general = [...unplaced].map(([name, message]) => (name ? `${name}: ${message}` : message)).join(' ');
  if (general || generalPlace) (generalPlace ?? addGeneralPlace(form)).textContent = general;
}
