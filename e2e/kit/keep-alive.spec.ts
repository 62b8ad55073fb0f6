import { keptApp } from './support/kept-app';
import { expect, test } from './support/site';

const set = (page, values) => page.evaluate((values) => Object.assign(window, values), values);
const scrollTo = (page, id, top) => page.locator(id).evaluate((element, top) => (element.scrollTop = top), top);
const scrollOf = (page, id) => page.locator(id).evaluate((element) => Math.round(element.scrollTop));

async function writeIn(page, site, url, text) {
  await site.go(url);
  await page.locator('#text').fill(text);
}

async function textAt(page, site, url) {
  await site.go(url);
  return page.locator('#text').inputValue();
}

test('a page comes back within a frame, by a link or by Back, while its action and load are still running', async ({
  page,
  site,
}) => {
  await site.open('/notes/1', keptApp);
  await page.locator('#text').fill('draft');
  await scrollTo(page, '#scroll', 300);
  await page.evaluate(() => void (window.first = document.querySelector('#text')));
  await site.go('/a');
  await expect(page.locator('#text')).toHaveCount(0);

  await set(page, { hold: 'slow', version: 2 });
  const seen = await page.evaluate(async () => {
    app.navigate('/notes/1');
    await frame();
    return [
      document.querySelector('#text') === first,
      first.value,
      Math.round(document.querySelector('#scroll').scrollTop),
      document.title,
    ];
  });
  expect(seen).toEqual([true, 'draft', 300, 'Note 1']);
  expect(await site.head('link[rel=author]', 'href')).toEqual(['/authors/1']);
  await expect(page.locator('output')).toHaveText('1');

  await page.evaluate(() => release('slow'));
  await expect(page.locator('output')).toHaveText('2');
  await expect(page.locator('b')).toHaveText('load 2');
  expect(await site.head('link[rel=author]', 'href')).toEqual(['/authors/1']);

  await site.go('/b');
  await page.evaluate(() => history.back());
  await site.isAt('/notes/1', 'note 1');
  expect(await page.evaluate(() => document.querySelector('#text') === first)).toBe(true);
  expect(await scrollOf(page, '#scroll')).toBe(300);
});

test('only the routes that ask for it are kept, and each path is a page of its own', async ({ page, site }) => {
  await site.open('/', keptApp);
  await writeIn(page, site, '/plain', 'lost');
  await writeIn(page, site, '/notes/1', 'one');
  expect(await textAt(page, site, '/notes/2')).toBe('');
  await page.locator('#text').fill('two');
  expect(await textAt(page, site, '/notes/1')).toBe('one');
  expect(await textAt(page, site, '/plain')).toBe('');
  expect(await textAt(page, site, '/notes/2?q=x')).toBe('two');
  await expect(page.locator('output')).toHaveText('1x');
});

test('a hidden page is frozen: its route and its links do not follow the other pages', async ({ page, site }) => {
  await site.open('/notes/1', keptApp);
  await page.evaluate(() => void (window.hidden = [probe, document.querySelector('#self')]));
  await site.go('/notes/2');
  const frozen = await page.evaluate(async () => {
    const [element, link] = hidden;
    element.requestUpdate();
    await element.updateComplete;
    return [element.isConnected, element.shadowRoot.querySelector('i').textContent, link.getAttribute('href')];
  });
  expect(frozen).toEqual([false, '1 /notes/1', '/notes/1']);
  await expect(page.locator('route-probe i')).toHaveText('2 /notes/2');
  await site.go('/notes/1');
  await expect(page.locator('#self')).toHaveAttribute('aria-current', 'page');
});

