// Hydration keeps a field, but sets its bound properties: `.value=${draft}` would undo what the user has typed.
import { pristineCopyOf } from '../browser/elements/pristine-copy.js';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Puts the user's edit back into a field. */
type Restore = () => void;

const choicesIn = (select: HTMLSelectElement): boolean[] => [...select.options].map(({ selected }) => selected);

function editOf(field: Field): Restore | undefined {
  if (field instanceof HTMLSelectElement) {
    const [choices, options] = [choicesIn(field), [...field.options]];
    if (String(choices) === String(choicesIn(pristineCopyOf(field)))) return undefined;
    return () => options.forEach((option, index) => (option.selected = choices[index]!));
  }
  if (field instanceof HTMLInputElement) {
    const { type, checked, files } = field;
    if (type === 'checkbox' || type === 'radio') {
      if (checked === field.defaultChecked) return undefined;
      return () => {
        field.checked = checked;
      };
    }
    // Nothing binds it, but the app has yet to hear of it.
    if (type === 'file') return files?.length ? () => {} : undefined;
  }
  const { value, selectionStart, selectionEnd } = field;
  if (value === pristineCopyOf(field).value) return undefined;
  return () => {
    if (field.value === value) return;
    field.value = value;
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
  };
}

function announce(field: Field, restore: Restore): void {
  restore();
  // A radio button that has lost its turn gets no event.
  if (!field.isConnected || (field.type === 'radio' && !(field as HTMLInputElement).checked)) return;
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  // A text field that has the focus is still being edited.
  if (!field.matches(':read-write:focus')) field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Runs `hydrate` so that the user's edits in a container stay, and its new listeners hear of them. */
export function keepingEdits(container: ParentNode, hydrate: () => void): void {
  const edits = [...container.querySelectorAll<Field>('input,textarea,select')].flatMap((field) => {
    const restore = editOf(field);
    return restore ? [{ field, restore }] : [];
  });
  try {
    hydrate();
  } finally {
    for (const { field, restore } of edits) {
      restore();
      // Lit overlooks a property that a listener sets while its element renders.
      queueMicrotask(() => announce(field, restore));
    }
  }
}
