import { nothing, type ElementPart } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import type { App } from '../browser/create-app.js';
import { problem } from '../diagnostics/problem.js';
import { translateFor } from '../dispatch/visit/visit.js';
import { afterListeners } from '../browser/dom.js';
import { findKernel, findVisit } from '../view/scope.js';
import { actionOf, onActionChange } from './action-changes.js';
import { fingerprintOf } from './form-values.js';
import { dataOf } from './read-submission.js';
import { sendWatchers } from './send-watchers.js';

// The data is compared, because design systems tell of an edit by events of their own. These come before any edit.
const BEFORE_EDIT = ['focusin', 'pointerdown', 'keydown', 'beforeinput', 'click'];
/** Equal to no data: for an edit that came with no warning, as by autofill. */
const UNKNOWN = '';

class ConfirmLeaveDirective extends AsyncDirective {
  #form?: HTMLFormElement;
  #message = '';
  #sending = 0;
  #path?: string | undefined;
  /** The data that would be no loss. `undefined` until the user touches the form. */
  #saved?: string | undefined;
  #submitEvent?: Event | undefined;
  #unblock?: (() => void) | undefined;

  render(_message?: string): unknown {
    return nothing;
  }

  override update({ element: form }: ElementPart, [message = 'Leave without saving?']: [string?]): unknown {
    if (!(form instanceof HTMLFormElement)) throw problem('not-a-form', 'confirmLeave() is not in a <form> tag');
    if (!this.#form) this.#listen((this.#form = form));
    this.#message = message;
    // What this render writes into the fields is no edit. And Lit keeps the form from /posts/1 to /posts/2.
    const path = findVisit()?.url.pathname;
    if (path !== this.#path || !this.#isEdited()) this.#setSaved(undefined);
    this.#path = path;
    return nothing;
  }

  protected override disconnected(): void {
    this.#unblock?.();
    this.#unblock = undefined;
  }

  protected override reconnected(): void {
    this.#setSaved(this.#saved);
  }

  #listen(form: HTMLFormElement): void {
    const on = (type: string, listener: (event: Event) => void): void => form.addEventListener(type, listener, true);
    for (const type of BEFORE_EDIT) on(type, () => this.#setSaved(this.#saved ?? this.#current()));
    // A `change` may come long after its edit was sent, when the field loses the focus.
    on('input', () => {
      this.#submitEvent = undefined;
      this.#setSaved(this.#saved ?? UNKNOWN);
    });
    on('reset', (event) => afterListeners(event, () => event.defaultPrevented || this.#setSaved(undefined)));
    on('submit', (event) => (this.#submitEvent = event));
    onActionChange(form, () => this.#setSaved(undefined));

    sendWatchers.set(form, (sent) => {
      const [before, path, action] = [this.#saved, this.#path, actionOf(form)];
      this.#setSaved(sent);
      this.#sending++;
      return (gotThrough) => {
        this.#sending--;
        if (!gotThrough && path === this.#path && action === actionOf(form)) this.#setSaved(before);
      };
    });
  }

  #current(): string {
    return fingerprintOf(dataOf(this.#form!));
  }

  #isEdited(): boolean {
    return this.#saved !== undefined && this.#form!.isConnected && this.#saved !== this.#current();
  }

  /** Blocks only while there may be an edit: a `beforeunload` listener can keep a page out of the browser's cache. */
  #setSaved(saved: string | undefined): void {
    this.#saved = saved;
    if (saved === undefined || !this.isConnected) return this.disconnected();
    // A render knows which of several apps it is for. An event does not, but then the form is in its place.
    const kernel = findKernel(this.#form!.isConnected ? this.#form : undefined);
    this.#unblock ??= (kernel?.app as App | undefined)?.block(
      ({ method }) => {
        // Lit's `keyed` drops a form and tells no directive.
        if (!this.#form!.isConnected) this.disconnected();
        // The form's own submission may be older than the latest edit, when it has had to wait.
        const isOwn = method !== 'GET' && this.#sending > 0;
        return isOwn || !this.#isEdited() || confirm(translateFor(kernel!.current, this.#message));
      },
      // A submit event that nobody has prevented is the browser sending the form itself.
      { beforeUnload: () => this.#submitEvent?.defaultPrevented !== false && this.#isEdited(), place: this.#form },
    );
  }
}

/**
 * Asks before the user leaves a form that has been edited and not sent. The message goes through `translate`.
 *
 * @example html`<form method="post" ${routeForm()} ${confirmLeave('Leave without saving?')}>…</form>`
 */
export const confirmLeave: (message?: string) => DirectiveResult = /* @__PURE__ */ directive(ConfirmLeaveDirective);
