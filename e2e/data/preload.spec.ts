import { expect, test } from './support/api';

const withLinks = () =>
  start({
    cache: { preload: true },
    routes: {
      effect: {
        path: '/effect',
        defaults: { controller: 'a' },
        preload: false,
        children: { below: { path: '/below' } },
      },
    },
    links: () => html`
      <p><route-link route="post" .params=${{ id: 1 }}>first</route-link></p>
      <p><a href="/post/2">second</a></p>
      <p><a href="/post/3" preload="none">kept out</a> <route-link route="post" .params=${{ id: 3 }} preload="none">kept out</route-link>
        <a href="/effect">kept out</a> <a href="/effect/below">kept out</a> <a href="/post/3" download>kept out</a>
        <a href="/post/3" target="_blank">kept out</a> <a href="/post/3" rel="external">kept out</a> <a href="#top">kept out</a></p>`,
  });

test('a hover or focus fetches once, for the click and for Back', async ({ page, site, api }) => {
  const release = api.hold('post1');
  await site.open('/', withLinks);
  await page.getByRole('link', { name: 'first' }).hover();
  await api.arrived('post1');
  await page.getByRole('link', { name: 'first' }).click();
  await page.waitForFunction(() => app.pending);
  release();
  await site.isAt('/post/1', 'one');

  await page.getByRole('link', { name: 'second' }).focus();
  await api.arrived('post2');
  await api.idle();
  await page.keyboard.press('Enter');
  await site.isAt('/post/2', 'two');
  await page.evaluate(() => history.back());
  await site.isAt('/post/1', 'one');
  await api.idle();
  expect(await api.take()).toEqual(['get post1', 'get post2']);
});

test('a link is preloaded again after a write', async ({ page, site, api }) => {
  await site.open('/', withLinks);
  for (const count of [1, 2]) {
    await page.getByRole('link', { name: 'first' }).hover();
    await api.arrived('post1', count);
    await page.locator('h1').hover();
    await page.evaluate(() => app.refresh());
  }
});

test('a link or a route can stay out, and Save-Data keeps all out', async ({ page, site, api }) => {
  await site.open('/', withLinks);
  await api.take();
  for (const link of await page.getByRole('link', { name: 'kept out' }).all()) {
    await link.hover();
    await api.idle();
  }
  await page.evaluate(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } }));
  for (const name of ['first', 'second']) {
    await page.getByRole('link', { name }).hover();
    await api.idle();
  }
  await page.evaluate(() => app.preload('/post/1'));
  expect(await site.log()).toEqual([]);
});

test('without `preload: true`, no action runs ahead', async ({ page, site, api }) => {
  await site.open('/', () =>
    start({ links: () => html`<route-link route="post" .params=${{ id: 1 }}>first</route-link>` }),
  );
  await page.getByRole('link', { name: 'first' }).hover();
  await page.evaluate(() => app.preload('/post/1'));
  await api.idle();
  expect(await site.log()).toEqual(['home']);
});

test('a pointer that only crosses 100 links starts no request', async ({ page, site, api }) => {
  await page.clock.install();
  await site.open('/', () =>
    start({
      cache: { preload: true },
      links: () =>
        Array.from({ length: 100 }, (_, id) =>
          id % 2
            ? html`<a href="/post/${id}" .style=${'display:block;height:5px;overflow:hidden'}>link</a>`
            : html`<route-link route="post" .params=${{ id }} .style=${'display:block;height:5px;overflow:hidden'}>link</route-link>`,
        ),
    }),
  );
  const { x, y } = await page.locator('main route-link').first().boundingBox();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.evaluate(() => addEventListener('pointerover', ({ target }) => log.push(target.localName)));
  for (let link = 0; link <= 101; link++) {
    await page.mouse.move(x + 5, y + link * 5 + 2);
    await page.clock.runFor(20);
  }
  await page.clock.runFor(1000);
  expect((await site.log()).filter((name) => name === 'a' || name === 'route-link').length).toBeGreaterThan(90);
  expect(await api.take()).toEqual([]);
});

