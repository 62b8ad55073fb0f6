import { html } from 'lit';
import { currentRoute, url } from 'lit-route-stack';
import { phpQuery } from 'lit-route-stack/laminas';

export function indexAction({ query }) {
  const tags = phpQuery.parse(query).filter?.tag ?? [];
  return () =>
    html`<h1>${currentRoute().getModule()}: ${tags.join(' and ')}</h1>
      <a href=${url(null, { action: 'sms' }, { reuse: true })}>Text me</a>`;
}

export const SMSAction = () => () =>
  html`<h1>Sent</h1>
    <a href=${url('shop/cart', { line: 2 })}>Basket</a>`;
