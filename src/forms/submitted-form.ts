// A form at the moment when it was submitted. By the time that its action ends, the form may have been edited, removed,
// or given to another record by Lit, and the user may be on another page.
import { focusedElement } from '../browser/dom.js';
import { findDeep } from '../browser/dom.js';
import type { NavigateOptions } from '../browser/options.js';
import type { RunningApp } from '../browser/running-app.js';
import { findVisit } from '../view/scope.js';
import { actionOf } from './action-changes.js';
import { fingerprintOf } from './fingerprint.js';
import type { FormRequest } from './read-submission.js';

/** The options of `routeForm`. Those of `navigate` apply to the page that the form leads to. */
export interface FormOptions extends Pick<NavigateOptions, 'replace' | 'scroll' | 'focus' | 'announce' | 'transition'> {
  /** Keeps the page, with its history, scroll and focus, and refreshes it afterwards. The action may return nothing. */
  readonly stay?: boolean;
  /** Resets the form when its action has succeeded, unless the user has edited it since. */
  readonly reset?: boolean;
  /**
   * For autosave: while one submission is being sent, keeps only the newest of those that wait, for each button. By
   * default every submission is sent, in order.
   */
  readonly latest?: boolean;
}

export interface SubmittedForm {
  readonly app: RunningApp;
  readonly form: HTMLFormElement;
  readonly request: FormRequest;
  readonly options: FormOptions;
  /** The form's `action`, which tells one record of a list from another. */
  readonly action: string | null;
  /** The path of the form's page. Lit keeps a form from /posts/1 to /posts/2, but then it is another record's. */
  readonly path: string;
  readonly fingerprint: string;
  readonly focused: Element | null;
}

function pathOf(app: RunningApp, form: HTMLFormElement): string {
  const visit = form.isConnected ? findVisit(form) : undefined;
  return (visit ?? app.kernel.current).url.pathname;
}

export function noteForm(
  app: RunningApp,
  form: HTMLFormElement,
  request: FormRequest,
  options: FormOptions,
): SubmittedForm {
  return {
    app,
    form,
    request,
    options,
    action: actionOf(form),
    path: pathOf(app, form),
    fingerprint: fingerprintOf(form),
    focused: focusedElement(),
  };
}

function isOnSamePage({ app, form, path }: SubmittedForm): boolean {
  return pathOf(app, form) === path;
}

/** Whether the user can still see the form, and it still stands for the same record. */
export function isStillThere(submitted: SubmittedForm): boolean {
  const { form, action } = submitted;
  return form.isConnected && actionOf(form) === action && isOnSamePage(submitted);
}

/** Whether a form holds what was submitted, for the same record. */
export function holdsSameData(form: HTMLFormElement, { action, fingerprint }: SubmittedForm): boolean {
  return actionOf(form) === action && fingerprintOf(form) === fingerprint;
}

/** An optimistic view may remove a form, as with its row, and bring back another like it when the action fails. */
export function findTwin(submitted: SubmittedForm): HTMLFormElement | undefined {
  if (!isOnSamePage(submitted)) return undefined;
  const isTwin = (form: Element): boolean => holdsSameData(form as HTMLFormElement, submitted);
  return findDeep(submitted.app.screen.outlet ?? document, 'form', isTwin) as HTMLFormElement | undefined;
}
