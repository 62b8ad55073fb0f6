// With nothing declared, names are plain strings and values are unknown.
import { createApp, currentRoute, helper, url, type Context } from 'lit-route-stack';
import { same } from '../routing/same.js';

export function indexAction({ params, service }: Context<'any/name'>) {
  same<(typeof params)['id'], unknown>(true);
  return () => [service('api'), helper('price'), url('any/name', { id: params.id }), currentRoute().is('other')];
}

const app = createApp({ services: { api: () => ({}) }, layout: (content) => content });
app.on('anything', ({ data }) => same<typeof data, unknown>(true));
app.trigger('anything', 5);

const route = currentRoute();
if (route.is('any')) route.getParam('id');
else route.getParam('id');
