import { html, type TemplateResult } from 'lit';

/**
 * The place, inside a form, for the message of the field with this name. With no name, it takes the messages that have
 * no other place. Style it as `.field-error`: it is empty while there is nothing to say.
 *
 * @example html`<input name="email" /> ${fieldError('email')}`
 */
export function fieldError(name = ''): TemplateResult {
  return html`<span class="field-error" data-field-error=${name} aria-live="polite"></span>`;
}
