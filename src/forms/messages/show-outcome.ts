// Tells the user how a submission has ended.
import { elementsRendered } from '../../browser/dom.js';
import type { NavigationResult } from '../../browser/options.js';
import { pendingOf } from '../../browser/work/runs.js';
import { translateFor } from '../../dispatch/visit/visit.js';
import { flashStoreOf } from '../../view/flash/flash-store.js';
import { FormError, NOT_SENT } from '../form-error.js';
import { findTwin, focusedElement, holdsSameData, isStillThere, type SubmittedForm } from '../submitted-form.js';
import { isTyping } from '../typing.js';
import { showMessages, type ShownMessages } from './show-messages.js';

type Messages = ReadonlyMap<string, string>;

/** The message for each field's name. There are none when all went well. */
export function messagesOf({ app, options }: SubmittedForm, { status, error }: NavigationResult): Messages {
  // A failure that has a page of its own, as after a redirect, is not the form's to tell.
  if (error !== undefined && app.kernel.current.page.failure?.error === error) return new Map();
  if (error instanceof FormError) return new Map(Object.entries(error.messages));
  // A leaving form is also `blocked` when the user has answered no to a blocker, and that needs no message.
  const hasFailed = status === 'failed' || (status === 'blocked' && options.stay);
  return new Map(hasFailed ? [['', NOT_SENT]] : []);
}

function mayMoveFocus(form: HTMLFormElement, submitted: SubmittedForm): boolean {
  const { app, options } = submitted;
  if ((options.focus ?? app.config.focus) === false) return false;
  // A button that is disabled while the form is busy drops the focus on the body.
  const hasFocusMoved = ![submitted.focused, document.body, null].includes(focusedElement());
  const userHasMovedOn = hasFocusMoved || !!pendingOf(app);
  return !userHasMovedOn && !isTyping(form) && holdsSameData(form, submitted);
}

/** Focuses the first field with a message that can take the focus. With none, brings the first message into view. */
function leadToMessage({ fields, places }: ShownMessages, mayScroll: boolean): void {
  for (const field of fields) {
    field.focus({ preventScroll: !mayScroll });
    if (field.contains((field.getRootNode() as Document).activeElement)) return;
  }
  if (mayScroll) places[0]?.scrollIntoView({ block: 'nearest' });
}

/** Shows the messages in the form, in place of any earlier ones. Where the form has gone, they become flash messages. */
export async function showOutcome(submitted: SubmittedForm, messages: Messages, isRefused: boolean): Promise<void> {
  if (!messages.size) {
    if (isStillThere(submitted)) showMessages(submitted.form, messages);
    return;
  }
  // An element that rolls its optimistic view back may yet bring the form back, or give it to another record.
  await elementsRendered();
  const { kernel } = submitted.app;
  const form = isStillThere(submitted) ? submitted.form : findTwin(submitted);
  if (!form) {
    for (const text of messages.values()) flashStoreOf(kernel).add({ type: 'error', text }, kernel.current);
    return;
  }
  const translated = new Map([...messages].map(([name, text]) => [name, translateFor(kernel.current, text)]));
  const shown = showMessages(form, translated);
  if (isRefused && mayMoveFocus(form, submitted)) leadToMessage(shown, submitted.options.scroll !== false);
}
