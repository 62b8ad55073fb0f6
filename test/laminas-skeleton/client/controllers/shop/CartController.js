import { html } from 'lit';

export const indexAction = () => () =>
  html`<h1>Basket</h1>
    <p id="line-2">Socks</p>`;
