import { elementsRendered, findDeep } from '../dom.js';
import { pristineCopyOf } from './pristine-copy.js';

/** Textareas and selects are read as inputs too: what they lack is `undefined` on both sides. */
type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options' | 'selectedOptions'>>;

function fieldsIn(root: ParentNode): Field[] {
  const fields: Field[] = [];
  findDeep(root, 'input,textarea,select', (field) => !fields.push(field as Field));
  return fields;
}

const choicesIn = (field: Field): string[] => [...(field.selectedOptions ?? [])].map(({ value }) => value);

/** Gives the new field what the user has entered in the old one. Returns whether the new field has changed. */
function copyEdit(old: Field, field: Field): boolean {
  const key = old.checked !== old.defaultChecked ? 'checked' : 'value';
  const inputOf = (each: Field): string => JSON.stringify([each[key], choicesIn(each)]);
  const entered = inputOf(old);
  if (entered === inputOf(field) || entered === inputOf(pristineCopyOf(old))) return false;

  if (field.files) field.files = old.files;
  else if (field.options && field.multiple)
    for (const option of field.options) option.selected = choicesIn(old).includes(option.value);
  else field[key] = old[key] as never;
  return true;
}

/** Call it before a server's page is replaced: what the user has entered there, and the focus, go to the new fields. */
export async function keepInput(root: ParentNode): Promise<void> {
  const before = fieldsIn(root);
  const focused = before.find((field) => field.matches(':focus'));
  await elementsRendered();
  const after: (Field | undefined)[] = fieldsIn(root);

  for (const old of before) {
    // Fields that share a name are paired in their order.
    const field = after.find((field) => field?.name === old.name);
    if (!field) continue;
    delete after[after.indexOf(field)];
    if (copyEdit(old, field)) field.dispatchEvent(new Event('input', { bubbles: true }));
    if (old !== focused) continue;
    field.focus();
    if (old.selectionStart) field.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}
