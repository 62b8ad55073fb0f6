// Makes a screen reader say a field's message with the field.

const CONTROLS =
  'input,textarea,select,[contenteditable],[role=combobox],[role=radiogroup],[role=slider],[role=spinbutton],[role=switch],[role=checkbox],[role=textbox]';

/** The parts of a custom element that take the focus. ARIA on the element itself does not reach them. */
function controlsIn({ shadowRoot }: Element): Element[] {
  return [...(shadowRoot?.querySelectorAll('*') ?? [])].flatMap((part) =>
    part.matches(CONTROLS) ? [part] : controlsIn(part),
  );
}

function setOrRemove(element: Element, name: string, value: string | null): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

function tieHost(field: Element, { id }: Element): () => void {
  const others = (): string[] =>
    field
      .getAttribute('aria-describedby')
      ?.split(/\s+/)
      .filter((each) => each !== id) ?? [];
  field.setAttribute('aria-describedby', [id, ...others()].join(' '));
  field.setAttribute('aria-invalid', 'true');
  return () => {
    setOrRemove(field, 'aria-describedby', others().join(' '));
    field.removeAttribute('aria-invalid');
  };
}

function tieControl(control: Element, place: Element): () => void {
  const before = ['aria-describedby', 'aria-invalid'].map((name) => [name, control.getAttribute(name)] as const);
  // An id means nothing across a shadow boundary, but a reference to an element outside does.
  control.ariaDescribedByElements = [place, ...(control.ariaDescribedByElements ?? [])];
  control.setAttribute('aria-invalid', 'true');
  return () => {
    control.ariaDescribedByElements = null;
    for (const [name, value] of before) setOrRemove(control, name, value);
  };
}

/** Marks a field invalid and described by `place`, which has an id. Gives the functions that undo it. */
export function tieField(field: Element, place: Element): (() => void)[] {
  return [tieHost(field, place), ...controlsIn(field).map((control) => tieControl(control, place))];
}
