import { defineModule } from 'lit-route-stack';
import { locales } from '../../i18n/locales.js';

declare module 'lit-route-stack' {
  interface Services {
    session: { isSignedIn: boolean };
  }
}

export const account = defineModule({
  name: 'account',
  routes: {
    'sign-in': {
      path: '[/:locale]/sign-in',
      constraints: { locale: locales },
      defaults: { locale: 'en', controller: 'session' },
    },
    session: {
      path: '[/:locale]/session',
      constraints: { locale: locales },
      defaults: { locale: 'en', controller: 'session' },
      mayTerminate: false,
      children: {
        create: { method: 'POST', defaults: { action: 'create' } },
        delete: { method: 'DELETE', defaults: { action: 'delete' } },
      },
    },
  },
  controllers: { session: () => import('./session.js') },
  services: { session: () => ({ isSignedIn: false }) },
});
