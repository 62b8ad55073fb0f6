// A loader or a layout may name its own route, without making the table's type circular.
import { html } from 'lit';
import { createApp, currentApp, currentRoute, defineModule, defineRoutes, url, type Context } from 'lit-route-stack';
import { same } from '../routing/same.js';

async function loadTeam({ params, redirect, notFound }: Context<'team'>) {
  if (params.id < 0) return redirect(url('home'));
  return params.id ? { id: params.id, controller: 'not a forward' } : notFound();
}

export const routes = defineRoutes({
  home: { path: '/', load: ({ signal }) => signal.aborted },
  team: {
    path: '/teams/:id',
    constraints: { id: Number },
    load: loadTeam,
    layout: teamLayout,
    children: { member: { path: '/:name' } },
  },
});

function teamLayout(content: unknown, { params, loaded }: Context<'team'>) {
  return html`${params.id.toFixed()}${loaded('team').id}${content}`;
}

// A function for any page takes the context of each.
const isPost = ({ method }: Context) => method === 'POST';
export const saveAction = (context: Context<'team/member'>) => isPost(context);
const idOf = ({ params }: Context<'team' | 'cart'>) => ('id' in params ? params.id : params.owner);
export const teamAction = (context: Context<'team'>) => idOf(context);
// @ts-expect-error: but one for a route does not take another's.
export const cartAction = (context: Context<'cart'>) => loadTeam(context);

function loadCart({ params }: Context<'cart'>) {
  return params.owner;
}
const shop = defineModule({ name: 'shop', routes: { cart: { path: '/cart/:owner', load: loadCart } } });

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes & typeof shop.routes;
  }
}

createApp({ routes, modules: [shop] })
  .start()
  .then(currentApp);

declare const { loaded }: Context;
const data = [loaded('home'), loaded('team'), loaded('cart')] as const;
same<typeof data, readonly [boolean, { id: number; controller: string }, string]>(true);

const route = currentRoute();
if (route.is('team/member')) {
  const params = [route.getParam('id'), route.getParams().name] as const;
  same<typeof params, readonly [number, string]>(true);
} else if (route.isWithin('team')) {
  const id = route.getParam('id');
  same<typeof id, number>(true);
} else {
  const id = route.getParam('id');
  same<typeof id, unknown>(true);
}
