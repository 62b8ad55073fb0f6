import { html } from 'lit';
import { defineRoutes, url, type Context } from 'lit-route-stack';

// The parent's parameters are known by the route's full name.
function usersView({ params }: Context<'admin/users'>) {
  return html`<a href=${url('admin/users/user', { org: params.org, id: 1 })}></a>`;
}

export const routes = defineRoutes({
  users: {
    path: '/users',
    view: usersView,
    children: {
      user: { path: '/:id', constraints: { id: Number }, view: ({ params }) => html`${params.id + 1}${url('home')}` },
    },
  },
  reports: { path: '/reports', children: () => import('./subtree-default.js') },
});
