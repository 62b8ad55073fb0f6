import { expect, test } from './support/site';

async function blockAll(page) {
  await page.evaluate(() => {
    window.asked = [];
    window.unblock = app.block(async (to) => (asked.push(to.url.pathname), await wait(10), false));
  });
}

test('after a refusal the action has not run, and the URL and the history are as before', async ({ page, site }) => {
  await site.open('/');
  for (const url of ['/a', '/b', '/c']) await site.go(url);
  await page.evaluate(() => history.back());
  await site.isAt('/b', 'b');
  await blockAll(page);
  const before = await page.evaluate(() => [history.length, log.length]);

  expect(await site.go('/long')).toBe('blocked');
  for (const [delta, path] of [
    [-1, '/a'],
    [1, '/c'],
    [-2, '/'],
  ]) {
    await page.evaluate((delta) => history.go(delta), delta);
    await page.waitForFunction((path) => asked.at(-1) === path, path);
    await site.isAt('/b', 'b');
  }
  expect(await page.evaluate(() => [history.length, log.length])).toEqual(before);

  await page.evaluate(() => (unblock(), history.forward()));
  await site.isAt('/c', 'c');
});

test('a beforeunload listener exists only while a blocker does', async ({ page, site }) => {
  await site.open('/', () => {
    window.unloadListeners = new Set();
    const { addEventListener: add, removeEventListener: remove } = window;
    window.addEventListener = (type, listener, ...rest) => (
      type === 'beforeunload' && unloadListeners.add(listener),
      add(type, listener, ...rest)
    );
    window.removeEventListener = (type, listener) => (unloadListeners.delete(listener), remove(type, listener));
    return boot();
  });
  const states = await page.evaluate(() => {
    const state = () => [unloadListeners.size, !dispatchEvent(new Event('beforeunload', { cancelable: true }))];
    const states = [state()];
    const unblock = app.block(() => false);
    states.push(state());
    unblock();
    states.push(state());
    app.block(() => false, { beforeUnload: () => false });
    states.push(state());
    app.stop();
    return [...states, state()];
  });
  expect(states).toEqual([
    [0, false],
    [1, true],
    [0, false],
    [1, false],
    [0, false],
  ]);
});

test('a native fragment navigation does not derail blocking', async ({ page, site }) => {
  await site.open('/', () => boot({ links: false }), { body: '<a href="#part">jump</a><route-outlet></route-outlet>' });
  await page.getByText('jump').click();
  await site.isAt('/#part', 'home');
  await site.go('/a');
  await site.go('/b');
  await blockAll(page);
  for (const [count, delta] of [-1, -2, -3].entries()) {
    await page.evaluate((delta) => history.go(delta), delta);
    await page.waitForFunction((count) => asked.length > count, count);
    await site.isAt('/b', 'b');
  }
  expect(await site.log()).toEqual(['home', 'a', 'b']);
  expect(await page.evaluate(() => asked)).toEqual(['/a', '/', '/']);

  await page.evaluate(() => (unblock(), history.go(-3)));
  await site.isAt('/', 'home');
  await page.evaluate(() => history.forward());
  await site.isAt('/#part', 'home');
});

test('a blocker that says yes is asked once, redirects or not; one that throws says no', async ({ page, site }) => {
  await site.open('/', () => boot({ routes: { old: { path: '/old', redirect: 'a' } } }));
  await page.evaluate(() => void app.block((to) => (log.push(`asked ${to.match.name}`), true)));
  expect(await site.go('/old')).toBe('done');
  expect(await site.log()).toEqual(['home', 'asked old', 'a']);
  await page.evaluate(() => void app.block(() => Promise.reject(new Error('broken'))));
  expect(await site.go('/b')).toBe('blocked');
  expect(await site.takeErrors()).toEqual(['broken']);
});

test('a route listener that refuses Back restores the URL; at the first load it shows a 403', async ({
  page,
  site,
}) => {
  const setup = () =>
    boot({ onBootstrap: (app) => app.on('route', () => (log.push('refused'), false), { controller: 'a' }) });
  expect(await site.open('/a', setup)).toEqual({ status: 'blocked' });
  await site.isAt('/a', 'This page is not available');
  await site.go('/b');
  await page.evaluate(() => history.back());
  await expect.poll(site.log).toEqual(['refused', 'b', 'refused']);
  await site.isAt('/b', 'b');
});

test('the address bar comes back to the page on show even when its entry is gone', async ({ page, site }) => {
  await site.open('/a');
  await site.go('/b');
  await page.evaluate(() => (app.block(() => gate('answer')), history.back()));
  await page.waitForFunction(() => app.pending);
  // This new entry takes the place of the one for /b.
  await page.evaluate(async () => ((location.hash = 'part'), await wait(0), release('answer', false)));
  await site.isAt('/b', 'b');
});

test('an element blocks and navigates through currentApp, which serves from createApp on', async ({ page, site }) => {
  await site.open('/a', () => {
    element('app-part', () => html`<button @click=${() => currentApp().navigate('/b')}>Go</button>`);
    window.app = createApp(configWith({ pages: { a: () => view('a', () => html`<app-part></app-part>`) } }));
    currentApp().block(({ url }) => url.pathname !== '/c');
    return app.start();
  });
  expect(await site.go('/c')).toBe('blocked');
  await page.getByRole('button').click();
  await site.isAt('/b', 'b');
  await expect(page.evaluate(() => (app.stop(), currentApp().navigate('/a')))).rejects.toThrow('[not-started]');
});

test('the app goes on when the browser neither undoes a refused Back nor takes the write in its place', async ({
  page,
  site,
}) => {
  await site.open('/a');
  await site.go('/b');
  await page.evaluate(() => {
    window.unblock = app.block(() => false);
    history.back();
    history.go = () => {};
    history.replaceState = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await expect.poll(() => page.evaluate(() => errors.length)).toBe(1);
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[history-failed]')]);
  await page.evaluate(() => unblock());
  expect(await site.go('/c')).toBe('done');
});
