import { defineRoutes } from 'lit-route-stack';
import { projectSlugs } from './data/projects.js';
import { locales } from './i18n/locales.js';
import { notFound } from './views/errors.js';
import { projectList } from './views/project-list.js';

const periods = ['last', 'this', 'next'] as const;
const types = ['week', 'month', 'quarter', 'year'] as const;

// English is the default, so its URLs have no prefix: /articles, but /de/articles.
export const routes = defineRoutes({
  home: {
    path: '[/:locale]',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'home' },
    // Here as well as in the config, so that an unknown URL under /de is answered in German.
    errors: { notFound },
    meta: { navigation: { label: 'Home' } },
  },
  forecaster: {
    path: '[/:locale]/forecaster',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'forecaster' },
    meta: { navigation: { label: 'Forecaster' } },
    children: {
      earnings: {
        path: '/earnings/:period/:type',
        constraints: { period: periods, type: types },
        defaults: { action: 'earnings' },
        meta: { navigation: { label: 'Earnings' } },
      },
      pipeline: {
        path: '/pipeline/:period/:type',
        constraints: { period: periods, type: types },
        defaults: { action: 'pipeline' },
        meta: { navigation: { label: 'Pipeline' } },
      },
    },
  },
  articles: {
    path: '[/:locale]/articles[/status/:status][/page/:page][/perPage/:perPage][/sortBy/:sortBy][/sortDir/:sortDir][/letter/:letter]',
    constraints: {
      locale: locales,
      status: ['all', 'published', 'draft'],
      page: Number,
      perPage: Number,
      sortBy: ['date', 'title'],
      sortDir: ['asc', 'desc'],
      letter: /[A-Z]/,
    },
    defaults: {
      locale: 'en',
      controller: 'articles',
      status: 'all',
      page: 1,
      perPage: 4,
      sortBy: 'date',
      sortDir: 'desc',
    },
    meta: { navigation: { label: 'Articles' } },
  },
  article: {
    path: '[/:locale]/articles/:slug',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'articles', action: 'show' },
  },
  invoices: {
    path: '[/:locale]/invoices',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'invoices' },
    meta: { navigation: { label: 'Invoices' } },
    children: {
      show: { path: '/:id', constraints: { id: Number }, defaults: { action: 'show' } },
      preview: { path: '/:id/preview', constraints: { id: Number }, defaults: { action: 'preview' }, dialog: true },
    },
  },
  // These routes name their own pages, so they need no controller.
  projects: {
    path: '[/:locale]/projects',
    constraints: { locale: locales },
    defaults: { locale: 'en' },
    view: projectList,
    meta: { navigation: { label: 'Projects' } },
    children: {
      show: {
        path: '/:slug',
        constraints: { slug: projectSlugs },
        element: 'project-page',
        import: () => import('./elements/project-page.js'),
        keepScroll: true,
        keepFocus: true,
        children: {
          // With no path, it is the tab that shows at the project's own URL.
          tasks: { element: 'project-tasks', import: () => import('./elements/project-tasks.js') },
          invoices: {
            path: '/invoices',
            element: 'project-invoices',
            import: () => import('./elements/project-invoices.js'),
          },
        },
      },
    },
  },
  ideas: {
    path: '[/:locale]/ideas',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'ideas' },
    meta: { navigation: { label: 'Ideas' } },
    children: {
      show: {
        path: '/:id',
        constraints: { id: Number },
        defaults: { action: 'show' },
        // A route of its own, since the list and the idea's page both post to it.
        children: { vote: { path: '/vote', method: 'POST', defaults: { action: 'vote' } } },
      },
    },
  },
  notes: {
    path: '[/:locale]/notes',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'notes' },
    meta: { navigation: { label: 'Notes' } },
    actions: { POST: 'save' },
    keepAlive: true,
  },
  // A catch-all: whatever the section and the page, one action answers.
  workspace: {
    path: '[/:locale]/app/:section/:page',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'workspace', section: 'projects', page: 'active' },
    meta: { navigation: { label: 'Workspace' } },
  },
  contact: {
    path: '[/:locale]/contact',
    constraints: { locale: locales },
    defaults: { locale: 'en', controller: 'contact' },
    meta: { navigation: { label: 'Contact' } },
    actions: { POST: 'send' },
    children: {
      thanks: { path: '/thanks', defaults: { action: 'thanks' }, meta: { navigation: { label: 'Thank you' } } },
    },
  },
});
