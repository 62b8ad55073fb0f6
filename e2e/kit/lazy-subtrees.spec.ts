import { expect, test } from './support/site';

const table = `export const routes = defineRoutes({
  index: { view: view('overview') },
  users: {
    path: '/users',
    view: view('users'),
    meta: { navigation: { label: 'Users' } },
    import: async () => ({ saveAction: ({ form, redirect }) => (log.push('saved ' + form.get('name')), redirect('/admin/users')) }),
    actions: { POST: 'save' },
  },
  user: { path: '/users/:name', view: view('user') },
  effect: { path: '/effect', preload: false, import: async () => ({ indexAction: () => (log.push('effect'), view('effect')) }) },
  ahead: { path: '/ahead', import: async () => ({ indexAction: () => (log.push('ahead'), view('ahead')) }) },
});`;

function setup({ isGuarded, isGated, extra, hasCache } = {}) {
  window.isAdmin = true;
  const extras = {
    menu: () => html`${menu()}${breadcrumbs()}`,
    links: () => html`<a id="link" href=${routeLink('admin/user', { name: 'ada' })}>Ada</a>
      <route-link route="admin/users">All</route-link>${menu({ tree: 'side' })}`,
    form: () => html`<form method="post" action="/admin/users" ${routeForm()}>
      <input name="name" value="Ada" /><button>Save</button></form>`,
    dotted: () => html`<a href="/admin/users/jane.doe">Jane</a><a id="parent" href=${routeLink('admin')}>Admin</a>`,
  };
  return boot({
    modules: hasCache ? [dataCache({ preload: true })] : [],
    config: { navigation: { side: [{ label: 'People', route: 'admin/users' }] } },
    routes: {
      rest: { path: '/:rest', constraints: { rest: '[^.]+' }, priority: -1, view: view('catch-all') },
      admin: {
        path: '/admin',
        meta: { navigation: { label: 'Admin' } },
        guard: isGuarded ? ({ redirect }) => (log.push('guard'), isAdmin ? undefined : redirect('/b')) : undefined,
        async children() {
          log.push('download');
          if (isGated) await gate('table');
          return import('/admin.js');
        },
      },
    },
    layout: (content) => html`${extras[extra]?.()}<input aria-label="kept" /><main>${content}</main>`,
  });
}

async function open(site, url, data) {
  site.files['/admin.js'] = table;
  await site.open(url, setup, { data });
}

const downloadsIn = async (site) => (await site.log()).filter((entry) => entry === 'download').length;

test('a catch-all waits for the subtree, and takes what is not in it', async ({ site }) => {
  await open(site, '/admin/users');
  await site.isAt('/admin/users', 'users');
  await open(site, '/administrator');
  await site.isAt('/administrator', 'catch-all');
  expect(await downloadsIn(site)).toBe(0);
  await site.go('/admin/nothing');
  await site.isAt('/admin/nothing', 'catch-all');
  expect(await downloadsIn(site)).toBe(1);
});

test('a form reaches its action in a subtree that has not loaded', async ({ page, site }) => {
  await open(site, '/a', { extra: 'form' });
  await page.getByRole('button', { name: 'Save' }).click();
  await site.isAt('/admin/users', 'users');
  expect(await site.log()).toEqual(['a', 'download', 'saved Ada']);
});

test('a preload loads the subtree, and respects the routes that it finds there', async ({ page, site }) => {
  await open(site, '/a', { hasCache: true, isGuarded: true });
  await page.evaluate(() => app.preload('/admin/effect'));
  await page.evaluate(() => app.preload('/admin/ahead'));
  expect((await site.log()).filter((entry) => entry !== 'guard')).toEqual(['a', 'download', 'ahead']);
  await site.isAt('/a', 'a');
});

test("the parent's URL shows the index child, and its link is the current one", async ({ page, site }) => {
  await open(site, '/a', { extra: 'dotted' });
  await page.locator('#parent').click();
  await site.isAt('/admin', 'overview');
  await expect(page.locator('#parent')).toHaveAttribute('aria-current', 'page');
});

test('a link that looks like a file stays in the app', async ({ page, site }) => {
  await open(site, '/a', { extra: 'dotted' });
  await page.getByRole('link', { name: 'Jane' }).click();
  await site.isAt('/admin/users/jane.doe', 'user');
  expect(site.count('/admin/users/jane.doe')).toBe(0);
});

