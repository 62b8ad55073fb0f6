import { html } from 'lit';
import { translate, url, type Context, type View } from 'lit-route-stack';
import { confirmLeave, fieldError, routeForm, submissions } from 'lit-route-stack/forms';
import { heading } from '../views/heading.js';

function status(isSaved: boolean): string {
  const isSaving = submissions().some((submission) => submission.url.pathname === url('notes'));
  return isSaving ? translate('Saving…') : isSaved ? translate('Saved.') : '';
}

// The form stays: saving keeps the caret, the scroll position and the history as they are.
export function indexAction({ service }: Context<'notes'>): View {
  const { text } = service('notebook');
  return () => html`
    ${heading('Notes', 'Type something, leave and come back: this page is kept until you reload.')}
    <form class="card" method="post" ${routeForm({ stay: true })} ${confirmLeave('Leave without saving?')}>
      <label for="text">${translate('Your notes')}</label>
      <textarea id="text" name="text" rows="9" .defaultValue=${text}></textarea>
      <div class="actions">
        <button class="button">${translate('Save')}</button>
        <span role="status">${status(!!text)}</span>${fieldError()}
      </div>
    </form>`;
}

export async function saveAction({ form, service }: Context<'notes'>): Promise<void> {
  // In place of a request to an API.
  await new Promise((resolve) => setTimeout(resolve, 300));
  service('notebook').text = String(form.get('text') ?? '');
}
