// The browser, the prerenderer and the tests all run this one object, so nothing here may touch the DOM.
import { dialogs, keepAlive, progressBar, viewTransition, type AppConfig } from 'lit-route-stack';
import { dataCache } from 'lit-route-stack/data';
import { translate } from './i18n/locales.js';
import { account } from './modules/account/module.js';
import { admin } from './modules/admin/module.js';
import { routes } from './routes.js';
import { error, notFound } from './views/errors.js';
import { layout } from './views/layout.js';

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes & typeof account.routes & typeof admin.routes;
  }
  interface Services {
    notebook: { text: string };
  }
}

export const config: AppConfig = {
  routes,
  // Each controller is its own chunk, fetched on first use.
  controllers: {
    home: () => import('./controllers/home.js'),
    forecaster: () => import('./controllers/forecaster.js'),
    articles: () => import('./controllers/articles.js'),
    invoices: () => import('./controllers/invoices.js'),
    ideas: () => import('./controllers/ideas.js'),
    notes: () => import('./controllers/notes.js'),
    workspace: () => import('./controllers/workspace.js'),
    contact: () => import('./controllers/contact.js'),
  },
  modules: [account, admin, dataCache({ preload: true }), dialogs(), keepAlive({ max: 5 }), progressBar()],
  services: { notebook: () => ({ text: '' }) },
  layout,
  errors: { notFound, error },
  // Every link stays in the language of the page that it is on.
  stickyParams: ['locale'],
  translate,
  transition: viewTransition,
};
