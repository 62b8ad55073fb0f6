// What the Vaadin entry adds to Vaadin Router, and where it departs from it. e2e/vaadin compares the rest.
import { expect, test } from './support/site';
import { go, openVaadinApp, stateOf, takeLog } from './support/vaadin-app';

test.use({ build: 'development' });

const AT_USER = '/users/1 users-layout user-page';
const isAt = (page, state) => expect.poll(() => stateOf(page).catch(String)).toBe(state);

test('pages are the only children of the outlet, and a new one gets the focus and starts at the top', async ({
  site,
  page,
}) => {
  await openVaadinApp(site, '/');
  expect(await page.evaluate(() => [...router.getOutlet().childNodes].map(({ nodeName }) => nodeName))).toEqual([
    'HOME-PAGE',
  ]);
  await page.evaluate(() => scrollTo(0, 900));
  await go(page, '/users/1');
  expect([await stateOf(page), await site.focused(), await site.scrollY()]).toEqual([AT_USER, 'h1', 0]);

  await page.evaluate(() => history.back());
  await isAt(page, '/ home-page');
  await expect.poll(site.scrollY).toBe(900);
});

test('scrolling and focusing can be turned off', async ({ site, page }) => {
  await openVaadinApp(site, '/', () => ({ scroll: false, focus: false }), {
    head: '<style>html { overflow-anchor: none }</style>',
  });
  await page.evaluate(() => scrollTo(0, 900));
  await go(page, '/users/1');
  expect([await site.focused(), await site.scrollY()]).toEqual(['body', 900]);
});

test('onBeforeLeave undoes Back, keeps Forward possible, and asks for no prompt on unloading', async ({
  site,
  page,
}) => {
  await openVaadinApp(site, '/');
  await go(page, '/users/1');
  await page.evaluate(() => {
    answers['onBeforeLeave user-page'] = async ({ prevent }) => prevent();
    window.entryCount = history.length;
    log.length = 0;
    history.back();
  });
  await expect.poll(site.log).toEqual(['onBeforeLeave user-page']);
  await page.evaluate(() => router.ready.then(() => {}));
  await isAt(page, AT_USER);
  expect(await page.evaluate(() => history.length - entryCount)).toBe(0);
  expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(true);

  await page.evaluate(() => ((window.answers = {}), history.back()));
  await isAt(page, '/ home-page');
});

test('router-ignore, and a link outside the base, are left to the browser', async ({ site, page }) => {
  const body = '<a href="/app/users/1" router-ignore></a><a href="/other"></a><a href="/app/users/1"></a>';
  await openVaadinApp(site, '/app/', undefined, { body, head: '<base href="/app/">' });
  const taken = await page.evaluate(() => {
    const found = [];
    addEventListener('click', (event) => (found.push(event.defaultPrevented), event.preventDefault()));
    for (const link of document.querySelectorAll('body > a')) link.click();
    return found;
  });
  expect(taken).toEqual([false, false, true]);
  await isAt(page, `/app${AT_USER}`);
  expect(await page.evaluate(() => [url('user', { id: 'a/b' }), router.urlForName('user', { id: 'a/b' })])).toEqual([
    '/app/users/a%2Fb',
    '/app/users/a%2Fb',
  ]);
});

test('a link to a fragment scrolls there, and the location follows', async ({ site, page }) => {
  await openVaadinApp(site, '/', undefined, { body: '<a id="jump" href="#end"></a>' });
  await page.evaluate(() => document.querySelector('#jump').click());
  await expect.poll(() => page.evaluate(() => router.getOutlet().firstChild.location.hash)).toBe('#end');
  expect(await site.scrollY()).toBeGreaterThan(3000);
});

test("follows the app's own pushState when that is followed by a popstate event", async ({ site, page }) => {
  await openVaadinApp(site, '/');
  await page.evaluate(async () => {
    history.pushState(null, '', '/users/1');
    dispatchEvent(new PopStateEvent('popstate'));
    await router.ready;
  });
  expect(await stateOf(page)).toBe(AT_USER);
  expect((await takeLog(page)).filter((line) => line.endsWith('user-page'))).toEqual([
    'onBeforeEnter user-page',
    'onAfterEnter user-page',
  ]);
  await page.evaluate(() => history.back());
  await isAt(page, '/ home-page');
});

