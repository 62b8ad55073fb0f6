import { violationsOn } from './support/axe.js';
import { expect, devTest as test } from './support/demo.js';

const toggleOf = (page) => page.getByRole('button', { name: /^Inspector/ });
const sectionOf = (page, title) =>
  page.locator('route-inspector details', { has: page.locator('summary', { hasText: title }) });
const rowsOf = (page, title) =>
  sectionOf(page, title)
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map(({ textContent }) => textContent)));

test.describe('in the demo', () => {
  test.beforeEach(async ({ page, demo }) => {
    await demo.open('/invoices/150');
    await toggleOf(page).click();
  });

  test('the match and the route tree follow the navigations', async ({ page, demo }) => {
    const match = sectionOf(page, 'Current match');
    const routes = sectionOf(page, 'Routes');
    await expect(match.locator('code')).toHaveText('invoices/show');
    await expect(match.locator('dl div')).toContainText(['locale"en"', 'id150']);
    await expect(routes.locator('li li [aria-current=true]')).toHaveText('invoices/show /:id');
    await expect(routes).toContainText('ideas/show/vote POST /vote');
    await expect(routes).toContainText('admin [/:locale]/admin guarded lazy (not loaded)');

    await demo.menu('Notes').click();
    await expect(match.locator('code')).toHaveText('notes');
    await expect(routes.locator('[aria-current=true]')).toHaveText('notes GET, POST [/:locale]/notes kept');

    await demo.go('/projects/bakery/invoices');
    await expect(match.locator('dl div')).toContainText(['slug"bakery"']);
    await expect(routes.locator('[aria-current=true]')).toHaveText(
      'projects/show/invoices /invoices <project-invoices>',
    );

    await demo.go('/nowhere');
    await expect(match).toContainText('No route matches.');
    await expect(routes.locator('[aria-current=true]')).toHaveCount(0);
  });

  test('the pages that are alive are listed', async ({ page, demo }) => {
    await expect(sectionOf(page, 'Pages')).toHaveCount(0);
    for (const path of ['/notes', '/invoices', '/invoices/149/preview']) await demo.go(path);
    await expect
      .poll(() => rowsOf(page, 'Pages'))
      .toEqual([
        ['/invoices/149/preview', 'invoices/preview', 'dialog'],
        ['/invoices', 'invoices', 'behind the dialog'],
        ['/notes', 'notes', 'kept'],
      ]);
  });

  test('the box explains a URL, and goes nowhere', async ({ page, demo }) => {
    const answer = sectionOf(page, 'Try a URL').getByRole('status');
    await page.getByLabel('URL').fill('/forecaster/earnings/this/decade');
    await expect(answer).toContainText('forecaster/earnings: type is decade, which is not one of week, month');

    await page.getByLabel('URL').fill('/de/ideas/1/vote');
    await expect(answer).toContainText('the method is GET, not POST');
    await page.getByLabel('Method').selectOption('POST');
    await expect(answer).toContainText('/de/ideas/1/vote matches ideas/show/vote.');
    await expect(answer.locator('dl div')).toContainText(['locale"de"']);
    await demo.isAt('/invoices/150', 'Invoice 150');
  });

  test('navigations are listed, the newest first, with result and time', async ({ page, demo }) => {
    await demo.go('/nowhere?q=1');
    await demo.go('/contact');
    await page.getByLabel('Name').press('Enter');
    const time = expect.stringMatching(/^\d+\.\d ms$/);
    await expect
      .poll(() => rowsOf(page, 'Navigations'))
      .toEqual([
        ['POST /contact', 'failed 422', time],
        ['/contact', 'done', time],
        ['/nowhere?q=1', 'failed 404', time],
        ['/invoices/150', 'done', time],
      ]);
  });

  test('what a page has read is listed with its state, as that changes', async ({ page, demo }) => {
    await expect(sectionOf(page, 'Data')).toHaveCount(0);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/comments?*', (route) => released.then(() => route.fulfill({ status: 500 })));
    await demo.go('/ideas/1');
    const rows = (state) => [
      ['["ideas","/1/comments","en"]', 'page', state, ''],
      ['["ideas","/1","en"]', 'page', 'fresh', expect.stringMatching(/^\d+ s$/)],
    ];
    await expect.poll(() => rowsOf(page, 'Data')).toEqual(rows('fetching'));
    release();
    await expect.poll(() => rowsOf(page, 'Data')).toEqual(rows('failed'));
  });

  test('an element is named as the owner of its head entry', async ({ page, demo }) => {
    await demo.go('/app/rates/current');
    await expect.poll(() => rowsOf(page, 'Head')).toContainEqual(['title: "Current rates"', '<workspace-shell>']);
  });

  test('it passes axe, fits a phone, and closes on Escape', async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await page.getByLabel('URL').fill('/invoices/first');
    expect(await violationsOn(page)).toEqual([]);
    await expect(page.locator('route-inspector .panel')).toBeInViewport({ ratio: 1 });

    await page.keyboard.press('Escape');
    await expect(page.getByLabel('URL')).toHaveCount(0);
    await expect(toggleOf(page)).toBeFocused();
    await expect(toggleOf(page)).toHaveAttribute('aria-expanded', 'false');
  });
});

