// An app on the Vaadin entry takes up the kit's features one at a time, and changes nothing else.
import { expect, test } from './support/site';
import { go, openVaadinApp, stateOf, takeLog } from './support/vaadin-app';

test.use({ build: 'development' });

const AT_USER = '/users/1 users-layout user-page';
const isAt = (page, state) => expect.poll(() => stateOf(page)).toBe(state);

test('head helpers work in page elements, and go when the page does', async ({ site, page }) => {
  await openVaadinApp(site, '/users/1');
  expect(await page.evaluate(() => document.title)).toMatch(/^User 1.*Users$/);
  await go(page, '/');
  expect(await page.evaluate(() => document.title)).toBe('Shell');
});

test("url(), routeLink() and currentRoute() know the table's names, with no warning", async ({ site, page }) => {
  await openVaadinApp(
    site,
    '/',
    () => {
      console.warn = (message) => message.startsWith('lit-route-stack') && errors.push(message);
      element(
        'app-menu',
        (host) => html`
        <a id="all" href=${routeLink('users')}>Users</a>
        <a id="one" href=${routeLink('user', { id: 1 }, { replace: true })}>${currentRoute(host).getParam('id')}</a>`,
      );
      return { table: [{ path: '/shop', name: 'shop', children: [{ path: '', component: 'shop-index' }] }] };
    },
    { body: '<app-menu></app-menu>' },
  );
  expect(await page.evaluate(() => [url('user', { id: 'é x' }), url('home-page'), url('shop')])).toEqual([
    '/users/%C3%A9%20x',
    '/',
    '/shop',
  ]);
  const links = () =>
    page.evaluate(() =>
      [...document.querySelector('app-menu').shadowRoot.querySelectorAll('a')].map((link) => [
        link.className,
        link.getAttribute('aria-current'),
        link.textContent,
      ]),
    );
  const added = await page.evaluate(async () => {
    const before = history.length;
    document.querySelector('app-menu').shadowRoot.querySelector('#one').click();
    await router.ready;
    return history.length - before;
  });
  expect([added, await stateOf(page)]).toEqual([0, AT_USER]);
  await expect.poll(links).toEqual([
    ['active', null, 'Users'],
    ['active', 'page', '1'],
  ]);
});

test('currentRoute() tells the route that gave the page, also after a fall-through or a children function', async ({
  site,
  page,
}) => {
  await openVaadinApp(site, '/users/7', () => ({
    table: [
      { path: '/users/:other', name: 'declines', action() {} },
      { path: '/late', name: 'late', children: () => [{ path: '/:action', component: 'home-page' }] },
    ],
  }));
  const route = () =>
    page.evaluate(() => [
      currentRoute().getRoute(),
      currentRoute().getParams(),
      currentRoute().isWithin('late'),
      url(),
    ]);
  expect(await page.evaluate(() => currentRoute().getRoute())).toBe('user');
  await go(page, '/late/edit');
  expect(await route()).toEqual(['vaadin:other', { action: 'edit' }, true, '/late/edit']);
});

test('a refresh, a redraw, a preload and new routes run no action and no callback', async ({ site, page }) => {
  await openVaadinApp(site, '/users/1', () => ({ modules: [dataCache()] }));
  const isSameElement = await page.evaluate(async () => {
    const before = document.querySelector('user-page');
    addEventListener('vaadin-router-location-changed', () => log.push('changed'));
    await app.preload('/users/2');
    await app.preload('/');
    await router.setRoutes(router.getRoutes(), true);
    await app.refresh();
    app.redraw();
    return before === document.querySelector('user-page');
  });
  expect([isSameElement, await takeLog(page), await page.evaluate(() => document.title)]).toEqual([
    true,
    [],
    expect.stringContaining('User 1'),
  ]);
});

test("the app's listeners and blockers come before the table", async ({ site, page }) => {
  await openVaadinApp(site, '/');
  await page.evaluate(() => {
    app.on('route', ({ match }) => (match.params.id === '0' ? false : undefined));
    app.on('finish', ({ match }) => void log.push(`finish ${match.name}`));
    app.block(({ url }) => url.search !== '?blocked');
  });
  await go(page, '/users/0');
  await go(page, '/users/1?blocked');
  expect([await stateOf(page), await takeLog(page)]).toEqual(['/ home-page', []]);
  expect(await site.go('/users/1')).toBe('done');
  expect((await takeLog(page)).at(-1)).toBe('finish user');
});

test("one route at a time moves to the kit's own table, and the elements still hear of leaving", async ({
  site,
  page,
}) => {
  await openVaadinApp(site, '/users/1', () => ({
    layout: (content) => html`<section>${content}</section>`,
    routes: {
      about: { path: '/about', view: () => html`<h1>About</h1>` },
      info: { path: '/info', guard: ({ redirect }) => redirect('/about'), view: () => html`` },
    },
  }));
  await page.evaluate(() => void (answers['onBeforeLeave user-page'] = ({ prevent }) => prevent()));
  await go(page, '/about');
  expect(await stateOf(page)).toBe(AT_USER);

  await page.evaluate(() => void ((window.answers = {}), log.splice(0)));
  await go(page, '/info');
  expect([await stateOf(page), await site.focused(), await page.evaluate(() => router.location.pathname)]).toEqual([
    '/about section h1',
    'h1',
    '/about',
  ]);
  expect(await takeLog(page)).toEqual([
    'onBeforeLeave user-page',
    'onBeforeLeave users-layout',
    'onAfterLeave user-page',
    'onAfterLeave users-layout',
  ]);

  await page.evaluate(() => history.back());
  await isAt(page, AT_USER);
  await go(page, '/about');
  expect(await stateOf(page)).toBe('/about section h1');
});

test("a form in a page element is sent to one of the kit's actions, and may stay or redirect", async ({
  site,
  page,
}) => {
  await openVaadinApp(site, '/note', () => {
    definePage(
      'note-page',
      () => html`
      <form id="stay" method="post" ${routeForm({ stay: true })}><input name="text" value="draft" /></form>
      <form id="leave" method="post" ${routeForm()}><input name="text" value="done" /></form>`,
    );
    function indexAction({ form, redirect, url }) {
      log.push(`saved ${form.get('text')}`);
      return form.get('text') === 'done' ? redirect(url('user', { id: 1 })) : undefined;
    }
    return {
      table: [{ path: '/note', component: 'note-page' }],
      routes: { save: { path: '/note', method: 'POST', import: async () => ({ indexAction }) } },
    };
  });
  const send = (id) =>
    page.evaluate((id) => document.querySelector('note-page').shadowRoot.getElementById(id).requestSubmit(), id);
  await send('stay');
  await expect.poll(site.log).toEqual(['saved draft']);
  await page.evaluate(() => app.refresh());
  expect([await stateOf(page), await takeLog(page)]).toEqual(['/note note-page', ['saved draft']]);

  await send('leave');
  await isAt(page, AT_USER);
  expect((await takeLog(page)).filter((line) => /saved|note/.test(line))).toEqual([
    'saved done',
    'onBeforeLeave note-page',
    'onAfterLeave note-page',
  ]);
});

test("the kit's 404 view takes the place of the empty outlet", async ({ site, page }) => {
  await openVaadinApp(site, '/', () => ({ errors: { notFound: () => html`<h1>Lost</h1>` } }));
  expect([await go(page, '/nowhere'), await stateOf(page)]).toEqual([null, '/nowhere h1']);
  await go(page, '/');
  expect(await stateOf(page)).toBe('/ home-page');
});
