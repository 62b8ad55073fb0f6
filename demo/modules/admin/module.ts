import { defineModule, type Context } from 'lit-route-stack';
import { locales } from '../../i18n/locales.js';

// This keeps visitors from pages that would not work for them. It is no access control: only a server can be that.
function requireSignIn({ service, redirect, url, location }: Context): unknown {
  if (service('session').isSignedIn) return undefined;
  return redirect(url('sign-in', {}, { query: { next: location.pathname } }));
}

export const admin = defineModule({
  name: 'admin',
  dependencies: ['account'],
  routes: {
    admin: {
      path: '[/:locale]/admin',
      constraints: { locale: locales },
      defaults: { locale: 'en', controller: 'dashboard' },
      // It covers the children too, and runs before any code is fetched: a visitor who is turned away downloads none.
      guard: requireSignIn,
      meta: { navigation: { label: 'Admin', order: 1 } },
      children: () => import('./routes.js'),
    },
  },
  controllers: { dashboard: () => import('./dashboard.js') },
  layout: () => import('./layout.js'),
});
