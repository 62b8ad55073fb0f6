import { expect, test } from './support/site';

const scrollTo = (page, top) => page.evaluate((top) => (window.scrollTo(0, top), frame()), top);

const withLatePage = () =>
  boot({
    pages: {
      late: () => {
        const tall = (height) => html`<div .style=${`height:${height}px`}></div>`;
        const isAgain = log.filter((name) => name === 'late').length > 1;
        return view('late', () =>
          isAgain
            ? until(
                gate('content').then(() => tall(5000)),
                tall(1200),
              )
            : tall(5000),
        );
      },
    },
  });

test('a new page starts at the top, once it has rendered', async ({ page, site }) => {
  await site.open('/long', () =>
    boot({
      pages: { tall: async () => (await gate('tall'), view('tall', () => html`<div style="height:5000px"></div>`)) },
    }),
  );
  await scrollTo(page, 900);
  await page.evaluate(() => (app.navigate('/tall'), wait(50)));
  expect(await site.scrollY()).toBe(900);
  await page.evaluate(() => release('tall'));
  await site.isAt('/tall', 'tall');
  expect(await site.scrollY()).toBe(0);
});

test('Back, Forward and reload return to the position; a URL typed afresh does not', async ({ page, site }) => {
  await site.open('/long/1');
  await scrollTo(page, 900);
  await site.go('/long/2');
  await scrollTo(page, 300);
  await site.go('/a');
  for (const [delta, top] of [
    [-2, 900],
    [1, 300],
  ]) {
    await page.evaluate((delta) => history.go(delta), delta);
    await expect.poll(site.scrollY).toBe(top);
  }
  await scrollTo(page, 450);
  await page.reload();
  await site.ready();
  expect(await site.scrollY()).toBe(450);
  await page.evaluate(() => history.back());
  await expect.poll(site.scrollY).toBe(900);

  // The URL on show keeps its history state when it is entered again; another URL has none.
  for (const path of ['/long/1', '/long/2']) {
    await page.goto(site.origin + path);
    await site.ready();
    expect(await site.scrollY()).toBe(0);
  }
});

const whileWaiting = {
  'nothing happens': async () => {},
  // The page is at its end already, so only the event tells.
  'the user turns the wheel': async (page) => {
    await page.evaluate(() => addEventListener('wheel', () => (window.hasTurned = true)));
    await page.mouse.move(200, 200);
    await page.mouse.wheel(0, 1);
    await page.waitForFunction(() => window.hasTurned);
  },
  // This fires no event but scroll.
  'the user drags the scrollbar': (page) => page.evaluate(async () => (scrollTo(0, 0), await frame(), frame())),
};

for (const [what, act] of Object.entries(whileWaiting)) {
  test(`late content gets its position unless the user has taken over: ${what}`, async ({ page, site }) => {
    await site.open('/late', withLatePage);
    await scrollTo(page, 3000);
    await site.go('/a');
    await page.evaluate(() => history.back());
    await site.isAt('/late', 'late');
    expect(await site.scrollY()).toBeLessThan(1200);
    await act(page);
    await page.evaluate(async () => (release('content'), await frame(), await frame(), frame()));
    if (what === 'nothing happens') await expect.poll(site.scrollY).toBe(3000);
    else expect(await site.scrollY()).toBeLessThan(1200);
  });
}

test('a scroll container is reset and restored', async ({ page, site }) => {
  const head = '<style>main{height:300px;overflow:auto;scroll-behavior:smooth}</style>';
  await site.open('/long/1', () => boot({ scrollContainer: 'main' }), { head });
  const top = () => page.$eval('main', (main) => Math.round(main.scrollTop));
  await page.$eval('main', (main) => main.scrollTo({ top: 800, behavior: 'instant' }));
  await site.go('/long/2');
  expect(await top()).toBe(0);
  await page.evaluate(() => history.back());
  await expect.poll(top).toBe(800);
});

