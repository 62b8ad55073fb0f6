// A table whose layouts and loaders use the typed helpers must not make Register circular.
import { html } from 'lit';
import { currentRoute, defineRoutes, url, type Context, type RouteLink, type RouteParams } from 'lit-route-stack';
import * as v from 'valibot';
import { z } from 'zod';
import type { RouteData, RouteSearch } from '../../../dist/types/routing/types/route-types.js';
import { same } from './same.js';

export const routes = defineRoutes({
  shop: {
    path: '/:locale/shop',
    query: z.object({ page: z.coerce.number().default(1), tags: z.array(z.string()).optional() }),
    layout: (content) =>
      html`<a href=${url('shop/item', { id: 1 })} ?hidden=${currentRoute().is('shop')}></a>${content}`,
    load: async ({ signal }) => (await fetch(url('shop'), { signal })).status,
    errors: { notFound: () => html`<a href=${url('shop')}></a>` },
    children: {
      item: {
        path: '/:id',
        constraints: { id: Number },
        query: v.object({ zoom: v.pipe(v.string(), v.transform(Number)), view: v.optional(v.picklist(['a', 'b'])) }),
        load: (context) => ({ back: context.url('shop'), home: url('shop') }),
      },
      cart: { path: '/cart', load: () => url('shop/item', { id: 2 }) },
    },
  },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
    defaultParams: { locale: string };
  }
}

same<RouteParams<'shop/item'>, { locale: string; id: number }>(true);
same<Context<'shop/item'>['params'], RouteParams<'shop/item'>>(true);
same<RouteData<'shop'>, number>(true);
same<RouteData<'shop/item'>, { back: string; home: string }>(true);
same<RouteData<'shop/cart'>, string>(true);
same<
  RouteSearch<'shop/item'>,
  { page: number; tags?: string[] | undefined; zoom: number; view?: 'a' | 'b' | undefined }
>(true);

url('shop');
url('shop/item', { id: 1, locale: 'de' }, { query: { page: 2, tags: ['a'], zoom: 2, view: null } });
url('shop', {}, { query: new URLSearchParams() });

// @ts-expect-error A coerced number is given as a number.
url('shop', {}, { query: { page: 'two' } });
// @ts-expect-error A key that no schema has.
url('shop', {}, { query: { zoom: 2 } });
// @ts-expect-error A word outside the list.
url('shop/item', { id: 1 }, { query: { view: 'c' } });

// @ts-expect-error A misspelt name.
currentRoute().is('shop/itme');
// @ts-expect-error A misspelt name.
export type Misspelt = Context<'shop/itme'>;
// @ts-expect-error A missing parameter.
url('shop/item', {});

declare const link: RouteLink<'shop/item'>;
link.params = { id: 1 };
// @ts-expect-error An unknown parameter.
link.params = { di: 1 };
// @ts-expect-error A word outside the list.
link.query = { view: 'c' };
document.createElement('route-link').route = 'shop/cart';
// @ts-expect-error A misspelt name.
document.createElement('route-link').route = 'shop/crat';
