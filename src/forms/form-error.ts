import { HttpError } from '../dispatch/api/results.js';

/** What a form says when it has failed, and nothing has given a reason. */
export const NOT_SENT = 'The form could not be sent. Please try again.';

/**
 * Refuses a submitted form, with status 422. The page stays, and `fieldError` shows the messages.
 *
 * @example throw new FormError({ email: 'That address is taken' })
 */
export class FormError extends HttpError {
  /** A message for each field's name. The name `''` is for the form as a whole. */
  readonly messages: Readonly<Record<string, string>>;

  /**
   * Of a list, the first message is kept, as `validateForm` does. A field with none is left out. With no message at all,
   * the form gets the default one, so that a refusal is never silent.
   */
  constructor(given: Readonly<Record<string, string | readonly string[] | undefined>>) {
    const firstMessages = Object.entries(given).flatMap(([name, texts]) =>
      [texts ?? []]
        .flat()
        .slice(0, 1)
        .map((text) => [name, text]),
    );
    if (!firstMessages.some(([, text]) => text)) firstMessages.push(['', NOT_SENT]);
    const messages = Object.fromEntries(firstMessages);
    super(422, `The form has errors: ${JSON.stringify(messages)}`);
    this.messages = messages;
  }
}
