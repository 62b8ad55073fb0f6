import { navigators } from '../browser/work/navigator.js';
import type { NavigateOptions, NavigationResult } from '../browser/options.js';
import type { Kernel } from '../dispatch/app/kernel.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { scope } from '../view/scope.js';
import { FormError } from './form-error.js';
import { inTurn } from './form-queue.js';
import { fingerprintOf } from './form-values.js';
import { showMessages } from './messages/show-messages.js';
import { dataOf, readSubmission } from './read-submission.js';
import { sendWatchers } from './send-watchers.js';

export type FormOptions = Pick<NavigateOptions, 'replace' | 'scroll' | 'focus' | 'announce' | 'transition'>;

const NOT_SENT = 'The form could not be sent. Please try again.';

function messagesOf({ page }: Kernel, { status, error }: NavigationResult): Map<string, string> {
  const messages = error instanceof FormError ? error.messages : status === 'failed' ? { '': NOT_SENT } : {};
  return new Map(Object.entries(messages).map(([name, message]) => [name, translateFor(page, message)]));
}

/** Dispatches a submission through the route stack, unless it is one for the browser. */
export async function submit(
  event: SubmitEvent,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  options?: FormOptions,
): Promise<void> {
  const kernel = scope.findKernel();
  const navigator = kernel && navigators.get(kernel);
  const request = navigator && !event.defaultPrevented && readSubmission(kernel, form, submitter);
  if (!request) return;
  event.preventDefault();
  const watcher = sendWatchers.get(form);
  const fingerprint = watcher ? fingerprintOf(dataOf(form)) : '';

  if (request.method === 'GET') {
    watcher?.(fingerprint)(true);
    await navigator.navigate({ ...options, url: request.url, cause: 'call' });
    return;
  }

  await inTurn(form, request, async () => {
    const tellOutcome = watcher?.(fingerprint);
    const result = await navigator.navigate({ ...options, ...request, cause: 'call', staysOnFailure: true });
    // A failure that has a page of its own, as after a redirect, is not the form's to tell.
    const hasOwnPage = result.error !== undefined && kernel.page.failure?.error === result.error;
    showMessages(form, hasOwnPage ? new Map() : messagesOf(kernel, result));
    tellOutcome?.(result.status !== 'failed' && result.status !== 'blocked');
  });
}
