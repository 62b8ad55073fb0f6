// A form sends one submission at a time to each URL, so that its writes arrive in order.
import type { RunningApp } from '../browser/running-app.js';
import { actionOf } from './action-changes.js';
import { fingerprintOf } from './form-values.js';
import type { FormRequest } from './read-submission.js';
import { enlist, type Listing } from './submissions/submissions.js';

interface Turn {
  /** What the user asked for: the method and the button. */
  readonly intent: string;
  readonly fingerprint: string;
  readonly href: string;
  /** The form's `action` when it was submitted. */
  readonly action: string | null;
  readonly listing: Listing;
  /** `false` where a newer submission has taken its place. */
  begin?: (isWanted: boolean) => void;
  /** Its action has ended, and the next may begin. It is kept until its write is on show. */
  isSent?: boolean;
}

const turnsByForm = /* @__PURE__ */ new WeakMap<HTMLFormElement, Set<Turn>>();

/** A form is busy with the submissions of the record that it stands for now. */
export function markBusy(form: HTMLFormElement): void {
  const turns = turnsByForm.get(form);
  if (!turns) return;
  if ([...turns].some(({ action }) => action === actionOf(form))) form.setAttribute('aria-busy', 'true');
  else form.removeAttribute('aria-busy');
}

/**
 * Calls `send` at once, or when the form's earlier submissions have ended. A repeat of the last one is dropped until
 * `shown` resolves, and so is one that is still waiting when the same button sends newer data.
 */
export async function inTurn(
  app: RunningApp,
  form: HTMLFormElement,
  request: FormRequest,
  send: (listing: Listing, hasWaited: boolean) => Promise<{ shown?: Promise<void> | undefined }>,
): Promise<void> {
  const turns = turnsByForm.get(form) ?? turnsByForm.set(form, new Set()).get(form)!;
  const { href } = request.url;
  const toSameUrl = (): Turn[] => [...turns].filter((turn) => turn.href === href);
  const queue = (): Turn[] => toSameUrl().filter(({ isSent }) => !isSent);
  const { name, value } = (request.submitter ?? {}) as Partial<HTMLButtonElement>;
  const intent = JSON.stringify([request.method, name ? [name, value] : '']);
  const fingerprint = fingerprintOf(request.form);
  if (toSameUrl().at(-1)?.fingerprint === fingerprint) return;

  const replaced = queue().find((turn, index) => index > 0 && turn.intent === intent);
  turns.delete(replaced!);
  replaced?.begin!(false);
  // The action is read first: listing draws the view again.
  const turn: Turn = {
    intent,
    fingerprint,
    href,
    action: actionOf(form),
    listing: enlist(app, request, replaced?.listing),
  };
  const mustWait = queue().length > 0;
  turns.add(turn);
  markBusy(form);
  if (mustWait && !(await new Promise<boolean>((begin) => (turn.begin = begin)))) return;

  try {
    const { shown } = await send(turn.listing, mustWait).finally(() => {
      turn.isSent = true;
      queue()[0]?.begin!(true);
    });
    if (shown) await shown;
  } finally {
    turns.delete(turn);
    markBusy(form);
  }
}
