// A form sends one submission at a time to each URL, so that its writes arrive in order.
import { fingerprintOf } from './form-values.js';
import type { FormRequest } from './read-submission.js';

interface Turn {
  /** What the user asked for: the method and the button. */
  readonly intent: string;
  readonly fingerprint: string;
  /** `false` where a newer submission has taken its place. */
  readonly begin: (isWanted: boolean) => void;
}

const queues = /* @__PURE__ */ new WeakMap<HTMLFormElement, Map<string, Turn[]>>();

/**
 * Calls `send` at once, or when the form's earlier submissions have ended. A repeat of the last one is dropped, and so
 * is one that is still waiting when the same button sends newer data.
 */
export async function inTurn(form: HTMLFormElement, request: FormRequest, send: () => Promise<void>): Promise<void> {
  const byUrl = queues.get(form) ?? queues.set(form, new Map()).get(form)!;
  const { href } = request.url;
  const queue = byUrl.get(href) ?? byUrl.set(href, []).get(href)!;
  const { name, value } = (request.submitter ?? {}) as Partial<HTMLButtonElement>;
  const intent = JSON.stringify([request.method, name ? [name, value] : '']);
  const fingerprint = fingerprintOf(request.form);
  if (queue.at(-1)?.fingerprint === fingerprint) return;

  const outdated = queue.findIndex((turn, index) => index > 0 && turn.intent === intent);
  if (outdated > 0) queue.splice(outdated, 1)[0]!.begin(false);
  const isWanted = new Promise<boolean>((begin) => queue.push({ intent, fingerprint, begin }));
  if (queue.length > 1 && !(await isWanted)) return;

  form.setAttribute('aria-busy', 'true');
  try {
    await send();
  } finally {
    queue.shift();
    if (queue[0]) queue[0].begin(true);
    else byUrl.delete(href);
    if (!byUrl.size) form.removeAttribute('aria-busy');
  }
}
