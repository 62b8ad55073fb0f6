import type { NavigateOptions, NavigationResult } from '../browser/options.js';
import { runningApps } from '../browser/running-app.js';
import { followAddressBar } from '../browser/work/address-bar.js';
import { navigate } from '../browser/work/navigation.js';
import type { Kernel } from '../dispatch/state.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { findKernel } from '../view/scope.js';
import { FormError } from './form-error.js';
import { inTurn } from './form-queue.js';
import { fingerprintOf } from './form-values.js';
import { showMessages } from './messages/show-messages.js';
import { dataOf, readSubmission } from './read-submission.js';
import { runSubmission } from './run-submission.js';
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
  const kernel = findKernel(form);
  const app = kernel && runningApps.get(kernel);
  if (app) followAddressBar(app);
  const request = app && !event.defaultPrevented && readSubmission(kernel, form, submitter);
  if (!request) return;
  event.preventDefault();
  const watcher = sendWatchers.get(form);
  const fingerprint = watcher ? fingerprintOf(dataOf(form)) : '';

  if (request.method === 'GET') {
    watcher?.(fingerprint)(true);
    await navigate(app, { ...options, url: request.url, cause: 'call' });
    return;
  }

  await inTurn(form, request, async () => {
    const tellOutcome = watcher?.(fingerprint);
    const result = await runSubmission(app, { ...options, ...request });
    // A failure that has a page of its own, as after a redirect, is not the form's to tell.
    const hasOwnPage = result.error !== undefined && kernel.page.failure?.error === result.error;
    showMessages(form, hasOwnPage ? new Map() : messagesOf(kernel, result));
    tellOutcome?.(result.status !== 'failed' && result.status !== 'blocked');
  });
}
