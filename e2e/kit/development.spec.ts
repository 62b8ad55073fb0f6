import { expect, test } from './support/site';

test.use({ build: 'development' });

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.warnings = [];
    console.warn = (message) => window.warnings.push(message);
  }),
);

const warningsOf = (page, code) => page.evaluate((code) => warnings.filter((text) => text.includes(`[${code}]`)), code);

test('error pages show the reason and the stack', async ({ page, site }) => {
  await site.open('/nowhere');
  await expect(page.locator('pre')).toContainText('no-route: No route matches /nowhere');
  await site.go('/boom');
  await expect(page.locator('pre')).toContainText(/secret detail[^]*globals\.js/);
  await site.takeErrors();
});

test('a bare template warns only where it may have read the wrong route', async ({ page, site }) => {
  await site.open('/', () =>
    boot({
      pages: {
        safe: () => html`${headTitle('bare')}<a href=${url('a')}>a</a>`,
        stale: () => html`${currentRoute().getRoute()}`,
      },
    }),
  );
  await site.go('/safe');
  expect(await page.title()).toBe('bare');
  expect(await warningsOf(page, 'stale-route')).toEqual([]);
  await site.go('/stale');
  expect(await warningsOf(page, 'stale-route')).toHaveLength(1);
});

test('after an await, an action is told from the code that runs meanwhile', async ({ page, site }) => {
  await site.open('/', () => {
    const meanwhile = (task) => new Promise((done) => setTimeout(() => done(task())));
    const waiting = {
      async rightAction() {
        await meanwhile(() => currentRoute().getRoute());
        return html`${headTitle('right')}`;
      },
      async wrongAction() {
        await meanwhile(() => {});
        headTitle(currentRoute().getRoute());
        return () => 'wrong';
      },
    };
    return boot({
      routes: { waiting: { path: '/waiting/:action', defaults: { controller: 'waiting' } } },
      controllers: { waiting: async () => waiting },
    });
  });
  const counts = async () => [
    (await warningsOf(page, 'stale-route')).length,
    (await warningsOf(page, 'unused-head-helper')).length,
  ];
  await site.go('/waiting/right');
  expect([await page.title(), await counts()]).toEqual(['right', [0, 0]]);
  await site.go('/waiting/wrong');
  expect(await counts()).toEqual([1, 1]);
});

test('an action that awaits refresh() is named', async ({ page, site }) => {
  await site.open('/', () =>
    boot({
      routes: { stuck: { path: '/stuck', defaults: { controller: 'stuck' } } },
      controllers: { stuck: async () => ({ indexAction: () => app.refresh().then(() => view('stuck')) }) },
    }),
  );
  await page.evaluate(() => void app.navigate('/stuck'));
  await expect.poll(() => warningsOf(page, 'refresh-waits')).toEqual([expect.stringContaining('/stuck')]);
});

test('an app that is never started says so', async ({ page, site }) => {
  await site.open('/', () => void createApp(configWith()));
  await expect.poll(() => warningsOf(page, 'not-started')).toHaveLength(1);
});

test('an outlet inside a layout is named, and does not repeat the page', async ({ page, site }) => {
  await site.open('/', () => boot({ layout: (_content) => html`<nav>Menu</nav><route-outlet></route-outlet>` }));
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[nested-outlet]')]);
  await expect(page.locator('nav')).toHaveCount(1);
});

test('a link with an href, or with params bound as text, says so', async ({ page, site }) => {
  await site.open('/', () => {
    const links = () => html`<route-link href="/b"></route-link>
      <route-link route="b" params=${{ id: 1 }}></route-link>
      <route-link route="b" params='{"id":1}' .query=${{ a: 1 }}></route-link>`;
    return boot({ pages: { home: () => view('home', links) } });
  });
  expect(await warningsOf(page, 'bad-link-attribute')).toEqual([
    expect.stringContaining('"/b" is ignored'),
    expect.stringContaining('is [object Object], which is not JSON'),
  ]);
});
