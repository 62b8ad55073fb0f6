import { html } from 'lit';
import { translate, url, type ActionResult, type Context, type View } from 'lit-route-stack';
import { confirmLeave, fieldError, routeForm, validateForm } from 'lit-route-stack/forms';
import * as v from 'valibot';
import { heading } from '../views/heading.js';

// Valibot travels in this controller's chunk, so no other page pays for it. The kit translates the messages.
const message = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter your name.')),
  email: v.pipe(v.string(), v.trim(), v.email('Enter an address such as name@example.com.')),
  text: v.pipe(v.string(), v.trim(), v.minLength(10, 'Write at least 10 characters.')),
});

export function indexAction(): View {
  return () => html`
    ${heading('Contact', 'This form is checked in your browser and sent nowhere.')}
    <form class="card" method="post" novalidate ${routeForm()} ${confirmLeave('Leave without sending?')}>
      <label for="name">${translate('Name')}</label>
      <input id="name" name="name" autocomplete="name" required />
      ${fieldError('name')}
      <label for="email">${translate('Email')}</label>
      <input id="email" name="email" type="email" autocomplete="email" required />
      ${fieldError('email')}
      <label for="text">${translate('Message')}</label>
      <textarea id="text" name="text" rows="5" required></textarea>
      ${fieldError('text')}
      <div class="actions"><button class="button">${translate('Send')}</button>${fieldError()}</div>
    </form>`;
}

export async function sendAction({ form, redirect, url }: Context<'contact'>): Promise<ActionResult> {
  // It gives the parsed message, which a real app would now post to its API.
  await validateForm(message, form);
  return redirect(url('contact/thanks'));
}

export function thanksAction(): View {
  return () => html`
    ${heading('Thank you', 'Your message passed every check. A real app would have sent it.')}
    <a class="button" href=${url('home')}>${translate('Go to the home page')}</a>`;
}
