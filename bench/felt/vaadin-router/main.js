import { Router } from '@vaadin/router';
import { html, render } from 'lit';
import { routes } from '../shared/lit-pages/routes.js';

render(html`<nav><a href="/posts">All posts</a></nav><main></main>`, document.body);

const actionOf =
  (open) =>
  async ({ params }) => {
    const element = document.createElement('div');
    render(await open(params), element);
    return element;
  };

new Router(document.querySelector('main')).setRoutes(
  Object.entries(routes).map(([path, open]) => ({ path, action: actionOf(open) })),
);
