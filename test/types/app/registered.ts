import { html } from 'lit';
import {
  createApp,
  currentRoute,
  defineModule,
  defineRoutes,
  helper,
  routeLink,
  url,
  type Context,
  type RouteLink,
} from 'lit-route-stack';
import { validateForm } from 'lit-route-stack/forms';
import { z } from 'zod';
import { same } from '../routing/same.js';

const routes = defineRoutes({
  home: { path: '/' },
  blog: {
    path: '/blog',
    load: async () => ['first'],
    children: {
      post: {
        path: '/:id[/page/:page][/:tab]',
        constraints: { id: Number, page: Number, tab: ['text', 'talk'] },
        defaults: { page: 1 },
        query: z.object({ zoom: z.coerce.number().default(1) }),
      },
    },
  },
});

const admin = defineModule({
  name: 'admin',
  routes: { admin: { path: '/admin/:section', layout: (content) => html`${url('home')}${content}` } },
  layout: (content) => html`<a href=${url('admin', { section: 'users' })}></a>${content}`,
  services: { clock: ({ config }) => ({ now: () => config.offset }) },
  onBootstrap(app) {
    app.on('route', (event) => event.redirect(event.url('home')), { module: 'admin' });
  },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes & typeof admin.routes;
  }
  interface Services {
    clock: { now(): number };
  }
  interface Helpers {
    price: (cents: number) => string;
  }
  interface Events {
    'cart.add': { id: number };
    'cart.clear': undefined;
  }
  interface Config {
    offset: number;
  }
}

export async function showAction(context: Context<'blog/post'>) {
  const { params, search, match, service, config, form } = context;
  same<typeof params.id, number>(true);
  same<typeof params.page, number>(true);
  same<typeof params.tab, 'text' | 'talk' | undefined>(true);
  same<typeof search, { zoom: number }>(true);
  same<typeof config.offset, number>(true);
  const [posts, now, data] = [
    await context.whenLoaded('blog'),
    service('clock').now(),
    await validateForm(z.object({ age: z.coerce.number() }), form),
  ];
  same<[typeof posts, typeof now, typeof data], [string[], number, { age: number }]>(true);
  // @ts-expect-error A parameter that the route does not have.
  void params.slug;
  // @ts-expect-error An unknown service.
  service('clok');
  return () => html`${match.name}${helper('price')(100)}${posts}${now}${data}`;
}

// @ts-expect-error A misspelt route.
export type Misspelt = Context<'blog/psot'>;

url('blog/post', { id: 1 });
url('blog/post', { page: 2 }, { reuse: true });
url(null, { page: 2 }, { reuse: true });
url('admin', { section: 'users' });
// @ts-expect-error A missing parameter.
url('blog/post');
// @ts-expect-error A module's route needs its parameter too.
url('admin', {});
// @ts-expect-error An unknown parameter, with reuse too.
url('blog/post', { pgae: 2 }, { reuse: true });
// @ts-expect-error A word outside the list.
url('blog/post', { id: 1, tab: 'other' });
routeLink('home');
routeLink('blog/post', { id: 1 }, { query: { zoom: 2 }, activeClass: 'on', exact: true, preload: 'viewport' });
routeLink('blog/post', { page: 2 }, { reuse: true, resetScroll: true });
routeLink(null, { page: 2 }, { reuse: true, replace: true, keepScroll: true, keepFocus: true });
// @ts-expect-error A misspelt route in a link.
routeLink('hoem');
// @ts-expect-error A link's missing parameter.
routeLink('blog/post');
// @ts-expect-error A misspelt option.
routeLink('home', {}, { activeclass: 'on' });
// @ts-expect-error A misspelt route.
currentRoute().is('hoem');
// @ts-expect-error A helper's argument is checked.
helper('price')('100');

const link = document.createElement('route-link');
link.route = 'blog/post';
// @ts-expect-error A misspelt route.
link.route = 'blog/psot';
declare const postLink: RouteLink<'blog/post'>;
postLink.params = { id: 7 };
// @ts-expect-error A number is needed.
postLink.params = { id: 'seven' };

const app = createApp({ routes, modules: [admin], layout: () => Promise.resolve({ default: () => '' }) });
app.on('cart.add', ({ data }) => same<typeof data, { id: number }>(true));
app.on('*', ({ type }) => type.length);
app.trigger('cart.add', { id: 1 });
app.trigger('cart.clear');
app.router.assemble('blog/post', { id: 1 });
// @ts-expect-error An event's data is needed.
app.trigger('cart.add');
// @ts-expect-error A misspelt event.
app.on('dipsatch', () => {});
// @ts-expect-error A factory must make the service's type.
createApp({ services: { clock: () => 5 } });
// @ts-expect-error A misspelt option.
createApp({ rotues: routes });
