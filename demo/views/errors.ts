import { html } from 'lit';
import { translate, url, type ErrorInfo } from 'lit-route-stack';

export function notFound(): unknown {
  return html`
    <section class="notice">
      <p class="status">404</p>
      <h1>${translate('Page not found')}</h1>
      <p class="lead">${translate('Nothing lives at this address.')}</p>
      <a class="button" href=${url('home')}>${translate('Go to the home page')}</a>
    </section>`;
}

export function error({ status, retry }: ErrorInfo): unknown {
  return html`
    <section class="notice">
      <p class="status">${status}</p>
      <h1>${translate('Something went wrong')}</h1>
      <p class="lead">${translate('This page failed, but the rest of the app still works.')}</p>
      <button class="button" @click=${retry}>${translate('Try again')}</button>
    </section>`;
}