test('a hidden page has no open dialog or popover, no blocker and no head entries', async ({ page, site }) => {
  await site.open('/', keptApp);
  await page.evaluate(() => {
    window.asks = true;
    window.confirm = () => (log.push('asked'), true);
  });
  await site.go('/notes/1');
  await page.locator('#text').click();
  await page.keyboard.type('draft');
  await page.evaluate(() => {
    document.querySelector('#tip').showPopover();
    document.querySelector('#own').showModal();
  });
  const asked = async () => (await site.log()).filter((entry) => entry === 'asked').length;
  await site.go('/a');
  await site.go('/b');
  expect(await asked()).toBe(1);
  expect(await site.head('meta[name=probe],link[rel=author]')).toEqual([]);

  await site.go('/notes/1');
  expect(await page.evaluate(() => document.querySelectorAll('dialog[open],:popover-open').length)).toBe(0);
  expect(await site.head('meta[name=probe]', 'content')).toEqual(['yes']);
  await site.go('/a');
  expect(await asked()).toBe(2);
});

test('the page that was left longest ago makes room, and delete() forgets one page', async ({ page, site }) => {
  await site.open('/', keptApp, { data: { max: 2 } });
  for (const id of [1, 2, 3]) await writeIn(page, site, `/notes/${id}`, `text ${id}`);
  await site.go('/a');
  expect(await textAt(page, site, '/notes/2')).toBe('text 2');
  await page.evaluate(() => app.service('keptPages').delete('/notes/3?ignored'));
  expect(await textAt(page, site, '/notes/3')).toBe('');
  expect(await textAt(page, site, '/notes/1')).toBe('');
  expect(await textAt(page, site, '/notes/2')).toBe('text 2');
  expect(
    await page.evaluate(() =>
      Promise.resolve({ max: 0 })
        .then(keepAlive)
        .catch(({ code }) => code),
    ),
  ).toBe('bad-keep-alive');
});

test('the guards run on return, and after clear() nothing comes back, not even the visible page', async ({
  page,
  site,
}) => {
  await site.open('/', keptApp);
  await writeIn(page, site, '/notes/1', 'secret one');
  await writeIn(page, site, '/notes/2', 'secret two');
  await page.evaluate(() => {
    app.service('keptPages').clear();
    return app.refresh();
  });
  await expect(page.locator('#text')).toHaveValue('secret two');
  await site.go('/b');
  expect(await textAt(page, site, '/notes/2')).toBe('');
  expect(await textAt(page, site, '/notes/1')).toBe('');

  await site.go('/b');
  await set(page, { user: undefined });
  await site.go('/notes/1');
  await site.isAt('/a', 'a');
});

test('a page that turns out to be gone is not kept, and one that fails for a while is', async ({ page, site }) => {
  await site.open('/', keptApp);
  await writeIn(page, site, '/notes/1', 'draft');
  await site.go('/a');
  await set(page, { failure: 503 });
  await site.go('/notes/1?q=new');
  await expect(page.locator('h1')).toHaveText('Something went wrong');
  await set(page, { failure: 404 });
  await site.go('/a');
  await site.go('/notes/1');
  await expect(page.locator('h1')).toHaveText('Page not found');
  await site.go('/a');
  await set(page, { failure: undefined });
  expect(await textAt(page, site, '/notes/1')).toBe('');
  expect(await site.takeErrors()).toEqual(['HTTP 503']);
});

test('with the cache, a hidden page fetches nothing, and its stale data is renewed on return', async ({
  page,
  site,
}) => {
  await site.open('/notes/1', keptApp, { data: { withCache: true } });
  await page.locator('#text').fill('draft');
  await site.go('/a');
  await set(page, { version: 2 });
  await page.evaluate(() => app.refresh());
  const observers = () =>
    page.evaluate(
      () =>
        app
          .service('queryClient')
          .getQueryCache()
          .getAll()
          .filter((query) => query.isActive()).length,
    );
  expect([await observers(), await page.evaluate(() => runs)]).toEqual([0, 1]);
  expect(await textAt(page, site, '/notes/1')).toBe('draft');
  await expect(page.locator('output')).toHaveText('2');
  await page.evaluate(() => app.service('queryClient').setQueryData(['note', '1'], 3));
  await expect(page.locator('output')).toHaveText('3');
});

