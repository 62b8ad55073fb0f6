// Several inline functions of one table name its routes, with no return type, and the table keeps its type.
import { html } from 'lit';
import { defineRoutes, routeLink, url } from 'lit-route-stack';
import { same } from '../routing/same.js';

export const routes = defineRoutes({
  home: { path: '/[:page]', view: ({ params }) => html`<a href=${routeLink('home', params)}></a>` },
  account: {
    path: '/account/:id',
    guard: ({ redirect }) => redirect(url('home')),
    load: ({ signal }) => fetch(url('home'), { signal }),
    view: ({ params, loaded }) => html`${params.id.length}${loaded('account').ok}`,
  },
  // @ts-expect-error: names are checked in a guard too.
  wrongGuard: { path: '/guard', guard: ({ redirect }) => redirect(url('hoem')) },
  team: {
    path: '/teams/:team',
    load: () => ({ name: 'Core', size: 3 }),
    layout: (content, { loaded }) => html`${loaded('team').name}${content}`,
    children: {
      about: { path: '/about', view: ({ loaded }) => html`${loaded('team').name}` },
      size: { path: '/size', view: ({ loaded }) => html`${loaded('team').size.toFixed()}` },
      seats: {
        path: '/seats',
        load: async ({ whenLoaded }) => (await whenLoaded('team')).size * 2,
        element: 'seats-page',
        key: ({ loaded }) => loaded('team').name,
        props: ({ whenLoaded }) => ({ whenLoaded }),
      },
      // @ts-expect-error: the load gives no such property.
      wrongData: { path: '/data', view: ({ loaded }) => html`${loaded('team').nmae}` },
      // @ts-expect-error: no route has this name.
      wrongName: { path: '/name', view: ({ loaded }) => html`${loaded('taem')}` },
      // Reading `match.name` outside a call takes a return type.
      named: { path: '/named', guard: ({ match }): boolean => match?.name === 'team/named' },
    },
  },
});

declare module 'lit-route-stack' {
  interface Register {
    routes: typeof routes;
  }
}

same<Awaited<ReturnType<typeof routes.team.children.seats.load>>, number>(true);
// @ts-expect-error: the parameter is missing.
url('team/about');
