import { expect, test } from './support/site';

test.beforeEach(async ({ page, site }) => {
  await site.open('/', () => {
    const start = document.startViewTransition?.bind(document);
    window.started = 0;
    if (start) document.startViewTransition = (update) => (started++, start(update));
    return boot({ transition: viewTransition });
  });
  test.skip(!(await page.evaluate(() => 'startViewTransition' in document)), 'This browser has no view transitions');
});

const started = (page) => page.evaluate(() => window.started);

test('a new page is animated; a query change and an opt-out are not', async ({ page, site }) => {
  await site.go('/a');
  await site.go('?q=1');
  await site.go('/b', { transition: false });
  await site.isAt('/b', 'b');
  expect(await started(page)).toBe(1);
});

test('a superseded or skipped transition rejects nothing', async ({ page, site }) => {
  const statuses = await page.evaluate(async () => {
    const first = app.navigate('/a');
    while (!started) await Promise.resolve();
    const second = await app.navigate('/b');
    // This one starts while the last is still animating.
    const third = await app.navigate('/c');
    await wait(400);
    return [(await first).status, second.status, third.status];
  });
  expect(statuses).toEqual(['superseded', 'done', 'done']);
  await page.evaluate(() => history.go(-2));
  await site.isAt('/', 'home');
});

test('skipped when hidden, and after the browser has animated', async ({ page, site }) => {
  await page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true, configurable: true }));
  await site.go('/a');
  await page.evaluate(() => {
    delete document.hidden;
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true });
    history.back();
  });
  await site.isAt('/', 'home');
  expect(await started(page)).toBe(0);
});

test('skipped for reduced motion', async ({ page, site, browserName }) => {
  test.skip(browserName === 'firefox', "Firefox's driver cannot emulate media features");
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.go('/b');
  await site.isAt('/b', 'b');
  expect(await started(page)).toBe(0);
});
