// A form from its submit event to its outcome: it is read, waits for its turn, runs its action, and shows the result.
import { runningApps } from '../browser/running-app.js';
import { followAddressBar } from '../browser/work/address-bar.js';
import { navigate } from '../browser/work/navigation.js';
import { pendingOf } from '../browser/work/runs.js';
import { endsStep, HttpError } from '../dispatch/api/results.js';
import { findKernel } from '../view/scope.js';
import { draftGuards, type GuardedSubmission } from './draft-guards.js';
import { FormError } from './form-error.js';
import { isRepeat, joinQueue, leaveQueue, passTurn, type Turn } from './form-queue.js';
import { messagesOf, showOutcome } from './messages/show-outcome.js';
import { readSubmission } from './read-submission.js';
import { runListed } from './submissions/submit.js';
import { holdsSameData, isStillThere, noteForm, type FormOptions, type SubmittedForm } from './submitted-form.js';
import { noteSubmission } from './typing.js';

type Sending = Awaited<ReturnType<typeof runListed>> & {
  /** The action has run and succeeded. A submission that a guard redirects is `done` too, but has saved nothing. */
  readonly isSaved: boolean;
};

/** A GET form is a navigation. */
async function navigateWith({ app, request, options }: SubmittedForm, draft?: GuardedSubmission): Promise<void> {
  const { replace, scroll, focus, announce, transition } = options;
  draft?.begin(false);
  const navigation = { replace, scroll, focus, announce, transition, url: request.url };
  const { status } = await navigate(app, { ...navigation, cause: 'call' });
  if (status === 'blocked') draft?.restoreDraft();
}

async function runAction({ submitted, listing, waiting }: Turn, draft?: GuardedSubmission): Promise<Sending> {
  const { app, request, options } = submitted;
  // A submission that has waited is still sent, but it must not take the user away from where they have gone since.
  const userHasMovedOn = !!waiting && (!isStillThere(submitted) || !!pendingOf(app));
  const stay = options.stay || userHasMovedOn;
  let hasActionSucceeded = false;

  draft?.begin(!stay);
  const { result, shown } = await runListed(app, listing, {
    ...options,
    ...request,
    stay,
    isLate: userHasMovedOn,
    // An action may return or throw its redirect, and return or throw its refusal.
    async act(context, action) {
      try {
        const returned = await action(context);
        hasActionSucceeded = !(returned instanceof HttpError);
        return returned;
      } catch (thrown) {
        hasActionSucceeded = endsStep(thrown) && !(thrown instanceof HttpError);
        throw thrown;
      }
    },
    rescueDraft: () => !hasActionSucceeded && !!draft?.restoreDraft(),
  }).finally(draft?.end);

  if (result.status !== 'done') draft?.restoreDraft();
  return { result, shown, isSaved: result.status === 'done' && hasActionSucceeded };
}

/** Sends a submission whose turn has come. */
async function send(turn: Turn, draft?: GuardedSubmission): Promise<void> {
  const { submitted } = turn;
  const { form, options } = submitted;
  const { result, shown, isSaved } = await runAction(turn, draft);

  const messages = new Map([...(turn.earlierFailures ?? []), ...messagesOf(submitted, result)]);
  await showOutcome(submitted, messages, result.error instanceof FormError);
  if (options.reset && isSaved && holdsSameData(form, submitted)) {
    // From the prototype, because a field named "reset" would hide the method.
    HTMLFormElement.prototype.reset.call(form);
    turn.hasReset = true;
  }

  // Where each submission counts, as each line of a chat does, the next one's success must not hide this one's failure.
  const eachCounts = options.stay && !options.latest;
  passTurn(turn, eachCounts ? messages : undefined);
  if (options.stay && shown) await shown;
}

/** Dispatches a submission through the route stack, unless it is one for the browser. */
export async function sendForm(
  event: SubmitEvent,
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  options: FormOptions = {},
): Promise<void> {
  const kernel = findKernel(form);
  const app = kernel && runningApps.get(kernel);
  if (!app || event.defaultPrevented) return;
  followAddressBar(app);
  const request = readSubmission(kernel, form, submitter);
  if (!request) return;
  event.preventDefault();

  noteSubmission(form, submitter);
  const submitted = noteForm(app, form, request, options);
  const draft = draftGuards.get(form)?.(submitted.fingerprint);
  if (request.method === 'GET') return navigateWith(submitted, draft);
  if (isRepeat(submitted)) return;

  const turn = joinQueue(submitted);
  const isReplaced = turn.waiting && !(await turn.waiting);
  if (isReplaced) return;
  try {
    await send(turn, draft);
  } finally {
    leaveQueue(turn);
  }
}