test('data that has merely grown old while its page was hidden is renewed on return', async ({ page, site }) => {
  await site.open('/', () =>
    boot({
      modules: [keepAlive(), dataCache()],
      routes: { clock: { path: '/clock', keepAlive: true, defaults: { controller: 'clock' } } },
      pages: {
        clock: async (context) =>
          view(await read(context, { queryKey: ['time'], queryFn: async () => window.time ?? 'early', staleTime: 0 })),
      },
    }),
  );
  await site.go('/clock');
  await site.go('/a');
  await set(page, { time: 'late' });
  await site.go('/clock');
  await site.isAt('/clock', 'late');
});

for (const nesting of ['slot', 'outlet']) {
  test(`a kept element keeps each of its tabs, unless the tab opts out: ${nesting}`, async ({ page, site }) => {
    await site.open('/users/1/posts', keptApp, { data: { nesting } });
    await page.locator('#parent').fill('parent');
    await scrollTo(page, '#parent-scroll', 200);
    for (const tab of ['posts', 'secret', 'likes']) {
      await site.go(`/users/1/${tab}`);
      await expect(page.locator('#tab')).toHaveValue('');
      await page.locator('#tab').fill(tab);
      await scrollTo(page, '#tab-scroll', 100);
    }
    await site.go('/users/2/posts');
    await expect(page.locator('#parent')).toHaveValue('');

    for (const [tab, text, top] of [
      ['posts', 'posts', 100],
      ['secret', '', 0],
      ['likes', 'likes', 100],
    ]) {
      await site.go('/a');
      await site.go(`/users/1/${tab}`);
      await expect(page.locator('h2')).toHaveText(`user/${tab}`);
      await expect(page.locator('#parent')).toHaveValue('parent');
      await expect(page.locator('#tab')).toHaveValue(text);
      expect([await scrollOf(page, '#parent-scroll'), await scrollOf(page, '#tab-scroll')]).toEqual([200, top]);
    }
    await site.go('/users/1');
    await expect(page.locator('#parent')).toHaveValue('parent');
    await expect(page.locator('#tab')).toHaveCount(0);
  });

  test(`a kept tab outlives a parent that is not kept: ${nesting}`, async ({ page, site }) => {
    await site.open('/shop/1/cart', keptApp, { data: { nesting } });
    await page.locator('#parent').fill('parent');
    await page.locator('#tab').fill('cart');
    await scrollTo(page, '#tab-scroll', 100);
    await site.go('/shop/1/help');
    await site.go('/shop/1/cart');
    await expect(page.locator('#parent')).toHaveValue('parent');
    await site.go('/a');
    await site.go('/shop/1/cart');
    await expect(page.locator('#parent')).toHaveValue('');
    await expect(page.locator('#tab')).toHaveValue('cart');
    expect(await scrollOf(page, '#tab-scroll')).toBe(100);
  });
}

test('a page is kept through other layouts, and through a layout that uses keyed', async ({ page, site }) => {
  await site.open('/kept', () =>
    boot({
      modules: [keepAlive()],
      layout: (content, { location }) => html`${keyed(location.pathname, html`${content}`)}`,
      routes: { kept: { path: '/kept', keepAlive: true, view: () => html`<h1>kept</h1><input id="text" />` } },
      pages: { bare: ({ layout }) => (layout(null), view('bare')) },
    }),
  );
  await page.locator('#text').fill('draft');
  for (const other of ['/a', '/bare']) {
    await site.go(other);
    expect(await textAt(page, site, '/kept')).toBe('draft');
  }
});

test.describe('in development', () => {
  test.use({ build: 'development' });

  test('cache() in a layout, and an option without its module, are warned of', async ({ page, site }) => {
    await site.open('/kept', () => {
      window.warnings = [];
      console.warn = (message) => warnings.push(...(/(?<=\[)[\w-]+(?=\])/.exec(message) ?? []));
      return boot({
        layout: (content) => html`<main>${cache(content)}</main>`,
        routes: { kept: { path: '/kept', keepAlive: true, view: () => html`<h1>kept</h1>` } },
      });
    });
    await site.go('/a');
    await site.go('/kept');
    expect(await page.evaluate(() => warnings)).toEqual(['option-needs-module', 'cache-in-layout']);
  });
});
