// A form sends one submission at a time to each URL, so that its writes arrive in order.
import type { RunningApp } from '../browser/running-app.js';
import { fingerprintOf } from './form-values.js';
import type { FormRequest } from './read-submission.js';
import { enlist, type Listing } from './submissions.js';

interface Turn {
  /** What the user asked for: the method and the button. */
  readonly intent: string;
  readonly fingerprint: string;
  readonly listing: Listing;
  /** `false` where a newer submission has taken its place. */
  readonly begin: (isWanted: boolean) => void;
}

const queues = /* @__PURE__ */ new WeakMap<HTMLFormElement, Map<string, Turn[]>>();

/**
 * Calls `send` at once, or when the form's earlier submissions have ended. A repeat of the last one is dropped, and so
 * is one that is still waiting when the same button sends newer data.
 */
export async function inTurn(
  app: RunningApp,
  form: HTMLFormElement,
  request: FormRequest,
  send: (listing: Listing, hasWaited: boolean) => Promise<void>,
): Promise<void> {
  const byUrl = queues.get(form) ?? queues.set(form, new Map()).get(form)!;
  const { href } = request.url;
  const queue = byUrl.get(href) ?? byUrl.set(href, []).get(href)!;
  const { name, value } = (request.submitter ?? {}) as Partial<HTMLButtonElement>;
  const intent = JSON.stringify([request.method, name ? [name, value] : '']);
  const fingerprint = fingerprintOf(request.form);
  if (queue.at(-1)?.fingerprint === fingerprint) return;

  const outdated = queue.findIndex((turn, index) => index > 0 && turn.intent === intent);
  const [replaced] = outdated > 0 ? queue.splice(outdated, 1) : [];
  replaced?.begin(false);
  const listing = enlist(app, request, replaced?.listing);
  const isWanted = new Promise<boolean>((begin) => queue.push({ intent, fingerprint, listing, begin }));
  const mustWait = queue.length > 1;
  if (mustWait && !(await isWanted)) return;

  form.setAttribute('aria-busy', 'true');
  try {
    await send(listing, mustWait);
  } finally {
    queue.shift();
    if (queue[0]) queue[0].begin(true);
    else byUrl.delete(href);
    if (!byUrl.size) form.removeAttribute('aria-busy');
  }
}
