import { html } from 'lit';
import { headTitle, routeLink } from 'lit-route-stack';

const row = ({ id, title, author }) => html`
  <li>
    <a href=${routeLink('post', { id })}>${title}</a> by
    <a href=${routeLink('author', { id: author.id })}>${author.name}</a>
  </li>`;

export function indexAction({ loaded }) {
  return () => html`${headTitle('Posts')}<h1>Posts</h1><ul>${loaded('posts').map(row)}</ul>`;
}
