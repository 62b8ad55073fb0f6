import { html, LitElement } from 'lit';

customElements.define(
  'site-frame',
  class extends LitElement {
    render() {
      return html`<header>Frame of ${this.site.name}</header><slot></slot>`;
    }
  },
);

export const config = {
  routes: {
    home: { path: '/', defaults: { controller: 'home' } },
    post: { path: '/posts/:id', defaults: { controller: 'post' } },
    old: { path: '/old', redirect: { route: 'post', params: { id: 1 } } },
  },
  controllers: {
    home: async () => ({
      indexAction: () => () => html`<h1>Home</h1><route-link route="post" .params=${{ id: 1 }}>Read</route-link>`,
    }),
    post: () => import('./post.js'),
  },
  layout: (content) => html`<site-frame .site=${{ name: 'the site' }}>${content}</site-frame>`,
};
