import { html } from 'lit';
import { translate, url, type ActionResult, type Context, type View } from 'lit-route-stack';
import { routeForm } from 'lit-route-stack/forms';
import { heading } from '../../views/heading.js';

export function indexAction({ query }: Context<'sign-in'>): View {
  return () => html`
    ${heading('Sign in', 'The admin pages are behind a guard. This demo asks for no password.')}
    <form class="card" method="post" action=${url('session/create')} ${routeForm({ replace: true })}>
      <p class="callout">
        ${translate('A guard in the browser is no access control: anyone can fetch the code and the data behind it. Your server must check every request.')}
      </p>
      <input type="hidden" name="next" value=${query.get('next') ?? ''} />
      <div class="actions"><button class="button">${translate('Sign in')}</button></div>
    </form>`;
}

export function createAction({ form, service, redirect, url }: Context<'session/create'>): ActionResult {
  service('session').isSignedIn = true;
  // `next` comes from the address bar, which is safe here: redirect() refuses a URL outside the app.
  return redirect(String(form.get('next') || url('admin')));
}

export function deleteAction({ service, redirect, url }: Context<'session/delete'>): ActionResult {
  service('session').isSignedIn = false;
  return redirect(url('home'));
}
