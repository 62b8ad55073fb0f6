import { defineRoutes } from 'lit-route-stack';
import * as v from 'valibot';

export const routes = defineRoutes({
  home: { path: '/' },
  blog: {
    path: '/blog',
    query: v.object({ page: v.optional(v.pipe(v.string(), v.transform(Number))) }),
    children: { post: { path: '/:id', constraints: { id: Number } } },
  },
  account: { children: { profile: { path: '/profile/:name' } } },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
  }
}
