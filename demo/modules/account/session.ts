import { html } from 'lit';
import { flashMessenger, translate, type ActionResult, type Context, type View } from 'lit-route-stack';
import { routeForm } from 'lit-route-stack/forms';
import { heading } from '../../views/heading.js';

/** Anyone can write a link with a `next` in it, so only a URL of this site counts. */
function returnUrl({ query, location, url }: Context<'sign-in'>): string {
  const next = query.get('next');
  const target = next && URL.canParse(next, location) ? new URL(next, location).href : '';
  return target.startsWith(`${location.origin}/`) ? target : url('admin');
}

// With no action, the form posts to this page's own URL, with its `next`.
export function indexAction(): View {
  return () => html`
    ${heading('Sign in', 'The admin pages are behind a guard. This demo asks for no password.')}
    <form class="card" method="post" ${routeForm({ replace: true })}>
      <p class="callout">
        ${translate('A guard in the browser is no access control: anyone can fetch the code and the data behind it. Your server must check every request.')}
      </p>
      <div class="actions"><button class="button">${translate('Sign in')}</button></div>
    </form>`;
}

export function createAction(context: Context<'sign-in'>): ActionResult {
  context.service('session').isSignedIn = true;
  flashMessenger(context).addSuccessMessage('You are signed in.');
  return context.redirect(returnUrl(context));
}

export function deleteAction(context: Context<'sign-in'>): ActionResult {
  context.service('session').isSignedIn = false;
  // The next user must not find this one's notes page as it was left.
  context.service('keptPages').clear();
  flashMessenger(context).addInfoMessage('You are signed out.');
  return context.redirect(context.url('home'));
}