test('scrolling can be turned off for a navigation, a link or the app, and on for a query', async ({ page, site }) => {
  const body = `<route-link route="long" keep-scroll keep-focus style="position:fixed;left:300px">stay</route-link><route-outlet></route-outlet>`;
  await site.open('/long/1', undefined, { body });
  await scrollTo(page, 500);
  await site.go('/long/2', { scroll: false });
  await page.getByRole('link', { name: 'stay' }).press('Enter');
  await site.isAt('/long', 'long');
  expect([await site.scrollY(), await site.focused()]).toEqual([500, 'a']);
  await site.go('?page=2', { scroll: true });
  expect(await site.scrollY()).toBe(0);

  await page.evaluate(() => boot({ scroll: false }));
  await scrollTo(page, 500);
  await site.go('/long/3');
  expect([await site.scrollY(), await page.evaluate(() => history.scrollRestoration)]).toEqual([500, 'auto']);
});

test('fragments are scrolled to and focused, and run no action', async ({ page, site }) => {
  const ids = ['inside', '1', 'a/b', 'é', '100%'];
  const setup = (ids) => {
    const section = (id) => html`<h2 id=${id} style="margin:1500px 0">${id}</h2>`;
    element('shadow-part', () => section(ids[0]));
    return boot({
      pages: {
        doc: () =>
          view(
            'doc',
            () => html`<a href="#inside">jump</a><shadow-part></shadow-part>${ids.slice(1).map(section)}<p>end</p>`,
          ),
      },
    });
  };
  const isAtTop = async (id) => {
    await expect.poll(site.focused).toBe(id);
    expect(Math.abs((await page.locator(`[id="${id}"]`).boundingBox()).y)).toBeLessThan(2);
  };

  await site.open('/doc#%C3%A9', setup, { data: ids });
  await isAtTop('é');
  for (const id of ids) {
    await site.go(`#${id}`);
    await isAtTop(id);
  }
  await site.go('#top');
  expect(await site.scrollY()).toBe(0);
  await page.getByText('jump').click();
  await isAtTop('inside');
  await page.evaluate(() => history.back());
  await expect.poll(site.scrollY).toBe(0);
  expect(await site.log()).toEqual(['doc']);

  await site.go('/a');
  await site.go('/doc#a/b');
  await isAtTop('a/b');
});

test('positions are stored in format 1, at most 100 of them', async ({ page, site }) => {
  await site.open('/long', () => {
    history.scrollRestoration = 'manual';
    history.replaceState({ usr: { version: 1, id: 'last', index: 1 } }, '');
    history.pushState({ usr: { version: 1, id: 'next', index: 2 } }, '', '/a');
    const positions = [...Array.from({ length: 99 }, (_, id) => [`old${id}`, [0, id]]), ['last', [0, 640]]];
    sessionStorage.setItem('lit-route-stack:scroll', JSON.stringify({ version: 1, positions }));
    return boot();
  });
  await page.evaluate(() => history.back());
  await expect.poll(site.scrollY).toBe(640);
  await site.go('/b');
  const stored = await page.evaluate(
    () => (dispatchEvent(new Event('pagehide')), JSON.parse(sessionStorage['lit-route-stack:scroll'])),
  );
  expect([stored.version, stored.positions.length, stored.positions[0][0]]).toEqual([1, 100, 'old2']);
  expect(stored.positions).toContainEqual(['last', [0, 640]]);
});

for (const storage of [
  'denied',
  'full',
  '{not json',
  'null',
  '{"version":1,"positions":[null,7,["a","b"],["c",[1]]]}',
]) {
  test(`scrolling works where storage is ${storage}`, async ({ page, site }) => {
    const setup = (storage) => {
      const refuse = () => {
        throw new DOMException(storage);
      };
      if (storage === 'denied') Object.defineProperty(window, 'sessionStorage', { get: refuse });
      else if (storage === 'full') Storage.prototype.setItem = refuse;
      else sessionStorage.setItem('lit-route-stack:scroll', storage);
      return boot();
    };
    await site.open('/long', setup, { data: storage });
    await scrollTo(page, 600);
    await site.go('/a');
    await page.evaluate(() => (dispatchEvent(new Event('pagehide')), history.back()));
    await expect.poll(site.scrollY).toBe(600);
  });
}
