import { html } from 'lit';

const row = ({ id, title, author }) =>
  html`<li><a href="/posts/${id}">${title}</a> by <a href="/authors/${author.id}">${author.name}</a></li>`;

export default (posts) => ({ title: 'Posts', content: html`<h1>Posts</h1><ul>${posts.map(row)}</ul>` });
