// A form sends one submission at a time to each URL, so that its writes arrive in order.
import { actionOf } from './action-changes.js';
import { withoutMethod } from '../dispatch/visit/form-method.js';
import type { SubmittedForm } from './submitted-form.js';
import { enlist, type Listing } from './submissions/submissions.js';

/** One submission's place in its form's queue. */
export interface Turn {
  readonly submitted: SubmittedForm;
  readonly listing: Listing;
  /** Set if it has to wait. It resolves to `false` when a newer submission takes its place. */
  readonly waiting?: Promise<boolean>;
  endWait?: (isWanted: boolean) => void;
  /** Its action has ended, so the next may begin. The turn is kept until its write is shown. */
  isSent?: boolean;
  /** It has emptied the form, so the same data again is something that the user has entered anew. */
  hasReset?: boolean;
  /** The messages of the submissions that have failed while this one waited. */
  earlierFailures?: ReadonlyMap<string, string>;
}

const turnsByForm = /* @__PURE__ */ new WeakMap<HTMLFormElement, Set<Turn>>();

/** A form is busy with the submissions of the record that it stands for now. */
export function markBusy(form: HTMLFormElement): void {
  const turns = turnsByForm.get(form);
  if (!turns) return;
  if ([...turns].some(({ submitted }) => submitted.action === actionOf(form))) form.setAttribute('aria-busy', 'true');
  else form.removeAttribute('aria-busy');
}

/** The form's turns for the same URL as this submission, oldest first. */
function turnsBeside({ form, request }: SubmittedForm): Turn[] {
  const { href } = withoutMethod(request.url);
  const turns = [...(turnsByForm.get(form) ?? [])];
  return turns.filter(({ submitted }) => withoutMethod(submitted.request.url).href === href);
}

/**
 * What the user has asked for: the method and the button. The button's value is read from the submitted data, because a
 * render may have changed the button since.
 */
function intentOf({ request }: SubmittedForm): string {
  const { name } = (request.submitter ?? {}) as Partial<HTMLButtonElement>;
  return JSON.stringify([request.method, name && [name, request.form.getAll(name)]].filter(Boolean));
}

/** Whether it only repeats the form's last submission, which is still under way. */
export function isRepeat(submitted: SubmittedForm): boolean {
  const last = turnsBeside(submitted).at(-1);
  if (!last || last.hasReset) return false;
  return last.submitted.fingerprint === submitted.fingerprint && intentOf(last.submitted) === intentOf(submitted);
}

/** Closing the tab would lose a submission that has not been sent, so the browser asks first. */
function askBeforeUnload(until: Promise<unknown>): void {
  const ask = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', ask);
  void until.then(() => removeEventListener('beforeunload', ask));
}

/** Puts a submission at the end of the queue. With `latest`, it replaces a waiting one of the same button. */
export function joinQueue(submitted: SubmittedForm): Turn {
  const { app, form, request, options } = submitted;
  const turns = turnsByForm.get(form) ?? new Set();
  turnsByForm.set(form, turns);

  const [underWay, ...others] = turnsBeside(submitted).filter(({ isSent }) => !isSent);
  const replaced = options.latest ? others.find((turn) => intentOf(turn.submitted) === intentOf(submitted)) : undefined;
  if (replaced) {
    turns.delete(replaced);
    replaced.endWait?.(false);
  }

  let endWait: Turn['endWait'];
  const waiting = underWay && new Promise<boolean>((resolve) => (endWait = resolve));
  if (waiting) askBeforeUnload(waiting);
  const turn = { submitted, waiting, endWait, listing: enlist(app, request, replaced?.listing) };
  turns.add(turn);
  markBusy(form);
  return turn;
}

/** Lets the next submission begin. `failures` are the messages that it must not clear. */
export function passTurn(turn: Turn, failures?: ReadonlyMap<string, string>): void {
  turn.isSent = true;
  const next = turnsBeside(turn.submitted).find(({ isSent }) => !isSent);
  if (!next) return;
  next.earlierFailures = failures;
  next.endWait?.(true);
}

export function leaveQueue(turn: Turn): void {
  const { form } = turn.submitted;
  if (!turn.isSent) passTurn(turn);
  turnsByForm.get(form)?.delete(turn);
  markBusy(form);
}
