// The conformance suite: what every kind of history must do alike.
import { request } from 'node:http';
import { expect, listen, test } from './support/site';

const withHistory = () => {
  window.directions = [];
  return boot({
    start: '/a/1?x=1',
    transition: (commit, { direction }) => ((window.transitionDirection = direction), commit()),
    onBootstrap: (app) =>
      app.on('finish', (event) => void (window.shown = [event.location.pathname + event.location.search, event.state])),
    pages: {
      a: ({ params }) =>
        view(
          'a',
          () => html`<a href=${url('c', { id: 'é /' })}>plain</a><a href="#part">jump</a><p id="part">${params.id}</p>`,
        ),
      where: ({ direction }) => (
        directions.push(direction),
        view('where', () => html`<output>${app.canGoBack}</output>`)
      ),
      toWhere: ({ redirect, url }) => redirect(url('where', { id: 'redirected' })),
      out: ({ redirect, url }) => redirect(url('b')),
    },
  });
};

const kinds = {
  browser: { start: '/a/1?x=1', address: (path) => path, href: '/b' },
  hash: { start: '/index.html#/a/1?x=1', address: (path) => `/index.html#${path}`, href: '#/b' },
  memory: { start: '/host-page', address: () => '/host-page', href: '/b' },
};

const names = ['browser', 'hash', 'memory', 'shared', 'package-browser', 'package-hash', 'package-memory'];

for (const name of names) {
  const { start, address, href } = kinds[name.replace('package-', '')] ?? kinds.browser;

  test.describe(`${name} history`, () => {
    test.use({ history: name });
    let isAt;
    test.beforeEach(async ({ page, site }) => {
      await site.open(start, withHistory);
      isAt = async (path, heading, state) => {
        await site.isAt(address(path), heading);
        await expect.poll(() => page.evaluate(() => window.shown)).toEqual([path, state]);
      };
    });

    test('starts at its URL, follows links and goes back and forth', async ({ page }) => {
      await isAt('/a/1?x=1', 'a');
      await expect(page.locator('[route=b] a')).toHaveAttribute('href', href);
      await page.getByText('plain').click();
      await isAt('/c/%C3%A9%20%2F', 'c');
      expect(await page.evaluate(() => currentRoute().getParam('id'))).toBe('é /');
      await page.getByText('to b').click();
      await isAt('/b', 'b');
      await page.evaluate(() => app.go(-2));
      await isAt('/a/1?x=1', 'a');
      await page.evaluate(() => app.go(1));
      await isAt('/c/%C3%A9%20%2F', 'c');
    });

    test('resolves relative URLs, replaces, redirects and keeps state', async ({ page, site }) => {
      await site.go('../c/x y', { state: 0 });
      await site.go('/a/2');
      await site.go('/out', { replace: true });
      await isAt('/b', 'b');
      await page.evaluate(() => app.go(-1));
      await isAt('/c/x%20y', 'c', 0);
    });

    test('undoes a blocked traversal', async ({ page, site }) => {
      await site.go('/b');
      await site.go('/c');
      await page.evaluate(() => ((window.unblock = app.block(() => (log.push('asked'), false))), app.go(-2)));
      await expect.poll(site.log).toContain('asked');
      await isAt('/c', 'c');
      await page.evaluate(() => (unblock(), app.go(-1)));
      await isAt('/b', 'b');
    });

    test('tells the direction, and whether Back stays in the app', async ({ page, site }) => {
      const canGoBack = () => page.evaluate(() => app.canGoBack);
      expect(await canGoBack()).toBe(false);
      await site.go('/where/1', { replace: true });
      await expect(page.locator('output')).toHaveText('false');
      await site.go('/toWhere');
      // The view was called before its entry was written.
      await expect(page.locator('output')).toHaveText('true');
      await page.evaluate(() => app.refresh().then(() => app.go(-1)));
      await isAt('/where/1', 'where');
      expect([await canGoBack(), await page.evaluate(() => transitionDirection)]).toEqual([false, 'back']);
      await page.evaluate(() => app.go(1));
      await isAt('/where/redirected', 'where');
      expect(await canGoBack()).toBe(true);
      await site.go('/where/redirected');
      expect(await page.evaluate(() => directions.join(' '))).toBe('none forward none back forward none');
    });

    test('lets the newest navigation win, restores scroll, and lands the last of a flood', async ({ page, site }) => {
      await site.go('/long', { state: false });
      const statuses = await page.evaluate(async () => {
        scrollTo(0, 800);
        const slow = app.navigate('/slow');
        const results = [await app.navigate('/b'), await slow];
        for (let key = 1; key <= 150; key++) await app.navigate(`?q=${key}`, { replace: true });
        return results.map(({ status }) => status);
      });
      expect(statuses).toEqual(['done', 'superseded']);
      await isAt('/b?q=150', 'b');
      await page.evaluate(() => app.go(-1));
      await isAt('/long', 'long', false);
      await expect.poll(site.scrollY).toBe(800);
    });

    test('follows a fragment link with no action', async ({ page, site }) => {
      await page.getByText('jump').click();
      await expect.poll(site.focused).toBe('part');
      await site.isAt(address('/a/1?x=1#part'), 'a');
      expect(await site.log()).toEqual(['a']);
    });
  });
}

for (const name of ['hash', 'package-hash'])
  test.describe(name, () => {
    test.use({ history: name });

    test('hash history follows a hash that the user types, and builds absolute URLs', async ({ page, site }) => {
      await site.open('/index.html', withHistory);
      await expect(page.locator('h1')).toHaveText('home');
      await page.evaluate(() => void (location.hash = '#/b'));
      await site.isAt('/index.html#/b', 'b');
      expect(await site.log()).toEqual(['home', 'b']);
      expect(await page.evaluate(() => url('a', {}, { absolute: true }))).toBe(`${site.origin}/index.html#/a`);
    });
  });

test('one build works at / and behind a proxy that strips /application/', async ({ page, site }) => {
  const proxy = await listen((incoming, outgoing) => {
    if (!incoming.url.startsWith('/application/')) return outgoing.writeHead(404).end();
    request(site.origin + incoming.url.slice('/application'.length), async (answer) => {
      const body = Buffer.concat(await answer.toArray()).toString();
      outgoing.writeHead(answer.statusCode, { 'content-type': answer.headers['content-type'] });
      outgoing.end(body.replace('<base href="/">', '<base href="/application/">'));
    }).end();
  });
  site.files['/lazy.js'] = `export const indexAction = () => view(basePath('logo.png'));`;
  const setup = () => boot({ controllers: { b: () => import('./lazy.js') } });

  for (const [origin, base] of [
    [site.origin, ''],
    [proxy.origin, '/application'],
  ]) {
    await site.open(`${origin}${base}/a/7`, setup, { head: '<base href="/">', scripts: '' });
    await site.isAt(`${base}/a/7`, 'a');
    await page.getByText('to b').click();
    await site.isAt(`${base}/b`, `${base}/logo.png`);
    await page.reload();
    await site.isAt(`${base}/b`, `${base}/logo.png`);
  }
  await expect(site.go('/a')).rejects.toThrow('[outside-app]');
  proxy.close();
});
