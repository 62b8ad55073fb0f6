import { test } from './support/site';

// Playwright turns Chromium's cache off, and its headless shell has none.
test.use({
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] }),
    { scope: 'worker' },
  ],
});

const setup = () =>
  boot({
    routes: {
      account: {
        path: '/account',
        defaults: { controller: 'a' },
        guard: ({ redirect }) => (localStorage.getItem('signed-out') ? redirect('/b') : undefined),
      },
    },
  });

test('a page that is shown again from the cache runs its guards', async ({ page, site }) => {
  await site.open('/account', setup);
  await page.evaluate(() => {
    localStorage.setItem('signed-out', 'yes');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  });
  await site.isAt('/b', 'b');
});

test('Back after a sign-out in another document does not show the signed-in page', async ({ page, site }) => {
  await site.open('/account', setup, { headers: { 'cache-control': 'private' } });
  const loadId = await page.evaluate(() => (setTimeout(() => location.assign('/c')), window.loadId));
  await site.isAt('/c', 'c');
  await page.evaluate(() => (localStorage.setItem('signed-out', 'yes'), void setTimeout(() => history.back())));
  await site.isAt('/b', 'b');
  test.skip(loadId !== (await page.evaluate(() => window.loadId)), 'The browser has not used its cache');
});
