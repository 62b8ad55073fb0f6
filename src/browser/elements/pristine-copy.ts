/**
 * A copy of a field in the state that its markup gives it, to tell whether the user has changed it. `defaultValue`
 * cannot tell that, because browsers normalise values: `10:00:00` may become `10:00`, and a range always has a value.
 */
export function pristineCopyOf<Field extends Element>(field: Field): Field {
  const form = document.createElement('form');
  // Taken before the copy is added, since a field named "reset" would hide the method.
  const { reset } = form;
  const copy = form.appendChild(field.cloneNode(true) as Field);
  reset.call(form);
  return copy;
}
