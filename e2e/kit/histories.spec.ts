import { request } from 'node:http';
import { expect, listen, test } from './support/site';

const withHistory = (kind) => {
  const history = { hash: hashHistory(), memory: memoryHistory('/a/1?x=1') }[kind];
  return boot({
    history,
    onBootstrap: (app) =>
      app.on('finish', (event) => void (window.shown = [event.location.pathname + event.location.search, event.state])),
    pages: {
      a: ({ params }) =>
        view(
          'a',
          () => html`<a href=${url('c', { id: 'é /' })}>plain</a><a href="#part">jump</a><p id="part">${params.id}</p>`,
        ),
      out: ({ redirect, url }) => redirect(url('b')),
    },
  });
};

const kinds = {
  browser: { start: '/a/1?x=1', address: (path) => path, href: '/b' },
  hash: { start: '/index.html#/a/1?x=1', address: (path) => `/index.html#${path}`, href: '#/b' },
  memory: { start: '/host-page', address: () => '/host-page', href: '/b' },
};

for (const [kind, { start, address, href }] of Object.entries(kinds)) {
  test.describe(`${kind} history`, () => {
    let isAt;
    test.beforeEach(async ({ page, site }) => {
      await site.open(start, withHistory, { data: kind });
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

    test('follows a fragment link with no action', async ({ page, site }) => {
      await page.getByText('jump').click();
      await expect.poll(site.focused).toBe('part');
      await site.isAt(address('/a/1?x=1#part'), 'a');
      expect(await site.log()).toEqual(['a']);
    });
  });
}

test('hash history follows a hash that the user types, and builds absolute URLs', async ({ page, site }) => {
  await site.open('/index.html', withHistory, { data: 'hash' });
  await expect(page.locator('h1')).toHaveText('home');
  await page.evaluate(() => void (location.hash = '#/b'));
  await site.isAt('/index.html#/b', 'b');
  expect(await site.log()).toEqual(['home', 'b']);
  expect(await page.evaluate(() => url('a', {}, { absolute: true }))).toBe(`${site.origin}/index.html#/a`);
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
