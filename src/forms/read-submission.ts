// What a submit event asks for.
import { appUrlOf, isFile } from '../browser/links/link-events.js';
import { warn } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/state.js';
import { methodOfPost, withoutMethod } from '../dispatch/visit/form-method.js';
import { withoutFragment } from '../routing/parse-url.js';
import { checkGetForm } from './check-method.js';
import { visitOf } from './form-place.js';
import { queryOf, withPlainLineEnds } from './form-values.js';

export interface FormRequest {
  readonly url: URL;
  readonly method: string;
  readonly form: FormData;
  readonly submitter: HTMLElement | null;
}

const isCustom = ({ localName }: Element): boolean => localName.includes('-');

/** The form's data. `FormData` takes only a native submitter, and Material's buttons name themselves as one. */
export function dataOf(form: HTMLFormElement, submitter: HTMLElement | null = null): FormData {
  // Such a button keeps its value in the form once it has been pressed, so the others go nameless for a moment.
  const idle = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)]
    .filter((each) => each !== submitter && isCustom(each) && (each as HTMLButtonElement).type === 'submit')
    .flatMap((button) => (button.hasAttribute('name') ? [[button, button.getAttribute('name')!] as const] : []));
  for (const [button] of idle) button.removeAttribute('name');
  try {
    const { name, value = '', form: owner } = (submitter ?? {}) as Partial<HTMLButtonElement>;
    const isNative = owner === form && !isCustom(submitter!);
    const data = new FormData(form, isNative ? submitter : null);
    if (!isNative && name && !data.getAll(name).includes(value)) data.append(name, value);
    return withPlainLineEnds(data);
  } finally {
    for (const [button, name] of idle) button.setAttribute('name', name);
  }
}

/** In the browser an action gets the data as it is, and a server only what the `enctype` can carry. */
function checkEnctype(enctype: string | undefined, data: FormData): void {
  if (enctype === 'multipart/form-data') return;
  for (const [name, value] of data) {
    if (typeof value === 'string' && (enctype !== 'text/plain' || !value.includes('\n'))) continue;
    return warn('lossy-enctype', `With JavaScript off, the field "${name}" would not reach the server as it is`);
  }
}

/** `undefined` for a submission that is the browser's. */
export function readSubmission(
  kernel: Kernel,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
): FormRequest | undefined {
  // Attributes, not properties: a field named "action" or "method" would hide those.
  const setting = (name: string): string | null => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const written = setting('method')?.toLowerCase();
  const target = setting('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
  if (written === 'dialog' || (target && target !== '_self')) return undefined;

  const action = setting('action');
  const url = action ? appUrlOf(kernel, action) : new URL(withoutFragment((visitOf(form) ?? kernel.current).url));
  if (!url) return undefined;
  // With no action, or one such as "#comments", the query is the page's. Its `_method` must not turn a Save into a Delete.
  if (!action?.includes('?')) url.search = withoutMethod(url).search;
  const data = dataOf(form, submitter);
  const method = written === 'post' ? methodOfPost(data, url) : 'GET';
  if (action && isFile(kernel, url, method)) return undefined;

  if (__DEV__ && method === 'GET') checkGetForm(form, written, data);
  if (method === 'GET') url.search = queryOf(data);
  else if (__DEV__) checkEnctype(setting('enctype')?.toLowerCase(), data);
  return { url, method, form: data, submitter };
}
