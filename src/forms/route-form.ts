import { nothing, type ElementPart } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import { afterListeners } from '../browser/dom.js';
import { problem } from '../diagnostics/problem.js';
import { onActionChange } from './action-changes.js';
import { isDoubleClick, watchClicks } from './double-click.js';
import { visitOf } from './form-place.js';
import { markBusy } from './form-queue.js';
import { showMessages } from './messages/show-messages.js';
import { sendForm } from './send-form.js';
import type { FormOptions } from './submitted-form.js';
import { watchTyping } from './typing.js';

class RouteFormDirective extends AsyncDirective {
  #options?: FormOptions;
  #isListening = false;
  #path?: string;

  render(_options?: FormOptions): unknown {
    return nothing;
  }

  override update({ element: form }: ElementPart, [options]: [FormOptions?]): unknown {
    if (!(form instanceof HTMLFormElement)) throw problem('not-a-form', 'routeForm() is not in a <form> tag');
    this.#options = options;
    // An element of a hidden page may render while the user is on another page, which is not the form's.
    if (this.isConnected) {
      // Lit keeps the form from /posts/1 to /posts/2, but the messages are about the first.
      const path = visitOf(form)?.url.pathname;
      if (this.#isListening && path !== this.#path) showMessages(form, new Map());
      this.#path = path;
    }
    if (!this.#isListening) this.#listen(form);
    return nothing;
  }

  #listen(form: HTMLFormElement): void {
    this.#isListening = true;
    // The listener is on the form itself, because a submit event does not leave its shadow root.
    form.addEventListener('submit', (event) => this.#onSubmit(event, form), true);
    watchClicks(form);
    watchTyping(form);
    onActionChange(form, () => {
      showMessages(form, new Map());
      markBusy(form);
    });
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    if (event.target !== form) return;
    // Material's buttons name themselves later, and one that an invalid field once stopped would do so wrongly.
    const nativeSubmitter = event.submitter;
    if (nativeSubmitter && isDoubleClick(form)) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    // Any other listener may still prevent it, as a design system's field does when it is invalid.
    afterListeners(event, () => {
      const submitter = nativeSubmitter ?? event.submitter;
      if (submitter && isDoubleClick(form)) event.preventDefault();
      else sendForm(event, form, submitter, this.#options);
    });
  }
}

/**
 * Dispatches a form through the route stack: GET as a navigation, POST to the route that takes its method.
 *
 * @example html`<form method="post" ${routeForm()}>…</form>`
 */
export const routeForm: (options?: FormOptions) => DirectiveResult = /* @__PURE__ */ directive(RouteFormDirective);
