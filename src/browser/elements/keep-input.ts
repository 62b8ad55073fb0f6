import { elementsRendered, findDeep } from '../dom.js';
import { pristineCopyOf } from './pristine-copy.js';

/** Textareas and selects are read as inputs too: what they lack is `undefined` on both sides. */
function fieldsIn(root: ParentNode): HTMLInputElement[] {
  const fields: HTMLInputElement[] = [];
  findDeep(root, 'input:not([type=file]),textarea,select', (field) => !fields.push(field as HTMLInputElement));
  return fields;
}

/** Call it before a server's page is replaced: what the user has entered there, and the focus, go to the new fields. */
export async function keepInput(root: ParentNode): Promise<void> {
  const before = fieldsIn(root);
  const focused = before.find((field) => field.matches(':focus'));
  await elementsRendered();
  const after: (HTMLInputElement | undefined)[] = fieldsIn(root);

  for (const old of before) {
    // Fields that share a name are paired in their order.
    const field = after.find((field) => field?.name === old.name);
    if (!field) continue;
    delete after[after.indexOf(field)];
    const key = old.checked !== old.defaultChecked ? 'checked' : 'value';
    if (old[key] !== field[key] && old[key] !== pristineCopyOf(old)[key]) {
      field[key] = old[key] as never;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
    if (old !== focused) continue;
    field.focus();
    if (old.selectionStart) field.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}
