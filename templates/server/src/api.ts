import { defineModule } from 'lit-route-stack';

/** The routes that answer with data, and not with a page. Their code runs only on the server. */
export const api = defineModule({
  name: 'api',
  routes: {
    'api-posts': { path: '/api/posts', import: () => import('./api.server.js'), defaults: { action: 'posts' } },
  },
});
