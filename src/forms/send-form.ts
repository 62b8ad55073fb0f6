// A form from its submit event to its messages.
import { elementsRendered, findDeep } from '../browser/dom.js';
import type { NavigateOptions, NavigationResult } from '../browser/options.js';
import { runningApps, type RunningApp } from '../browser/running-app.js';
import { followAddressBar } from '../browser/work/address-bar.js';
import { navigate } from '../browser/work/navigation.js';
import { pendingOf } from '../browser/work/runs.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { flashStoreOf } from '../view/flash/flash-store.js';
import { findKernel } from '../view/scope.js';
import { actionOf } from './action-changes.js';
import { FormError } from './form-error.js';
import { inTurn } from './form-queue.js';
import { fingerprintOf } from './form-values.js';
import { showMessages } from './messages/show-messages.js';
import { dataOf, readSubmission } from './read-submission.js';
import { sendWatchers } from './send-watchers.js';
import { runListed } from './submissions/submit.js';

/** The options of `routeForm`. Those of `navigate` apply to the page that the form leads to. */
export interface FormOptions extends Pick<NavigateOptions, 'replace' | 'scroll' | 'focus' | 'announce' | 'transition'> {
  /** Keeps the page, with its history, scroll and focus, and refreshes it afterwards. The action may return nothing. */
  readonly stay?: boolean;
  /** Resets the form when its action has succeeded, unless the user has edited it since. */
  readonly reset?: boolean;
}

const NOT_SENT = 'The form could not be sent. Please try again.';

function messagesOf({ kernel }: RunningApp, { status, error }: NavigationResult, stays?: boolean): Map<string, string> {
  // A failure that has a page of its own, as after a redirect, is not the form's to tell.
  if (error !== undefined && kernel.current.page.failure?.error === error) return new Map();
  // A leaving form is also `blocked` when the user has answered no.
  const hasFailed = status === 'failed' || (status === 'blocked' && stays);
  return new Map(Object.entries(error instanceof FormError ? error.messages : hasFailed ? { '': NOT_SENT } : {}));
}

/** An optimistic view may remove a form, as with its row, and bring back another like it when the action fails. */
function twinOf({ screen }: RunningApp, action: string | null, fingerprint: string): HTMLFormElement | undefined {
  const isTwin = (form: Element): boolean =>
    actionOf(form as HTMLFormElement) === action && fingerprintOf(dataOf(form as HTMLFormElement)) === fingerprint;
  return findDeep(screen.outlet ?? document, 'form', isTwin) as HTMLFormElement | undefined;
}

/** Says what went wrong in the form, or else, where that has gone, as flash messages. */
function tell({ kernel }: RunningApp, form: HTMLFormElement | undefined, messages: Map<string, string>): void {
  const { current } = kernel;
  if (form) showMessages(form, new Map([...messages].map(([name, text]) => [name, translateFor(current, text)])));
  else for (const text of messages.values()) flashStoreOf(kernel).add({ type: 'error', text }, current);
}

/** Dispatches a submission through the route stack, unless it is one for the browser. */
export async function sendForm(
  event: SubmitEvent,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  { stay, reset, ...options }: FormOptions = {},
): Promise<void> {
  const kernel = findKernel(form);
  const app = kernel && runningApps.get(kernel);
  if (!app || event.defaultPrevented) return;
  followAddressBar(app);
  const request = readSubmission(kernel, form, submitter);
  if (!request) return;
  event.preventDefault();

  const watcher = sendWatchers.get(form);
  const action = actionOf(form);
  const fingerprint = watcher || stay || reset ? fingerprintOf(dataOf(form)) : '';
  const { pathname } = kernel.current.url;
  // Lit keeps the form from /posts/1 to /posts/2, but then it is another record's.
  const isSamePage = (): boolean => kernel.current.url.pathname === pathname;
  const isSameRecord = (): boolean => actionOf(form) === action;
  const isThere = (): boolean => form.isConnected && isSameRecord();

  if (request.method === 'GET') {
    watcher?.(fingerprint)(true);
    await navigate(app, { ...options, url: request.url, cause: 'call' });
    return;
  }

  await inTurn(app, form, request, async (listing, hasWaited) => {
    const isLate = hasWaited && (!isSamePage() || !isThere() || !!pendingOf(app));
    const tellOutcome = isSamePage() && isSameRecord() ? watcher?.(fingerprint) : undefined;
    const { result, shown } = await runListed(app, listing, { ...options, ...request, stay: stay || isLate, isLate });
    const isDone = result.status === 'done';
    tellOutcome?.(isDone);

    const messages = messagesOf(app, result, stay);
    // An element that rolls its optimistic view back may yet bring the form back, or give it to another record.
    if (messages.size) await elementsRendered();
    const twin = (): HTMLFormElement | undefined => (messages.size ? twinOf(app, action, fingerprint) : undefined);
    tell(app, isSamePage() ? (isThere() ? form : twin()) : undefined, messages);
    const isWritten = isDone && listing.writtenAt !== undefined;
    const isAsSent = (): boolean => isSameRecord() && fingerprintOf(dataOf(form)) === fingerprint;
    // From the prototype: a field named "reset" would hide the method.
    if (reset && isWritten && isAsSent()) HTMLFormElement.prototype.reset.call(form);
    return stay ? { shown } : {};
  });
}
