// A guard may build URLs and name its own route, without making the table's type circular.
import { currentRoute, defineModule, defineRoutes, url, type Context, type RouteParams } from 'lit-route-stack';
import { same } from '../routing/same.js';

function ownerOnly({ params, redirect }: Context<'team'>) {
  return params.id > 0 ? undefined : redirect(url('sign-in'));
}

export const routes = defineRoutes({
  'sign-in': { path: '/sign-in', actions: { POST: 'signIn', DELETE: 'signOut' } },
  settings: {
    path: '/settings',
    guard: ({ location, redirect, url }) => redirect(url('sign-in', {}, { query: { to: location.pathname } })),
    load: async () => 5,
    loadEarly: true,
    children: {
      imported: { path: '/a', guard: () => url('team', { id: 1 }) !== '' && currentRoute().is('settings') },
      waiting: { path: '/b', guard: async (context) => context.redirect(context.url('settings')) },
    },
  },
  team: { path: '/teams/:id', constraints: { id: Number }, guard: ownerOnly },
});

const admin = defineModule({
  name: 'admin',
  routes: { admin: { path: '/admin', guard: ({ redirect }) => redirect(url('admin')), actions: { PUT: 'save' } } },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes & typeof admin.routes;
  }
}

same<RouteParams<'team'>, { id: number }>(true);
// @ts-expect-error The names are still checked.
url('sign-up');
// @ts-expect-error Inside a guard too.
defineRoutes({ a: { guard: ({ url }) => url('sign-up') } });
// @ts-expect-error A guard is a function.
defineRoutes({ a: { guard: true } });
// @ts-expect-error GET keeps the action parameter.
defineRoutes({ a: { actions: { GET: 'show' } } });
// @ts-expect-error Beside a good method too.
defineRoutes({ a: { actions: { POST: 'save', delete: 'remove' } } });
// @ts-expect-error An action is given by name.
defineRoutes({ a: { actions: { POST: () => {} } } });
