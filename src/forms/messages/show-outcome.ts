// Tells the user how a submission has ended.
import { focusedElement } from '../../browser/dom.js';
import { elementsRendered } from '../../browser/dom.js';
import type { NavigationResult } from '../../browser/options.js';
import { pendingOf } from '../../browser/work/runs.js';
import { translateFor } from '../../dispatch/visit/visit.js';
import { flashStoreOf } from '../../view/flash/flash-store.js';
import { FormError, NOT_SENT } from '../form-error.js';
import { findTwin, holdsSameData, isStillThere, type SubmittedForm } from '../submitted-form.js';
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

function takesFocus(field: HTMLElement): boolean {
  // WebKit does not always scroll to a field that is focused by script, so `reveal` does that.
  field.focus({ preventScroll: true });
  return field.contains((field.getRootNode() as Document).activeElement);
}

/** An element that is off screen goes to the middle, where its label shows and no sticky header covers it. */
function reveal(element: HTMLElement): void {
  const { top, bottom } = element.getBoundingClientRect();
  const isOffScreen = top < 0 || bottom > innerHeight;
  // The DOMs of test runners may lack it.
  element.scrollIntoView?.({ block: isOffScreen ? 'center' : 'nearest' });
}

/** Leads to the first field with a message that can take the focus, or else to the first message. */
function leadToMessage({ fields, places }: ShownMessages, mayScroll: boolean): void {
  const target = fields.find(takesFocus) ?? places[0];
  if (target && mayScroll) reveal(target);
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
