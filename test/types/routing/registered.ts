import { defineRoutes, definePath, pairs, regex, TreeRouteStack } from 'lit-route-stack';
import type { CustomPath, RouteMatch, RouteName, RouteParams, UrlParams } from 'lit-route-stack';
import { urlPattern } from 'lit-route-stack/url-pattern';
import { same } from './same.js';

const day = definePath({
  match: (text) => ({ day: new Date(text.slice(1)) }),
  build: (params) => `/${params.day?.toISOString()}`,
});

const routes = defineRoutes({
  home: { path: '/' },
  blog: {
    path: '/blog',
    defaults: { controller: 'blog', action: 'index' },
    children: {
      post: {
        path: '/:id[/page/:page][/:tab]',
        constraints: { id: Number, page: Number, tab: ['text', 'talk'] },
        defaults: { action: 'show', page: 1 },
      },
    },
  },
  syntax: { host: ':tenant.example.com', path: '/{word}/a\\:b/:from{-}-:user-id:-edit[/:a[/:b]]/:last' },
  file: { path: regex(/\/(?<name>\w+)\.(?<type>\w+)/, '/%name%.%type%'), defaults: { type: 'html' } },
  find: { path: '/find/:area', children: { by: { path: pairs() } } },
  book: { path: urlPattern('/books/:id((?:\\d)+){.:format}?/:rest*/*') },
  diary: { path: day },
  old: { path: '/old/:id', redirect: { route: 'blog/post', status: 301 }, meta: { section: 'blog' } },
});
const moduleRoutes = defineRoutes({ 'blog/post/edit': { path: '/edit/:field' } });

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes & typeof moduleRoutes;
  }
  interface RouteMeta {
    section?: 'blog' | 'shop';
  }
}

const stack = new TreeRouteStack({ ...routes, ...moduleRoutes });

type Top = 'home' | 'blog' | 'syntax' | 'file' | 'find' | 'book' | 'diary' | 'old';
same<RouteName, Top | 'blog/post' | 'blog/post/edit' | 'find/by'>(true);
same<RouteMatch['name'], RouteName>(true);
same<RouteParams, Record<string, unknown>>(true);

same<RouteParams<'blog/post'>, { controller: 'blog'; action: 'show'; id: number; page: number; tab?: 'text' | 'talk' }>(
  true,
);
same<RouteParams<'syntax'>, { tenant: string; from: string; 'user-id': string; last: string; a?: string; b?: string }>(
  true,
);
same<RouteParams<'file'>, { name: string; type: string }>(true);
same<RouteParams<'book'>, { id: string; 0: string; format?: string; rest?: string }>(true);
// Any punctuation ends a name, as at run time.
export const punctuated: CustomPath<{ a: string; b_2: string; $c: string }> = urlPattern('/:a[1]/:b_2|x/:$c%41');
same<RouteParams<'diary'>, { day: Date }>(true);
same<RouteParams<'find/by'>['area'], string>(true);
same<RouteParams<'find/by'>['anything'], unknown>(true);
same<
  UrlParams<'blog/post'>,
  { id: number; page?: number | null | undefined; tab?: 'text' | 'talk' | null | undefined }
>(true);

declare const match: RouteMatch<'blog/post'>;
const tab = match.getParam('tab', 'none' as const);
same<typeof tab, 'text' | 'talk' | 'none'>(true);

stack.assemble('home');
stack.assemble('home', {}, { query: { any: 1 } });
stack.assemble('blog/post', { id: 7, page: null });
stack.assemble('blog/post', match.params);
stack.assemble('blog/post/edit', { id: 7, field: 'title' });
stack.assemble('file', { name: 7 });
stack.assemble('find/by', { area: 'a', limit: 5 });

// @ts-expect-error A misspelt name.
stack.assemble('blog/psot', { id: 7 });
// @ts-expect-error No parameters.
stack.assemble('blog/post');
// @ts-expect-error A missing inherited parameter.
stack.assemble('blog/post/edit', { field: 'title' });
// @ts-expect-error A required parameter that is absent.
stack.assemble('blog/post', { id: undefined });
// @ts-expect-error An unknown parameter.
stack.assemble('blog/post', { id: 7, pgae: 2 });
// @ts-expect-error A parameter for a route that has none.
stack.assemble('home', { id: 7 });
// @ts-expect-error A word outside the list.
stack.assemble('blog/post', { id: 7, tab: 'other' });
// @ts-expect-error Text for a number.
stack.assemble('blog/post', { id: 'seven' });
// @ts-expect-error Pairs do not excuse the parent's parameter.
stack.assemble('find/by', { limit: 5 });
// @ts-expect-error RouteMeta is augmented.
defineRoutes({ a: { meta: { section: 'other' } } });
