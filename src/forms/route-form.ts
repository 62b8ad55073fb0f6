import { nothing, type ElementPart } from 'lit';
import { Directive, directive, type DirectiveResult } from 'lit/directive.js';
import { problem } from '../diagnostics/problem.js';
import { afterListeners } from '../browser/dom.js';
import { findVisit } from '../view/scope.js';
import { onActionChange } from './action-changes.js';
import { isSecondClick, watchClicks } from './double-click.js';
import { markBusy } from './form-queue.js';
import { showMessages } from './messages/show-messages.js';
import { sendForm, type FormOptions } from './send-form.js';

class RouteFormDirective extends Directive {
  #options?: FormOptions;
  #isListening = false;
  #path?: string;

  render(_options?: FormOptions): unknown {
    return nothing;
  }

  override update({ element: form }: ElementPart, [options]: [FormOptions?]): unknown {
    if (!(form instanceof HTMLFormElement)) throw problem('not-a-form', 'routeForm() is not in a <form> tag');
    this.#options = options;
    // Lit keeps the form from /posts/1 to /posts/2, but the messages are about the first.
    const path = findVisit()?.url.pathname;
    if (this.#isListening && path !== this.#path) showMessages(form, new Map());
    this.#path = path;
    // The listener is on the form itself, because a submit event does not leave its shadow root.
    if (!this.#isListening) {
      form.addEventListener('submit', (event) => this.#onSubmit(event, form), true);
      watchClicks(form);
      onActionChange(form, () => {
        showMessages(form, new Map());
        markBusy(form);
      });
      this.#isListening = true;
    }
    return nothing;
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    if (event.target !== form) return;
    // Material's buttons name themselves later, and one that an invalid field once stopped would do so wrongly.
    const nativeSubmitter = event.submitter;
    if (nativeSubmitter && isSecondClick()) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    // Any other listener may still prevent it, as a design system's field does when it is invalid.
    afterListeners(event, () => {
      const submitter = nativeSubmitter ?? event.submitter;
      if (submitter && isSecondClick()) event.preventDefault();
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
