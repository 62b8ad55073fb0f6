// A route's view, props and key know their own parameters, and props must fit the element.
import { html, LitElement } from 'lit';
import { createApp, defineModule, defineRoutes, headTitle, routeLink, url, type Context } from 'lit-route-stack';
import * as v from 'valibot';
import { same } from '../routing/same.js';

class UserPage extends LitElement {
  userId = 0;
  mode: 'read' | 'edit' = 'read';
  link = '';
  user?: { name: string };
}

declare global {
  interface HTMLElementTagNameMap {
    'user-page': UserPage;
  }
}

const isPost = ({ method }: Context) => method === 'POST';

export const routes = defineRoutes({
  home: { path: '/', view: () => html`${headTitle('Home')}<a href=${url('user', { id: 1 })}>Ada</a>` },
  user: {
    path: '/users/:id[/:tab]',
    constraints: { id: Number, tab: ['posts', 'likes'] },
    defaults: { page: 1 },
    query: v.object({ sort: v.optional(v.string()) }),
    load: ({ params }) => ({ name: String(params.id) }),
    element: 'user-page',
    import: () => import('./subtree.js'),
    props: ({ params, url, loaded }) => ({ userId: params.id, mode: 'edit', link: url('home'), user: loaded('user') }),
    key: ({ params }) => params.id.toFixed(),
    children: {
      post: {
        path: '/posts/:slug',
        view(context) {
          const { params, search, loaded } = context;
          same<typeof params, { page: 1; id: number; slug: string; tab?: 'posts' | 'likes' }>(true);
          same<typeof search.sort, string | undefined>(true);
          // @ts-expect-error: no route of the chain has this parameter.
          void params.slgu;
          // @ts-expect-error: names are checked here as anywhere.
          context.url('hoem');
          return html`${isPost(context)}${loaded('user').name}<a href=${routeLink('user/post', params)}></a>`;
        },
      },
    },
  },
  'user/post/edit': {
    path: '/edit/:part',
    view: ({ params }) => html`${params.id.toFixed()}${params.slug.length}${params.part.length}`,
  },
  'shop/basket': { path: '/:count', view: ({ params }) => html`${params.count.length}${params.ofAnotherTable}` },
  annotated: {
    path: '/annotated/:id',
    element: 'user-page',
    props: annotatedProps,
    children: { inner: { view: annotatedView } },
  },
  onlyIndex: { path: '/only/:id', children: { index: { view: ({ params }) => html`${params.id.length}` } } },
  globalUrl: { path: '/global', element: 'user-page', props: (): Partial<UserPage> => ({ link: url('home') }) },
  unknownTag: { path: '/unknown/:id', element: 'other-page', props: ({ params }) => ({ any: url('home'), params }) },
  admin: { path: '/admin/:org', children: () => import('./subtree.js') },
  group: { children: () => import('./subtree-default.js') },
  made: { path: '/made', children: async () => JSON.parse('{}') as unknown },
});

function annotatedProps({ params, url }: Context<'annotated'>) {
  return { link: url('annotated', params) };
}

function annotatedView({ params }: Context<'annotated/inner'>) {
  return html`${params.id.length}`;
}

const shop = defineModule({
  name: 'shop',
  routes: { shop: { path: '/shop/:owner', view: ({ params }) => html`${params.owner.length}${url('home')}` } },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes & typeof shop.routes;
  }
}

const app = createApp({ routes, modules: [shop] });
app.router.addRoute('plugin', { path: '/plugin/:id', view: ({ params }) => html`${params.id}` });

// Names and parameters come from the import, to any depth.
url('admin/users/user', { org: 'acme', id: 7 });
url('admin/reports/report', { org: 'acme', year: 2024 });
url('group/report', { year: 2024 });
url('made/anything', { at: 'all' });
// @ts-expect-error: the subtree has no such route.
url('admin/usres', { org: 'acme' });
// @ts-expect-error: the parent's parameter is missing.
url('admin/users/user', { id: 7 });
// @ts-expect-error: the year is a number.
url('admin/reports/report', { org: 'acme', year: 'last' });
// @ts-expect-error: a route with lazy children and no path only groups them.
url('group');

routeLink('home', {}, { compareQuery: ['feed'], ignoreQuery: ['page'] });

defineRoutes({
  // @ts-expect-error: the element has no such property.
  a: { path: '/a/:id', element: 'user-page', props: ({ params }) => ({ usrId: params.id }) },
});
defineRoutes({
  // @ts-expect-error: without a constraint the parameter is text.
  a: { path: '/a/:id', element: 'user-page', props: ({ params }) => ({ userId: params.id }) },
});
// @ts-expect-error: not one of the modes.
defineRoutes({ a: { path: '/a', children: { b: { element: 'user-page', props: () => ({ mode: 'wirte' }) } } } });
// @ts-expect-error: a module's table is checked too.
defineModule({ name: 'a', routes: { a: { path: '/a', element: 'user-page', props: () => ({ usrId: 1 }) } } });
// @ts-expect-error: a view is a function.
defineRoutes({ a: { path: '/a', view: html`<h1>A</h1>` } });
// @ts-expect-error: an import is wrapped in a function, or it would run at once.
defineRoutes({ a: { path: '/a', import: import('./subtree.js') } });
// @ts-expect-error: so are lazy children.
defineRoutes({ a: { path: '/a', children: import('./subtree.js') } });
defineRoutes({ a: { path: '/a', element: 'user-page', props: () => ({ mode: 'edit' }) } });
