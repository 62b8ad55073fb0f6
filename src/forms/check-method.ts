// Development only. A form is a GET unless it says "post", and a GET puts every field in the URL.
import { warn } from '../diagnostics/problem.js';

/** The name of a password field whose value is among the data. */
function sentPassword(form: HTMLFormElement, data: FormData): string | undefined {
  // Not every design system's field is among `elements`, and not every one of those is inside the form.
  const fields = [...Reflect.get(HTMLFormElement.prototype, 'elements', form), ...form.querySelectorAll('[name]')];
  return (fields as HTMLInputElement[]).find(({ type, name }) => type === 'password' && data.get(name))?.name;
}

/** Call it for a form that is sent as a GET. `written` is the method that it or its button asks for, in lower case. */
export function checkGetForm(form: HTMLFormElement, written: string | undefined, data: FormData): void {
  if (written && written !== 'get') {
    const verb = written.toUpperCase();
    const field = `<input type="hidden" name="_method" value="${verb}">`;
    const hint = ['PUT', 'PATCH', 'DELETE'].includes(verb) ? `Write method="post", and add ${field}.` : undefined;
    return warn('bad-form-method', `A form with the method "${written}" is sent as a GET`, hint);
  }
  // A form that says so itself means it.
  const name = form.getAttribute('method')?.toLowerCase() !== 'get' && sentPassword(form, data);
  if (name) warn('password-in-url', `A form has put its password field "${name}" in the URL`);
}
