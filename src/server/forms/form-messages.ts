import { html } from 'lit';
import { addListener } from '../../dispatch/visit/events.js';
import type { Kernel } from '../../dispatch/state.js';
import { FormError } from '../../forms/form-error.js';

/** Gives a refused form a page that lists its messages, unless one of the app's listeners gives it a page first. */
export function listFormMessages(kernel: Kernel, onRefusal: (error: FormError) => void): void {
  addListener(
    kernel.listeners,
    'dispatch.error',
    ({ error, result, translate, headTitle }) => {
      if (result || !(error instanceof FormError)) return undefined;
      onRefusal(error);
      headTitle('The form has errors');
      const items = Object.entries(error.messages).map(
        ([name, message]) => html`<li>${name && `${name}: `}${translate(message)}</li>`,
      );
      return () =>
        html`<h1>${translate('The form has errors')}</h1><ul class="field-error">${items}</ul><p>${translate('Go back to correct them.')}</p>`;
    },
    { priority: -Infinity },
  );
}
