import { html } from 'lit';
import { headTitle, routeLink, url, type Layout } from 'lit-route-stack';

export const layout: Layout = (content) => html`
  ${headTitle('My app').setSeparator(' · ')}
  <header>
    <a class="brand" href=${url('home')}>My app</a>
    <nav aria-label="Main">
      <a href=${routeLink('home')}>Home</a>
      <a href=${routeLink('posts')}>Posts</a>
      <a href=${routeLink('counter')}>Counter</a>
    </nav>
  </header>
  <main>${content}</main>
  <footer>Built with Lit and lit-route-stack</footer>
`;
