import { nothing, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { problem } from '../diagnostics/problem.js';
import { ignoreSecondClick, submit, type FormOptions } from './submit.js';

class RouteFormDirective extends Directive {
  #options?: FormOptions;
  #isListening = false;

  render(_options?: FormOptions): unknown {
    return nothing;
  }

  override update({ element: form }: ElementPart, [options]: [FormOptions?]): unknown {
    if (!(form instanceof HTMLFormElement)) throw problem('not-a-form', 'routeForm() is not in a <form> tag');
    this.#options = options;
    // The listener is on the form itself, because a submit event does not leave its shadow root.
    if (!this.#isListening) {
      form.addEventListener('submit', (event) => submit(event, form, this.#options));
      form.addEventListener('click', ignoreSecondClick);
      this.#isListening = true;
    }
    return nothing;
  }
}

/**
 * Dispatches a form through the route stack: GET as a navigation, POST to the route that takes its method.
 *
 * @example html`<form method="post" action=${url('contact/send')} ${routeForm()}>…</form>`
 */
export const routeForm: (options?: FormOptions) => unknown = /* @__PURE__ */ directive(RouteFormDirective);
