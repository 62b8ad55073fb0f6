// Each call is wrong. The test reads the compiler's messages.
import { defineRoutes, TreeRouteStack } from 'lit-route-stack/routing';

const routes = defineRoutes({
  home: { path: '/' },
  blog: {
    path: '/blog',
    children: { post: { path: '/:id[/:tab]', constraints: { id: Number, tab: ['text', 'talk'] } } },
  },
});

declare module 'lit-route-stack/routing' {
  interface Register {
    routes: typeof routes;
  }
}

const stack = new TreeRouteStack(routes);
stack.assemble('blog/psot', { id: 7 });
stack.assemble('blog/post', { tab: 'text' });
stack.assemble('blog/post', { id: 7, tabb: 'text' });
stack.assemble('blog/post', { id: 7, tab: 'other' });
stack.assemble('home', { q: 'lit' });
defineRoutes({ a: { path: '/a', children: { b: { path: '/b', default: { action: 'b' } } } } });