test('a preload shows nothing, changes nothing and passes no guard', async ({ page, site, api }) => {
  api.set({ gone: 404 });
  await site.open('/', () =>
    start({
      modules: [
        dataCache({ preload: true }),
        logNavigations({ info: () => log.push('logged'), error: () => log.push('logged') }),
      ],
      routes: {
        refused: {
          path: '/refused',
          defaults: { controller: 'b' },
          guard: () => false,
          load: () => log.push('load'),
          loadEarly: true,
        },
        diverted: { path: '/diverted', defaults: { controller: 'b' }, guard: ({ redirect }) => redirect('/c') },
        posted: { path: '/posted', method: 'POST', defaults: { controller: 'b' } },
        form: { path: '/form', defaults: { controller: 'form' }, actions: { POST: 'save' } },
      },
      controllers: { form: async () => ({ indexAction: () => view('form'), saveAction: () => log.push('saved') }) },
      pages: {
        noisy(context) {
          log.push(`isPreload ${context.isPreload}`);
          context.headTitle('Noisy');
          flashMessenger(context).addMessage('Hello');
          context.invalidate();
          return () => log.push('view');
        },
        away: ({ redirect }) => redirect('/c'),
        gone: async (context) => view(await read(context, query('gone'))),
        messages: () => view('messages', () => flashMessenger().render()),
      },
    }),
  );
  await site.go('/post/1');
  const before = await page.evaluate(() => [document.documentElement.outerHTML, history.length]);
  await page.evaluate(async () => {
    log.length = 0;
    for (const type of ['render', 'finish', 'dispatch.error']) app.on(type, () => void log.push(type));
    const urls = ['refused', 'diverted', 'posted', 'form', 'noisy', 'away', 'gone', 'boom', 'nowhere'];
    for (const url of urls) await app.preload(`/${url}`);
  });
  await api.idle();
  expect(await site.log()).toEqual(['noisy', 'isPreload true', 'away', 'gone', 'get gone', 'boom']);
  expect(await page.evaluate(() => [document.documentElement.outerHTML, history.length])).toEqual(before);
  expect(await page.evaluate(() => client().getQueryState(['post1']).isInvalidated)).toBe(false);
  await site.isAt('/post/1', 'one');
  await site.go('/messages');
  await expect(page.locator('main')).not.toContainText('Hello');
});

test('a touch, the viewport, a link in a shadow root and hash history all preload', async ({ page, site, api }) => {
  await site.open('/#/', () => {
    element('two-links', () => html`<button>before</button> <a href=${url('post', { id: 2 })}>inside</a>`);
    return start({
      cache: { preload: true },
      history: hashHistory(),
      links: () => html`
        <a id="touched" href=${url('post', { id: 1 })}>touched</a><two-links></two-links>
        <route-link route="post" .params=${{ id: 3 }} preload="viewport">seen</route-link>`,
    });
  });
  await api.arrived('post3');
  await page.evaluate(() =>
    touched.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, pointerType: 'touch' })),
  );
  await api.arrived('post1');
  await page.getByRole('button').focus();
  await page.keyboard.press('Tab');
  await api.arrived('post2');
});

test('the link of an embedded app is not preloaded by its host', async ({ page, site, api }) => {
  await site.open('/', withLinks);
  await page.evaluate(() => {
    const root = document.body.appendChild(document.createElement('div'));
    const home = () => () => html`<a href="/post/3">embedded</a>`;
    return createApp(configWith({ root, history: memoryHistory(), pages: { home } })).start();
  });
  await page.getByRole('link', { name: 'embedded' }).hover();
  await api.idle();
  await page.getByRole('link', { name: 'second' }).hover();
  await api.arrived('post2');
  expect(await api.take()).toEqual(['get post2']);
});
