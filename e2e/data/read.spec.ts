import { expect, test } from './support/api';

test('fresh data costs no request, and the page follows the cache', async ({ page, site, api }) => {
  await site.open('/post/1', () => start());
  await site.go('/post/2');
  await page.evaluate(() => history.back());
  await site.isAt('/post/1', 'one');
  expect(await api.take()).toEqual(['get post1', 'get post2']);

  await page.evaluate(() => client().setQueryData(['post2'], 'elsewhere'));
  await api.idle();
  expect(await site.log()).toEqual([]);
  await page.evaluate(() => client().setQueryData(['post1'], 'edited'));
  await site.isAt('/post/1', 'edited');
  await expect(page).toHaveTitle('edited');
  expect(await api.take()).toEqual([]);

  await page.evaluate(() => client().invalidateQueries());
  await site.isAt('/post/1', 'one');
  expect(await api.take()).toEqual(['get post1']);
});

test('old data shows at once and is renewed in place, with no loop', async ({ page, site, api }) => {
  await site.open('/post/1', () =>
    start({
      // Without structural sharing every answer counts as a change.
      options: { staleTime: 0, structuralSharing: false },
      links: () => html`<div .style=${'height:900px'}></div><input id="draft" /><div .style=${'height:3000px'}></div>`,
    }),
  );
  await api.idle();
  await site.go('/a');
  api.set({ post1: 'renewed' });
  const release = api.hold('post1');
  expect(await site.go('/post/1')).toBe('done');
  await site.isAt('/post/1', 'one');
  await page.locator('#draft').fill('typed');
  await page.evaluate(() => scrollTo(0, 700));
  const entries = await page.evaluate(() => history.length);

  release();
  await site.isAt('/post/1', 'renewed');
  await api.idle();
  await expect(page.locator('#draft')).toHaveValue('typed');
  expect([await site.scrollY(), await site.focused()]).toEqual([700, 'draft']);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(await api.take()).toEqual(['get post1', 'get post1']);
});

test('a failed renewal keeps the page and its data, unless the data is gone', async ({ page, site, api }) => {
  await site.open('/article/1', () => start({ options: { staleTime: 0 } }));
  await api.idle();
  api.set({ post1: 500, comments1: 500 });
  for (let visit = 0; visit < 2; visit++) {
    await site.go('/a');
    await api.takeSeen();
    expect(await site.go('/article/1')).toBe('done');
    await api.idle();
    expect(await api.takeSeen()).toEqual(['one | nice']);
  }

  api.set({ post1: 404 });
  await site.go('/a');
  await site.go('/article/1');
  await api.idle();
  await api.take();
  await page.evaluate(() => client().setQueryData(['comments1'], 'more'));
  await expect(page.locator('#late')).toHaveText('more');
  await site.isAt('/article/1', 'one');
  expect(await api.take()).toEqual([]);
  await site.go('/post/1');
  await site.isAt('/post/1', 'Page not found');
});

test('a 404 is never tried again, and another failure only as often as asked', async ({ page, site, api }) => {
  api.set({ post1: 404, post2: 503 });
  await site.open('/post/1', () =>
    start({
      cache: { client: () => new QueryClient({ defaultOptions: { queries: { retry: 2, retryDelay: 1 } } }) },
    }),
  );
  await site.isAt('/post/1', 'Page not found');
  expect(await api.take()).toEqual(['get post1']);
  expect(await site.go('/post/2')).toBe('failed');
  await api.idle();
  expect(await api.take()).toEqual(['get post2', 'get post2', 'get post2']);

  await page.evaluate(() => client().setDefaultOptions({}));
  expect(await site.go('/article/2')).toBe('failed');
  expect((await api.take()).filter((line) => line === 'get post2')).toHaveLength(1);
  await api.idle();
  expect(await site.takeErrors()).toEqual(['HTTP 503', 'HTTP 503']);
});