test('navigations share one load, which an aborted one does not spoil', async ({ page, site }) => {
  await open(site, '/a', { isGated: true });
  await page.evaluate(() => void (window.first = app.navigate('/admin/users')));
  await expect.poll(() => downloadsIn(site)).toBe(1);
  await site.go('/b');
  await page.evaluate(() => void app.navigate('/admin/users/ada'));
  await page.evaluate(() => release('table'));
  await site.isAt('/admin/users/ada', 'user');
  expect([await page.evaluate(async () => (await first).status), await downloadsIn(site)]).toEqual(['superseded', 1]);
});

test('after a deployment, one full load of the destination recovers', async ({ page, site }) => {
  await open(site, '/a');
  site.files['/admin.js'] = () => (site.count('/admin/users') ? table : undefined);
  await page.evaluate(() => void app.navigate('/admin/users'));
  await site.isAt('/admin/users', 'users');
  expect(site.count('/admin/users')).toBe(1);
});

test('a failed load shows the error view, and is not kept', async ({ page, site }) => {
  await site.open('/a', () => {
    Object.defineProperty(navigator, 'onLine', { value: false });
    const routes = { users: { path: '/users', view: view('users') } };
    const children = async () => (window.isUp ? { routes } : Promise.reject(new Error('lost')));
    return boot({ routes: { admin: { path: '/admin', children } } });
  });
  expect(await site.go('/admin/users')).toBe('failed');
  await site.isAt('/admin/users', 'Something went wrong');
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[chunk-failed]')]);
  await page.evaluate(() => (window.isUp = true));
  await page.getByRole('button', { name: 'Try again' }).click();
  await site.isAt('/admin/users', 'users');
});

test("the parent's guard runs before the download, and on every later visit", async ({ page, site }) => {
  await open(site, '/a', { isGuarded: true });
  await page.evaluate(() => ((isAdmin = false), app.preload('/admin/users')));
  await site.go('/admin/users');
  await site.isAt('/b', 'b');
  expect(await site.log()).toEqual(['a', 'guard', 'b']);

  await page.evaluate(() => ((isAdmin = true), log.splice(0)));
  await site.go('/admin/users');
  expect(await site.log()).toEqual(['guard', 'download', 'guard']);

  await page.evaluate(() => (isAdmin = false));
  await site.go('/admin/users/ada');
  await site.isAt('/b', 'b');
});

test('links and menu items load their subtree, and then get their href', async ({ page, site }) => {
  await open(site, '/a', { extra: 'links', isGated: true });
  const hrefs = () =>
    page.evaluate(() =>
      [
        document.querySelector('#link'),
        document.querySelector('route-link').shadowRoot.querySelector('a'),
        document.querySelector('.menu a'),
      ].map((link) => link.getAttribute('href')),
    );
  expect(await hrefs()).toEqual([null, null, null]);
  await page.evaluate(() => release('table'));
  await expect.poll(hrefs).toEqual(['/admin/users/ada', '/admin/users', '/admin/users']);
  expect(await site.log()).toEqual(['a', 'download']);
});

test('a link whose subtree has failed reports it once, and tries again on the next page', async ({ page, site }) => {
  await site.open('/a', () => {
    const routes = { users: { path: '/users', view: view('users') } };
    const children = async () => (window.isUp ? { routes } : Promise.reject(new Error('lost')));
    const link = () => html`<a href=${routeLink('admin/users')}>Users</a>`;
    return boot({
      routes: { admin: { path: '/admin', children } },
      layout: (content) => html`${link()}${link()}${content}`,
    });
  });
  await page.waitForFunction(() => errors.length);
  await page.evaluate(() => (window.isUp = true));
  await site.go('/b');
  await expect(page.locator('a[href="/admin/users"]')).toHaveCount(2);
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[chunk-failed]')]);
});

test('menus and breadcrumbs take in the pages of a subtree when it loads', async ({ page, site }) => {
  await open(site, '/a', { extra: 'menu' });
  const textsOf = (selector) => page.$$eval(selector, (links) => links.map((link) => link.textContent));
  expect(await textsOf('.menu a')).toEqual(['Admin']);
  await page.getByLabel('kept').fill('typed');
  await page.evaluate(() => app.preload('/admin'));
  await expect.poll(() => textsOf('.menu a')).toEqual(['Admin', 'Users']);
  await expect(page.getByLabel('kept')).toHaveValue('typed');
  expect(await site.log()).toEqual(['a', 'download']);
  await site.go('/admin/users');
  expect(await textsOf('.breadcrumbs a')).toEqual(['Admin', 'Users']);
});
