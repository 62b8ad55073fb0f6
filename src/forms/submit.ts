import { appUrlOf } from '../browser/links/link-events.js';
import { navigators } from '../browser/work/navigator.js';
import type { NavigateOptions, NavigationResult } from '../browser/options.js';
import { methodOfPost } from '../dispatch/visit/form-method.js';
import type { Kernel } from '../dispatch/app/kernel.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { withoutFragment } from '../routing/parse-url.js';
import { scope } from '../view/scope.js';
import { FormError } from './form-error.js';
import { showMessages } from './show-messages.js';

export type FormOptions = Pick<NavigateOptions, 'replace' | 'scroll' | 'focus' | 'announce' | 'transition'>;

const NOT_SENT = 'The form could not be sent. Please try again.';

const submitting = /* @__PURE__ */ new WeakSet<HTMLFormElement>();

function messagesOf({ page }: Kernel, { status, error }: NavigationResult): Map<string, string> {
  const messages = error instanceof FormError ? error.messages : status === 'failed' ? { '': NOT_SENT } : {};
  return new Map(Object.entries(messages).map(([name, message]) => [name, translateFor(page, message)]));
}

/** Dispatches a submission through the route stack, unless it is one for the browser. */
export async function submit(event: SubmitEvent, form: HTMLFormElement, options?: FormOptions): Promise<void> {
  const { submitter } = event;
  // Attributes, not properties: a field named "action" or "method" would hide those.
  const setting = (name: string): string | null => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const method = setting('method')?.toLowerCase();
  const kernel = scope.findKernel();
  const navigator = kernel && navigators.get(kernel);
  if (!navigator || event.defaultPrevented || method === 'dialog' || (setting('target') || '_self') !== '_self') return;

  const action = setting('action');
  const url = action ? appUrlOf(kernel, action) : new URL(withoutFragment(kernel.page.url));
  if (!url) return;
  event.preventDefault();
  const data = new FormData(form, submitter);

  if (method !== 'post') {
    url.search = String(
      new URLSearchParams([...data].map(([name, value]) => [name, typeof value === 'string' ? value : value.name])),
    );
    await navigator.navigate({ ...options, url, cause: 'call' });
    return;
  }

  if (submitting.has(form)) return;
  submitting.add(form);
  form.setAttribute('aria-busy', 'true');
  try {
    const request = { url, method: methodOfPost(data), form: data, submitter };
    const result = await navigator.navigate({ ...options, ...request, cause: 'call', staysOnFailure: true });
    // A failure that has a page of its own, as after a redirect, is not the form's to tell.
    const hasOwnPage = result.error !== undefined && kernel.page.failure?.error === result.error;
    showMessages(form, hasOwnPage ? new Map() : messagesOf(kernel, result));
  } finally {
    submitting.delete(form);
    form.removeAttribute('aria-busy');
  }
}

/** A quick action is over before the second click of a double click, which would then submit again. */
export function ignoreSecondClick(event: MouseEvent): void {
  const control = (event.target as Element).closest<HTMLButtonElement>('button,input');
  if (event.detail > 1 && ['submit', 'image'].includes(control?.type ?? '')) event.preventDefault();
}