test('render() leaves the address bar alone, through a redirect and a refresh', async ({ site, page }) => {
  await openVaadinApp(site, '/', () => ({ table: [{ path: '/me', redirect: '/users/1' }] }));
  await page.evaluate(() => router.render('/me').then(() => app.refresh()));
  expect(await stateOf(page)).toBe('/ users-layout user-page');
  expect(await page.evaluate(() => currentRoute().getRoute())).toBe('user');
});

test('an action can prevent, and the first page cannot be shown against a prevent', async ({ site, page }) => {
  const code = await openVaadinApp(site, '/locked', () => ({
    table: [{ path: '/locked', component: 'home-page', action: (_, { prevent }) => prevent() }],
  }));
  expect([code, await stateOf(page)]).toEqual(['first-page-prevented', '/locked']);
  await go(page, '/users/1');
  expect([await go(page, '/locked'), await stateOf(page)]).toEqual([null, AT_USER]);
});

test('a redirect may have a query, cannot leave the origin, and cannot go round for ever', async ({ site, page }) => {
  await openVaadinApp(site, '/', () => ({
    table: [
      { path: '/old/:id', redirect: '/users/:id?from=old#top' },
      { path: '/to/(.*)', action: ({ params }, { redirect }) => redirect(`/${params[0]}`) },
      { path: '/loop', redirect: '/loop' },
    ],
  }));
  await go(page, '/old/a%2Fb%3F?x=1');
  expect(await stateOf(page)).toBe('/users/a%2Fb%3F?from=old#top users-layout user-page');
  await go(page, '/');
  expect(await page.evaluate(() => router.location.redirectFrom ?? null)).toBe(null);
  expect([await go(page, '/to//users/1'), await stateOf(page)]).toEqual([404, '//users/1']);
  expect(await go(page, '/loop')).toBe('too-many-hops');
});

test('a failure empties the outlet, and the same page can be shown again afterwards', async ({ site, page }) => {
  await openVaadinApp(site, '/users/1');
  await page.evaluate(() =>
    addEventListener('vaadin-router-error', ({ detail }) => log.push(`${detail.error.code} ${detail.pathname}`)),
  );
  expect([await go(page, '/nowhere'), await stateOf(page), await takeLog(page)]).toEqual([
    404,
    '/nowhere',
    ['404 /nowhere'],
  ]);
  await go(page, '/users/1');
  expect(await stateOf(page)).toBe(AT_USER);
});

test('errorHandler gives the page for a missing route and for an action that throws', async ({ site, page }) => {
  await openVaadinApp(site, '/nowhere', () => ({
    table: [{ path: '/broken', action: () => Promise.reject(new Error('broken')) }],
    errorHandler: ({ code, cause }) => document.createElement(`error-${code}-${cause?.message ?? 'page'}`),
  }));
  expect(await stateOf(page)).toBe('/nowhere error-404-page');
  expect([await go(page, '/broken'), await stateOf(page)]).toEqual([null, '/broken error-500-broken']);
});

test('an error in onAfterEnter is told, and the new page stays', async ({ site, page }) => {
  await openVaadinApp(site, '/');
  await page.evaluate(() => void (answers['onAfterEnter user-page'] = () => JSON.parse('{')));
  expect(await go(page, '/users/1')).toMatch(/JSON/);
  expect(await stateOf(page)).toBe(AT_USER);
});

test('context.next() runs the children once, with their layouts, and onAfterEnter may navigate', async ({
  site,
  page,
}) => {
  await openVaadinApp(site, '/', () => {
    const child = { path: '/:id', component: 'user-page', action: () => void log.push('child') };
    async function action({ next, tenant }) {
      const result = await next();
      log.push(`after ${tenant}`);
      return result;
    }
    const children = [{ path: '/in', component: 'users-layout', children: [child] }];
    return { context: { tenant: 'acme' }, table: [{ path: '/around', action, children }] };
  });
  await go(page, '/around/in/1');
  expect([await stateOf(page), (await takeLog(page)).slice(0, 3)]).toEqual([
    '/around/in/1 users-layout user-page',
    ['child', 'after acme', 'onBeforeLeave home-page'],
  ]);
  await page.evaluate(() => void (answers['onAfterEnter home-page'] = () => Router.go('/users/1')));
  await go(page, '/');
  await isAt(page, AT_USER);
});