test('a late part never holds its page back, and fails alone', async ({ page, site, api }) => {
  const release = api.hold('comments1');
  api.set({ comments2: 500 });
  await site.open('/article/1', () => start());
  expect(await api.takeSeen()).toEqual(['one | pending']);
  release();
  await expect(page.locator('#late')).toHaveText('nice');

  expect(await site.go('/article/2')).toBe('done');
  await expect(page.locator('#late')).toHaveText('error 500');
  await api.idle();
  await site.isAt('/article/2', 'two');
  expect(await api.take()).toEqual(['get comments1', 'get post1', 'get comments2', 'get post2']);

  api.set({ comments2: 'at last' });
  await page.evaluate(() => app.refresh());
  await expect(page.locator('#late')).toHaveText('at last');
});

test('a late part that arrives before its page is never shown as pending', async ({ page, site, api }) => {
  const release = api.hold('post1');
  await site.open('/', () => start());
  await page.evaluate(() => void app.navigate('/article/1'));
  await page.waitForFunction(() => client().getQueryData(['comments1']));
  release();
  await site.isAt('/article/1', 'one');
  expect(await api.takeSeen()).toEqual(['home', 'one | nice']);
});

test('an overtaken navigation cancels only what nobody else waits for', async ({ page, site, api }) => {
  const releases = [api.hold('post1'), api.hold('comments1')];
  await site.open('/', () => start());
  await page.evaluate(() => void app.navigate('/article/1'));
  await api.arrived('post1');
  await page.evaluate(() => void app.navigate('/post/1'));
  await expect.poll(site.log).toContain('abort comments1');
  releases.forEach((release) => release());
  await site.isAt('/post/1', 'one');
  await api.idle();
  expect(await api.take()).toEqual(['get comments1', 'get post1', 'abort comments1']);
});

test('what a load has read is followed from page to page, and runs only that load again', async ({
  page,
  site,
  api,
}) => {
  await site.open('/shop/x', () =>
    start({
      routes: {
        shop: {
          path: '/shop',
          load: (context) => (log.push('load shop'), read(context, query('post1', { select: (text) => `${text}!` }))),
          children: { item: { path: '/:id', defaults: { controller: 'item' }, load: () => log.push('load item') } },
        },
      },
      pages: { item: async ({ whenLoaded, params }) => view(`${await whenLoaded('shop')} ${params.id}`) },
    }),
  );
  await site.go('/shop/y');
  await site.isAt('/shop/y', 'one! y');
  await api.take();
  await page.evaluate(() => client().setQueryData(['post1'], 'edited'));
  await site.isAt('/shop/y', 'edited! y');
  expect((await site.log()).sort()).toEqual(['item', 'load shop']);
});

test('data that changes while its page is on the way is shown', async ({ page, site, api }) => {
  const release = api.hold('post2');
  await site.open('/', () =>
    start({
      pages: {
        both: async (context) => view((await read(context, query('post1'))) + (await read(context, query('post2')))),
      },
    }),
  );
  await page.evaluate(() => void app.navigate('/both'));
  await api.arrived('post2');
  await page.evaluate(() => client().setQueryData(['post1'], 'edited'));
  release();
  await site.isAt('/both', 'editedtwo');
});

test.describe('in development', () => {
  test.use({ build: 'development' });

  test('an action that changes what it reads is named, and can be left', async ({ page, site, api }) => {
    const warned = page.waitForEvent('console', (message) => message.text().includes('[restless-data]'));
    await site.open('/count', () =>
      start({
        pages: {
          async count(context) {
            const count = await read(context, { queryKey: ['count'], queryFn: () => 0 });
            client().setQueryData(['count'], count + 1);
            return view(String(count));
          },
        },
      }),
    );
    expect((await warned).text()).toContain('/count runs again and again');
    await site.go('/a');
    await api.take();
    await api.idle();
    expect(await site.log()).toEqual([]);
  });
});

test('offline, old data still shows, absent data fails at once, and both recover', async ({ page, site, api }) => {
  await site.open('/post/1', () => start({ options: { staleTime: 0 } }));
  api.set({ post1: 503, post2: 503 });
  await page.evaluate(() => dispatchEvent(new Event('offline')));
  expect(await site.go('/post/2')).toBe('failed');
  expect(await site.takeErrors()).toEqual(['HTTP 503']);
  await site.go('/post/1');
  await site.isAt('/post/1', 'one');
  await api.idle();
  api.set({ post1: 'renewed' });
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await site.isAt('/post/1', 'renewed');
});
