import type { NavigationResult } from '../../browser/options.js';
import { runningApps, type RunningApp } from '../../browser/running-app.js';
import { followAddressBar } from '../../browser/work/address-bar.js';
import { refreshWhenIdle } from '../../browser/work/refresh.js';
import { problem } from '../../diagnostics/problem.js';
import { methodOfPost } from '../../dispatch/visit/form-method.js';
import { resolveTarget } from '../../dispatch/visit/url-builder.js';
import { findKernel } from '../../view/scope.js';
import { formDataOf, type Fields } from '../form-values.js';
import { noteOldData } from './late-parts.js';
import { runSubmission, type Submission } from './run-submission.js';
import { enlist, unlist, type Listing } from './submissions.js';

/** The options of `submit`. */
export interface SubmitOptions {
  /** `POST` by default. */
  readonly method?: string;
  /** What the action gets as `form`. In an object, a list gives one field for each of its values. */
  readonly form?: Fields;
  /** What the action gets as `submitter`. In an embedded app, its place tells which app is meant. */
  readonly submitter?: HTMLElement | null;
}

async function showWrite(app: RunningApp, listing: Listing): Promise<void> {
  const { status } = await refreshWhenIdle(app).catch(() => ({ status: 'failed' }));
  await listing.lateParts;
  // After a failed refresh the page is still from before the write. The next one to be shown unlists it.
  if (status !== 'failed' || listing.writtenAt === undefined) unlist(app, listing);
}

/** Runs a listed submission. `shown` resolves when the page shows its write, or has failed to. */
export async function runListed(
  app: RunningApp,
  listing: Listing,
  request: Submission,
): Promise<{ result: NavigationResult; shown?: Promise<void> }> {
  let result: NavigationResult | undefined;
  try {
    result = await runSubmission(app, {
      ...request,
      async act(context, action) {
        // After a 307, a second action writes.
        listing.writtenAt = undefined;
        try {
          return await (request.act ? request.act(context, action) : action(context));
        } finally {
          listing.writtenAt = app.kernel.data.now();
          listing.oldData.clear();
          noteOldData(listing.oldData, app.kernel.current);
        }
      },
    });
  } finally {
    if (result?.status !== 'done') unlist(app, listing);
  }
  return result.status === 'done' ? { result, shown: showWrite(app, listing) } : { result };
}

/**
 * Runs the action of a URL as a form that stays does, with no form. It resolves when the page shows what the action
 * wrote, or when the action or the refresh has failed. Rejects, and sends nothing, when the URL is outside the app.
 *
 * @example const { status, error } = await submit(url('like', { id }), { form: { on: '1' } });
 */
export async function submit(url: string, options: SubmitOptions = {}): Promise<NavigationResult> {
  const { submitter = null } = options;
  const kernel = findKernel(submitter ?? undefined);
  const app = kernel && runningApps.get(kernel);
  if (!app) throw problem('not-started', 'submit() found no running app in a browser');
  const asked = options.method?.toUpperCase() ?? 'POST';
  if (asked === 'GET' || asked === 'HEAD') throw problem('bad-submit-method', `submit() cannot send a ${asked}`);

  followAddressBar(app);
  const form = formDataOf(options.form ?? {});
  const target = resolveTarget(kernel.current, url);
  const method = asked === 'POST' ? methodOfPost(form, target) : asked;
  const request = { url: target, method, form, submitter, stay: true };
  const listing = enlist(app, request);
  const { result, shown } = await runListed(app, listing, request);
  await shown;
  // A guard has redirected it, as to a sign-in page: the caller must not take it for written.
  return result.status === 'done' && listing.writtenAt === undefined ? { status: 'blocked' } : result;
}