test.describe('in another app', () => {
  const start = (page) => page.evaluate(() => (window.app = makeApp()).start());
  const go = (page, path) => page.evaluate((path) => app.navigate(`/inspected${path}`), path);

  test.beforeEach(async ({ page, demo }) => {
    await page.goto(`${demo.origin}/inspected/`);
    await expect(page.locator('route-inspector .panel')).toHaveText('No app is running.');
    await start(page);
  });

  test('head entries show who set them, and which have lost', async ({ page }) => {
    await go(page, '/echo/hello');
    await expect
      .poll(() => rowsOf(page, 'Head'))
      .toEqual([
        ['title: "Site"', 'app'],
        ['<meta name="description" content="hello">', 'action'],
        ['title: "hello"', 'view'],
        ['<meta name="description" content="Default">', 'layout 1'],
      ]);
    await expect(sectionOf(page, 'Head').locator('del')).toHaveText('<meta name="description" content="Default">');
  });

  test('entries that make no tag are named for what they are', async ({ page }) => {
    await expect
      .poll(async () => (await rowsOf(page, 'Head')).filter(([, owner]) => owner === 'view').map(([entry]) => entry))
      .toEqual([
        'title separator: " - "',
        '<html dir="rtl">',
        'placeholder content aside: (template)',
        'placeholder prefix aside: "See: "',
      ]);
  });

  test('users’ text stays text', async ({ page }) => {
    const text = '<img src=x onerror=document.body.remove()>';
    await go(page, `/echo/${encodeURIComponent(text)}`);
    await page.getByLabel('URL').fill(`/inspected/echo/${text}`);
    for (const title of ['Current match', 'Try a URL', 'Head'])
      await expect(sectionOf(page, title)).toContainText(text);
    await expect(page.locator('img')).toHaveCount(0);
  });

  test('other kinds of route, and a default that JSON refuses, are shown', async ({ page }) => {
    await expect(sectionOf(page, 'Routes').locator('li')).toContainText([
      'file (custom path with id)',
      'tenant https://:name.example.com/tenant',
    ]);
    await expect(sectionOf(page, 'Current match').locator('dl div')).toContainText(['loopobject']);
  });

  test('the last 20 navigations are kept, those that never arrived too', async ({ page }) => {
    await page.evaluate(async () => {
      for (let count = 0; count < 20; count++) await app.navigate(`/inspected/echo/${count}`);
      app.navigate('/inspected/stuck');
      await app.navigate('/inspected/echo/last');
      app.block(() => false);
      await app.navigate('/inspected/');
    });
    await expect(sectionOf(page, 'Navigations').locator('tbody tr')).toHaveCount(20);
    expect((await rowsOf(page, 'Navigations')).slice(0, 3).map((cells) => cells.slice(0, 2))).toEqual([
      ['/inspected/', 'blocked'],
      ['/inspected/echo/last', 'done'],
      ['/inspected/stuck', 'superseded'],
    ]);
  });

  test('there is one inspector, which follows a new app and records nothing while removed', async ({ page }) => {
    await page.evaluate(() => (window.inspector = mountInspector()).remove());
    await expect(page.locator('route-inspector')).toHaveCount(0);
    await go(page, '/echo/unseen');
    await page.evaluate(() => void document.body.append(inspector));
    await go(page, '/echo/seen');
    await start(page);
    await expect
      .poll(async () => (await rowsOf(page, 'Navigations')).map(([path]) => path))
      .toEqual(['/inspected/echo/seen', '/inspected/echo/seen', '/inspected/']);
  });
});
