import { expect, test } from './support/site';

test('a deep link, a click, Back and Forward each show their page, with no page load', async ({ page, site }) => {
  expect(await site.open('/a/7')).toEqual({ status: 'done' });
  const loadId = await page.evaluate(() => window.loadId);
  await page.getByText('to b').click();
  await site.isAt('/b', 'b');
  await page.evaluate(() => history.back());
  await site.isAt('/a/7', 'a');
  await page.evaluate(() => history.forward());
  await site.isAt('/b', 'b');
  expect(await page.evaluate(() => window.loadId)).toBe(loadId);
  expect(await site.log()).toEqual(['a', 'b', 'a', 'b']);
});

test('a controller is fetched on first use, and only then', async ({ site }) => {
  site.files['/lazy.js'] = `export const showAllAction = () => view('lazy');`;
  await site.open('/', () =>
    boot({
      routes: { lazy: { path: '/lazy/:action', defaults: { controller: 'lazy' } } },
      controllers: { lazy: () => import('/lazy.js') },
    }),
  );
  expect(site.count('/lazy.js')).toBe(0);
  for (const url of ['/lazy/show-all', '/a', '/lazy/show-all']) await site.go(url);
  await site.isAt('/lazy/show-all', 'lazy');
  expect(site.count('/lazy.js')).toBe(1);
});

test('unknown pages and failing actions show their views, and the app stays usable', async ({ page, site }) => {
  expect((await site.open('/nowhere')).status).toBe('failed');
  await site.isAt('/nowhere', 'Page not found');
  expect(await page.title()).toBe('Page not found');
  expect(await site.head('meta[name=robots]', 'content')).toEqual(['noindex']);

  expect(await site.go('/boom')).toBe('failed');
  await site.isAt('/boom', 'Something went wrong');
  await expect(page.locator('body')).not.toContainText('secret detail');
  expect(await site.takeErrors()).toEqual(['secret detail']);

  await page.getByText('to a').click();
  await site.isAt('/a', 'a');
  expect(await site.head('meta[name=robots]')).toEqual([]);
});

test('a template that throws while Lit renders it ends in the error view, and leaves no head entry', async ({
  site,
}) => {
  await site.open('/', () =>
    boot({
      pages: {
        bad: () => () =>
          html`${headMeta().setName('bad', 'yes')}${repeat([1], () => {
            throw new Error('in a directive');
          })}`,
      },
    }),
  );
  expect(await site.go('/bad')).toBe('failed');
  await site.isAt('/bad', 'Something went wrong');
  expect(await site.takeErrors()).toEqual(['in a directive']);
  expect(await site.head('meta[name=bad]')).toEqual([]);
  await site.go('/a');
  await site.isAt('/a', 'a');
});

test('a layout that always throws while rendering ends in the plain fallback', async ({ site }) => {
  await site.open('/', () =>
    boot({
      layout: (content) =>
        html`${content}${repeat([1], () => {
          throw new Error('in the layout');
        })}`,
    }),
  );
  await site.isAt('/', 'Something went wrong');
  expect(await site.takeErrors()).toContain('in the layout');
});

test('a catch-all keeps its elements from URL to URL, and they follow the route at any depth', async ({
  page,
  site,
}) => {
  await site.open('/x/y', () => {
    element('inner-part', (host) => {
      const path = currentRoute(host).getParam('path');
      return html`${headTitle(path)}<a href=${url('a', { id: path })}>${path}</a>`;
    });
    element('outer-part', () => (log.push('made'), html`<inner-part></inner-part>`));
    return boot({
      routes: {
        rest: { path: '/[:path]', constraints: { path: '.*' }, priority: -1, defaults: { controller: 'shell' } },
      },
      pages: { shell: () => () => html`<outer-part></outer-part>` },
    });
  });
  expect(await page.title()).toBe('x/y');
  expect(await page.evaluate(async () => (await app.navigate('/z'), document.title))).toBe('z');
  await expect(page.locator('inner-part a')).toHaveAttribute('href', '/a/z');
  expect(await site.log()).toEqual(['shell', 'made', 'shell']);
});

