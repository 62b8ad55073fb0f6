// The compiler cannot see into a table that is made at run time, but still checks the routes beside it.
import { defineRoutes, url, type RouteParams } from 'lit-route-stack';
import { fromLaminas } from 'lit-route-stack/laminas';
import { same } from './same.js';

export const routes = defineRoutes({
  post: { path: '/:id' },
  legacy: { path: '/legacy', children: fromLaminas({}) },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
  }
}

same<RouteParams<'legacy/a/b'>, Record<string, unknown>>(true);
url('legacy/anything', { any: 1 });
// @ts-expect-error A missing parameter.
url('post');
// @ts-expect-error A misspelt name.
url('psot');
