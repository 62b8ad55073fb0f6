// A name that exists but cannot work in its place is refused, and every use that can work is not.
import { html } from 'lit';
import { createApp, currentRoute, defineRoutes, url } from 'lit-route-stack';
import type { AppEvent, Context, RouteLink, RouteName, RouteTable } from 'lit-route-stack';
import { same } from '../routing/same.js';

declare const madeAtRunTime: RouteTable;
declare const isOpen: boolean;

export const routes = defineRoutes({
  home: { path: '/', load: () => 'home' },
  shop: {
    path: '/shop',
    load: () => Date.now(),
    children: { item: { path: '/:id', load: () => isOpen }, cart: { path: '/cart', load: () => [1] } },
  },
  shopping: { path: '/shopping', load: () => null },
  account: { load: () => 2n, layout: () => url('account/profile'), children: { profile: { path: '/profile' } } },
  docs: { path: '/docs', mayTerminate: false, children: { page: { path: '/:slug' }, index: {} } },
  open: { mayTerminate: true, children: { page: { path: '/open' } } },
  maybe: { path: '/maybe', mayTerminate: isOpen },
  childless: { children: {} },
  legacy: { children: madeAtRunTime },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
  }
}

const app = createApp({ routes });
declare const anyName: RouteName;
declare const untyped: Context;

// @ts-expect-error Children and no path.
url('account');
// @ts-expect-error It may not terminate.
url('docs', {}, { query: 'a=1' });
// @ts-expect-error With reuse too.
url('account', {}, { reuse: true });
// @ts-expect-error Each of them is a group.
url(isOpen ? 'account' : 'docs');
// @ts-expect-error In a context too.
untyped.url('account');
// @ts-expect-error On the stack too.
app.router.assemble('docs');

url('account/profile');
url('docs/index');
url('open');
url('maybe');
url('childless');
url('legacy');
url('legacy/anything');
url(anyName);
url(anyName, {}, { reuse: true });
url(isOpen ? 'home' : null);
url(isOpen ? 'account' : 'home');
url(currentRoute().getRoute() ?? 'home');
app.router.assemble(anyName);
export const again = <Name extends RouteName>(name: Name) => url(name, {}, { reuse: true });
export const withArguments = <Name extends RouteName>(name: Name, rest: unknown[]) => url(name, ...(rest as never));

// A group is still a route.
currentRoute().isWithin('account');
export const accountLayout = (content: unknown, { loaded }: Context<'account'>) => html`${loaded('account')}${content}`;

export async function itemAction({ loaded, whenLoaded }: Context<'shop/item'>) {
  const data = [loaded('shop'), await whenLoaded('shop/item')] as const;
  same<typeof data, readonly [number, boolean]>(true);
  // @ts-expect-error Another tree.
  loaded('home');
  // @ts-expect-error A sibling.
  await whenLoaded('shop/cart');
  loaded(anyName);
  loaded(isOpen ? 'home' : 'shop');
}

// A layout is on its descendants' pages too.
export function shopLayout(_: unknown, { loaded }: Context<'shop'>) {
  // @ts-expect-error A name that only starts the same.
  loaded('shopping');
  return currentRoute().is('shop/cart') && loaded('shop/cart').length;
}

// A layout that two routes share, or an action that another route forwards to.
export function shared({ loaded }: Context<'home' | 'shop/item'>) {
  // @ts-expect-error Neither route has it in its chain.
  loaded('account');
  return currentRoute().is('home') ? loaded('home') : loaded('shop');
}

untyped.loaded('shop/cart');
app.on('render', ({ loaded }: AppEvent<'render'>) => loaded('home'));
export const anywhere = ({ loaded }: Context<RouteName>) => loaded('shop/cart');
export const inLegacy = ({ loaded }: Context<'legacy/a/b'>) => loaded('legacy/a');
export const own = <Name extends RouteName>(context: Context<Name>, name: Name) => context.loaded(name);
export const fixed = <Name extends RouteName>(context: Context<Name>) => context.whenLoaded('shop');
export const chosen = <Route extends RouteName>(context: Context<'home'>, route: Route) => context.loaded(route);

// A typed context still goes where an untyped one does.
declare const item: Context<'shop/item'>;
export const widened: [Context, Context<'shop/item' | 'home'>, Pick<Context, 'loaded'>] = [item, item, item];

declare const itemLink: RouteLink<'shop/item'>;
export const links: [RouteLink, HTMLElementTagNameMap['route-link']] = [document.createElement('route-link'), itemLink];
export const anyLink: RouteLink = itemLink;
links[1] = anyLink;
