import { html, LitElement } from 'lit';
import { map } from 'lit/directives/map.js';
import { headMeta, headTitle, keepAlive, url } from 'lit-route-stack';
import { hydration } from 'lit-route-stack/hydrate';

function define(name, render, isLight) {
  class Page extends LitElement {
    static properties = { userId: {}, clicks: {} };
    createRenderRoot() {
      return isLight ? this : super.createRenderRoot();
    }
    render() {
      return render(this);
    }
  }
  customElements.define(name, Page);
}

const outlet = html`<route-outlet></route-outlet>`;
const counter = (self) =>
  html`<button @click=${() => (self.clicks = (self.clicks ?? 0) + 1)}>${self.clicks ?? 0}</button>`;
const parent = (place) => (self) =>
  html`${headTitle(`User ${self.userId}`)}${headMeta().setName('description', 'user')}<h1>User ${self.userId}</h1>${place}<p>end</p>`;

define('inner-panel', () => html`<div>${outlet}</div>`);
define('slot-parent', parent(html`<slot></slot>`));
define('outlet-parent', parent(outlet));
define('kept-slot-parent', parent(html`<slot></slot>`));
define('kept-outlet-parent', parent(outlet));
define('deep-parent', parent(html`<inner-panel></inner-panel>`));
define('light-parent', parent(outlet), true);
define(
  'user-posts',
  (self) =>
    html`${headTitle('Posts')}${headMeta().setName('description', 'posts')}<h2>Posts of ${self.userId}</h2>${counter(self)}${outlet}`,
);

export const kinds = ['slot', 'outlet', 'deep', 'light', 'kept-slot', 'kept-outlet'];

const userRoute = (kind) => ({
  path: `/${kind}/:userId`,
  element: `${kind}-parent`,
  keepAlive: kind.startsWith('kept'),
  children: {
    about: { path: '/about', view: () => html`<h2>About</h2>` },
    posts: {
      path: '/posts',
      element: 'user-posts',
      children: {
        post: {
          path: '/:id',
          view: ({ params }) => html`${headTitle(params.id)}<h3>${map(['Post ', params.id], String)}</h3>`,
        },
      },
    },
  },
});
const linksTo = (kind) =>
  html`<a href=${url(kind, { userId: 7 })}>User</a><a href=${url(`${kind}/posts/post`, { userId: 7, id: 1 })}>Post</a>`;

export const config = {
  routes: {
    home: { path: '/', view: () => kinds.map(linksTo) },
    ...Object.fromEntries(kinds.map((kind) => [kind, userRoute(kind)])),
  },
  layout: (content) => html`${headTitle('Site').setSeparator(' - ')}<main>${content}</main>`,
  modules: [keepAlive(), hydration()],
};
