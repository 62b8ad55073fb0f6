import { HttpError } from '../dispatch/api/results.js';

/**
 * Refuses a submitted form, with status 422. The page stays, and `fieldError` shows the messages.
 *
 * @example throw new FormError({ email: 'That address is taken' })
 */
export class FormError extends HttpError {
  /** A message for each field's name. The name `''` is for the form as a whole. */
  readonly messages: Readonly<Record<string, string>>;

  constructor(messages: Readonly<Record<string, string>>) {
    super(422, `The form has errors: ${JSON.stringify(messages)}`);
    this.messages = messages;
  }
}