test('an outlet inside a shell element gets the page, even when it connects late', async ({ page, site }) => {
  const setup = async () => {
    await boot();
    element('app-shell', () => html`${headTitle('Site').setSeparator(' | ')}<route-outlet></route-outlet>`);
  };
  await site.open('/a', setup, { body: '<app-shell></app-shell>' });
  await expect(page.locator('h1')).toHaveText('a');
  await expect(page).toHaveTitle('a | Site');
});

test("an outlet's own content stays until the first page is ready", async ({ page, site }) => {
  await site.open('/slow', () => void boot(), { body: '<route-outlet><p>Loading</p></route-outlet>' });
  await expect(page.getByText('Loading')).toBeVisible();
  await page.evaluate(() => release('slow'));
  await site.isAt('/slow', 'slow');
  await expect(page.getByText('Loading')).toHaveCount(0);
});

test('a parameter or a child route changes, and the layouts keep their DOM', async ({ page, site }) => {
  await site.open('/shop/1', () =>
    boot({
      routes: {
        shop: {
          path: '/shop',
          defaults: { controller: 'a' },
          layout: (content) => html`<input aria-label="inner" />${content}`,
          children: { item: { path: '/:id' }, cart: { path: '/cart', defaults: { controller: 'b' } } },
        },
      },
    }),
  );
  await page.getByLabel('kept').fill('one');
  await page.getByLabel('inner').fill('two');
  await site.go('/shop/2');
  await site.go('/shop/cart');
  await expect(page.getByLabel('kept')).toHaveValue('one');
  await expect(page.getByLabel('inner')).toHaveValue('two');
  expect(await site.log()).toEqual(['a', 'a', 'b']);
});

test('stop() leaves nothing behind, and a new app dispatches once', async ({ page, site }) => {
  const setup = async () => {
    const add = window.addEventListener;
    window.signals = [];
    window.addEventListener = (type, listener, options) => (
      signals.push([type, options?.signal]),
      add(type, listener, options)
    );
    const before = document.head.innerHTML + document.body.innerHTML;
    await boot();
    app.headLink({ rel: 'author', href: '/me' });
    await app.navigate('/b');
    const pending = app.navigate('/slow');
    app.stop();
    const { status } = await pending;
    await wait(0);
    window.addEventListener = add;
    const listeners = signals.filter(([, signal]) => !signal?.aborted).map(([type]) => type);
    const after = document.head.innerHTML + document.body.innerHTML;
    return {
      status,
      listeners,
      added: signals.length > 3,
      isRestored: before === after,
      scroll: history.scrollRestoration,
    };
  };
  expect(await site.open('/a', setup, { head: '<meta name="description" content="Shell">' })).toEqual({
    status: 'superseded',
    listeners: [],
    added: true,
    isRestored: true,
    scroll: 'auto',
  });

  // As after a hot reload: the second start() stops the first.
  await page.evaluate(async () => (await boot(), await boot(), log.splice(0)));
  await page.getByText('to a').click();
  await site.isAt('/a', 'a');
  await page.evaluate(() => history.back());
  await site.isAt('/b', 'b');
  expect(await site.log()).toEqual(['a', 'b']);
  await expect(page.locator('[aria-live]')).toHaveCount(1);
  expect(await site.head('meta[name=description]', 'content')).toEqual(['About b']);
});

test('the kit runs under a strict CSP with Trusted Types', async ({ page, site }) => {
  site.files['/extra.js'] = `log.push('file')`;
  const policy =
    "default-src 'self' data:; script-src 'self' 'nonce-abc'; style-src 'self' 'nonce-abc'; " +
    "require-trusted-types-for 'script'; trusted-types lit-html lit-route-stack";
  const setup = () => {
    addEventListener('securitypolicyviolation', (event) => errors.push(`${event.violatedDirective} ${event.sample}`));
    const nonce = { nonce: 'abc' };
    const scripts = () =>
      headScript().appendFile('/extra.js').appendScript('log.push("inline")', nonce).appendJsonLd({ a: 1 });
    return boot({
      pages: { a: () => view('a', () => [scripts(), headStyle().appendStyle('h1{color:rgb(1,2,3)}', nonce)]) },
    });
  };
  await site.open('/a', setup, { headers: { 'content-security-policy': policy } });
  await expect.poll(site.log).toEqual(['a', 'file', 'inline']);
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await site.go('/nowhere');
  await expect(page.locator('section')).toHaveCSS('max-width', '640px');
});
