import { defineRoutes } from 'lit-route-stack';
import { getPosts } from './data/posts.js';
import { homeView } from './pages/home.js';

export const routes = defineRoutes({
  // A view is a function that returns a template.
  home: { path: '/', view: homeView },

  // A controller is a module of actions. It is fetched on first use.
  posts: {
    path: '/posts',
    import: () => import('./pages/posts.js'),
    load: ({ signal }) => getPosts(signal),
    children: {
      post: { path: '/:slug', defaults: { action: 'show' } },
    },
  },

  // An element can be a page too.
  counter: { path: '/counter', element: 'counter-page', import: () => import('./pages/counter-page.js') },
});

// With this, the compiler checks the route's name and parameters in every link.
declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
  }
}
