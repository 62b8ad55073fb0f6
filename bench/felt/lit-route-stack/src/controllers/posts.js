import { html } from 'lit';
import { headTitle } from 'lit-route-stack';

const row = ({ id, title, author }) => html`
  <li>
    <route-link route="post" .params=${{ id }}>${title}</route-link> by
    <route-link route="author" .params=${{ id: author.id }}>${author.name}</route-link>
  </li>`;

export function indexAction({ loaded }) {
  return () => html`${headTitle('Posts')}<h1>Posts</h1><ul>${loaded('posts').map(row)}</ul>`;
}
