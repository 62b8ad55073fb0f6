// Code as it is written for @vaadin/router.
import { LitElement } from 'lit';
import {
  DEFAULT_TRIGGERS,
  Router,
  type ActionFn,
  type ActionResult,
  type AfterEnterObserver,
  type AfterLeaveObserver,
  type BeforeEnterObserver,
  type BeforeLeaveObserver,
  type ChildrenCallback,
  type Commands,
  type Context,
  type EmptyCommands,
  type IndexedParams,
  type NavigationTrigger,
  type Params,
  type PreventAndRedirectCommands,
  type PreventCommands,
  type PreventResult,
  type RedirectResult,
  type Route,
  type RouteContext,
  type RouterLocation,
  type VaadinRouterLocationChangedEvent,
  type WebComponentInterface,
} from 'lit-route-stack/vaadin';

class UserPage extends LitElement implements WebComponentInterface {
  location?: RouterLocation;

  async onBeforeEnter(
    location: RouterLocation,
    commands: Commands,
    router: Router,
  ): Promise<RedirectResult | undefined> {
    return location.params.id ? undefined : commands.redirect(router.urlForName('home'));
  }
}

class ObservingPage
  extends LitElement
  implements BeforeEnterObserver, BeforeLeaveObserver, AfterEnterObserver, AfterLeaveObserver
{
  onBeforeEnter(_location: RouterLocation, commands: PreventAndRedirectCommands): RedirectResult {
    return commands.redirect('/');
  }
  onBeforeLeave(_location: RouterLocation, commands: PreventCommands): PreventResult {
    return commands.prevent();
  }
  onAfterEnter(location: RouterLocation, _commands: EmptyCommands): void {
    location.searchParams.get('q');
  }
  onAfterLeave(): void {}
}

const requireUser: ActionFn = (context: Context, commands: Commands): ActionResult =>
  context.pathname === '/' ? commands.redirect('/sign-in') : undefined;
const lazyChildren: ChildrenCallback = async ({ params }) => [{ path: `/${params.id}`, component: 'user-page' }];

const routes: Route[] = [
  { path: '/', name: 'home', component: 'home-page', animate: { enter: 'in', leave: 'out' } },
  { path: '/old/:id', redirect: '/users/:id' },
  { path: '/admin', action: requireUser, children: lazyChildren },
  { path: '/lazy', component: 'lazy-page', action: async () => void (await import('lit')) },
  {
    path: '/around',
    action: async (context: RouteContext) => await context.next(),
    children: [{ path: '', component: 'a-b' }],
  },
  {
    path: '/made',
    action(context, commands) {
      const link: HTMLAnchorElement = commands.component('a');
      link.href = this.path + context.route.path;
      return link;
    },
  },
];

const router: Router = new Router(document.querySelector('main'), { baseUrl: '/app/' });
const location: RouterLocation = await router.setRoutes(routes);
const params: IndexedParams = (await router.render({ pathname: '/', search: '?q' }, true)).params;
const values: Params = { id: 1, path: ['a', 'b'] };
const urls: string[] = [
  router.urlForName('home'),
  router.urlForPath('/:id', values),
  location.getUrl({ id: 2 }),
  router.baseUrl,
];
const wasTaken: boolean = Router.go('/') && Router.go({ pathname: '/', hash: '#top' });
const trigger: NavigationTrigger = { activate() {}, inactivate() {} };
Router.setTriggers(DEFAULT_TRIGGERS.POPSTATE, trigger);
addEventListener(
  'vaadin-router-location-changed',
  (event: VaadinRouterLocationChangedEvent) => event.detail.location.route?.name,
);
addEventListener('vaadin-router-error', ({ detail }) => [detail.error.code, detail.pathname, detail.router.location]);
addEventListener('vaadin-router-go', ({ detail }) => detail.pathname.length);

class AppRouter extends Router {
  goHome(): Promise<RouterLocation> {
    return this.render('/');
  }
}

const titled = new Router<{ title?: string }, { user?: string }>();
await titled.setRoutes([
  { path: '/', title: 'Home', action: ({ user, route }) => void [user?.length, route.title?.length] },
]);
const title: string | undefined = titled.location.route?.title;

// @ts-expect-error A route needs a path.
router.setRoutes([{ component: 'home-page' }]);
// @ts-expect-error A component is a tag, not a class.
router.setRoutes([{ path: '/', component: UserPage }]);
// @ts-expect-error The fields of a route are checked.
titled.setRoutes([{ path: '/', component: 'home-page', title: 1 }]);
// @ts-expect-error An outlet is a node, not a selector.
new Router('main');

// The kit's additions.
const adopted = new Router(document.body, { scroll: false, focus: 'h2', routes: { about: { path: '/about' } } });
adopted.app.on('finish', ({ match }) => void match?.name);
const { status } = await adopted.app.navigate('/');
// @ts-expect-error The router chooses the history.
new Router(document.body, { history: undefined });