test('an animated page stays until its animation ends, or until the next navigation', async ({ site, page }) => {
  const head = '<style>.out { animation: fade 100s } @keyframes fade { to { opacity: 0 } }</style>';
  await openVaadinApp(
    site,
    '/',
    () => ({ table: [{ path: '/fade/:id', component: 'user-page', animate: { leave: 'out' } }] }),
    { head },
  );
  await page.evaluate(() => Router.go('/fade/1'));
  await isAt(page, '/fade/1 home-page user-page');
  await page.evaluate(() => Router.go('/fade/2'));
  await isAt(page, '/fade/2 user-page user-page');
  await page.evaluate(() => (document.querySelector('.out').getAnimations()[0].finish(), router.ready.then(() => {})));
  expect(await stateOf(page)).toBe('/fade/2 user-page');
});

test('a second router follows the same navigations in an outlet of its own', async ({ site, page }) => {
  await openVaadinApp(site, '/', undefined, { body: '<aside></aside>' });
  const aside = () => page.evaluate(() => document.querySelector('aside').firstChild.localName);
  await page.evaluate(async () => {
    window.second = new Router(document.querySelector('aside'));
    await second.setRoutes([
      { path: '/users/:id', component: 'user-help' },
      { path: '(.*)', component: 'any-help' },
    ]);
    window.entryCount = history.length;
    Router.go('/users/1');
    await Promise.all([router.ready, second.ready]);
  });
  expect([await stateOf(page), await aside()]).toEqual([AT_USER, 'user-help']);
  await page.evaluate(() => history.back());
  await isAt(page, '/ home-page');
  await expect.poll(aside).toBe('any-help');
});

test('a shadow root can be the outlet, and a new router for the same outlet takes over', async ({ site, page }) => {
  await openVaadinApp(site, '/');
  const tags = await page.evaluate(async () => {
    router.unsubscribe();
    const outlet = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    await new Router(outlet).setRoutes({ path: '(.*)', component: 'old-page' });
    const next = new Router(outlet);
    await next.setRoutes({ path: '(.*)', component: 'new-page' });
    Router.go('/elsewhere');
    await next.ready;
    return [...outlet.childNodes].map(({ localName }) => localName);
  });
  expect([tags, await stateOf(page)]).toEqual([['new-page'], '/elsewhere home-page']);
});

test('a router that is not subscribed ignores Back, and follows again after subscribe()', async ({ site, page }) => {
  await openVaadinApp(site, '/');
  await go(page, '/users/1');
  await page.evaluate(() => (router.unsubscribe(), history.back()));
  await isAt(page, '/ users-layout user-page');
  await page.evaluate(() => {
    router.subscribe();
    answers['onBeforeLeave user-page'] = ({ prevent }) => ((window.answers = {}), prevent());
  });
  expect([await go(page, '/?refused'), await stateOf(page)]).toEqual([null, '/ users-layout user-page']);
  await go(page, '/?again');
  expect(await stateOf(page)).toBe('/?again home-page');
});

test('bad input gets a coded error', async ({ site, page }) => {
  await openVaadinApp(site, '/');
  const codes = await page.evaluate(async () => {
    const endless = { path: '', children: () => [endless] };
    const attempts = [
      () => new Router('main'),
      () => router.setRoutes([{ path: '/idle' }]),
      () => router.setRoutes([{ path: '*', component: 'any-page' }]),
      () => router.setRoutes([endless]),
      () => router.urlForName('nobody'),
    ];
    const found = [];
    for (const attempt of attempts) found.push(await (async () => attempt())().catch((error) => error.code));
    return found;
  });
  expect(codes).toEqual([
    'bad-vaadin-outlet',
    'bad-vaadin-route',
    'bad-vaadin-route',
    'bad-vaadin-route',
    'unknown-route',
  ]);
});

test("the app's own document.title is left alone", async ({ site, page }) => {
  await openVaadinApp(site, '/', () => {
    definePage('titled-page', () => html`<h1>Titled</h1>`);
    answers['onAfterEnter titled-page'] = () => (document.title = 'My own');
    return { table: [{ path: '/titled', component: 'titled-page' }] };
  });
  await go(page, '/titled');
  expect(await page.evaluate(() => document.title)).toBe('My own');
});
