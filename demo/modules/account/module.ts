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
      actions: { POST: 'create', DELETE: 'delete' },
    },
  },
  controllers: { session: () => import('./session.js') },
  services: { session: () => ({ isSignedIn: false }) },
});
