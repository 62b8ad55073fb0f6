import { html } from 'lit';
import { translate, url, type ActionResult, type Context, type View } from 'lit-route-stack';
import { routeForm } from 'lit-route-stack/forms';
import { live } from 'lit/directives/live.js';
import { heading } from '../views/heading.js';

// ../unsaved-changes.ts watches the form. `live` drops what the user has chosen not to save.
export function indexAction({ service, query }: Context<'notes'>): View {
  return () => html`
    ${heading('Notes', 'Type something, then try to leave. Saved notes last until you reload.')}
    <form class="card" method="post" action=${url('notes/save')} data-warn-unsaved ${routeForm({ replace: true })}>
      <label for="text">${translate('Your notes')}</label>
      <textarea id="text" name="text" rows="9" .value=${live(service('notebook').text)}></textarea>
      <div class="actions">
        <button class="button">${translate('Save')}</button>
        <span role="status">${query.has('saved') ? translate('Saved.') : ''}</span>
      </div>
    </form>`;
}

export function saveAction({ form, service, redirect, url }: Context<'notes/save'>): ActionResult {
  service('notebook').text = String(form.get('text') ?? '');
  return redirect(url('notes', {}, { query: { saved: 1 } }));
}
