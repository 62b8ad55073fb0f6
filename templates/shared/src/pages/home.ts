import { html, type TemplateResult } from 'lit';
import { headMeta, headTitle, routeLink } from 'lit-route-stack';

export const homeView = (): TemplateResult => html`
  ${headTitle('Home')} ${headMeta().setName('description', 'A new Lit app.')}
  <h1>Your app is running</h1>
  <p class="lead">Edit <code>src/pages/home.ts</code> to change this page, or add a page in <code>src/routes.ts</code>.</p>
  <ul class="cards">
    <li>
      <a href=${routeLink('posts')}>Read the posts</a>
      <p>A controller that is fetched on first use, with data and a title for each page.</p>
    </li>
    <li>
      <a href=${routeLink('counter')}>Try the counter</a>
      <p>A page that is an ordinary Lit element, with its own state and styles.</p>
    </li>
  </ul>
`;
