import { html } from 'lit';
import { url } from 'lit-route-stack';
import { phpQuery } from 'lit-route-stack/laminas';

const query = phpQuery.stringify({ filter: { tag: ['red', 'new'] } });

export const indexAction = () => () =>
  html`<h1>Home</h1>
    <a href=${url('shop/default', { controller: 'product-list' }, { query })}>Products</a>`;
