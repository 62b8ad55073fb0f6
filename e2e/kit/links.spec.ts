import { expect, test } from './support/site';

test('a plain link is handled in light DOM, in nested shadow roots and in SVG', async ({ page, site }) => {
  const setup = () => {
    element('inner-part', () => html`<a href="/b"><b>shadow</b></a>`);
    element('outer-part', () => html`<inner-part></inner-part>`);
    return boot();
  };
  const body = `<a href="/a">light</a><outer-part></outer-part>
    <svg width="200" height="40"><a href="/c"><text y="20">drawn</text></a><a xlink:href="/long"><text x="90" y="20">legacy</text></a></svg>
    <route-outlet></route-outlet>`;
  await site.open('/', setup, { body });
  for (const [text, name] of [
    ['light', 'a'],
    ['shadow', 'b'],
    ['drawn', 'c'],
    ['legacy', 'long'],
  ]) {
    await page.getByText(text).click();
    await site.isAt(`/${name}`, name);
    expect(site.count(`/${name}`)).toBe(0);
  }
});

test('clicks that mean something else are left to the browser', async ({ page, site }) => {
  await site.open('/app/', () => boot({ baseUrl: '/app' }));
  const taken = await page.evaluate(async () => {
    const cases = {
      plain: [{}],
      self: [{ target: '_self' }],
      ...Object.fromEntries(['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) => [key, [{}, { [key]: true }]])),
      middle: [{}, { button: 1 }],
      blank: [{ target: '_blank' }],
      download: [{ download: '' }],
      external: [{ rel: 'noopener external' }],
      prevented: [{ onclick: 'return false' }],
      origin: [{ href: 'http://127.0.0.1:1/app/a' }],
      scheme: [{ href: 'mailto:someone@example.com' }],
      outside: [{ href: '/application' }],
      file: [{ href: '/app/terms.pdf' }],
      dotted: [{ href: '/app/a/jane.doe' }],
      unknown: [{ href: '/app/nowhere' }],
      broken: [{ href: 'http://' }],
    };
    // Added after the app's listener, so that the browser follows none of these links.
    addEventListener('click', (event) => event.preventDefault());
    const taken = [];
    for (const [name, [attributes, init]] of Object.entries(cases)) {
      const link = document.body.appendChild(document.createElement('a'));
      for (const pair of Object.entries({ href: `/app/a/${name}`, ...attributes })) link.setAttribute(...pair);
      link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
      if (app.pending) taken.push(name);
      await wait(0);
    }
    return taken;
  });
  expect(taken).toEqual(['plain', 'self', 'dotted', 'unknown']);
});

test('active links go by route and parameters, not by prefix', async ({ page, site }) => {
  const links = {
    home: 'route="home"',
    blog: 'route="blog"',
    blogger: 'route="blogger"',
    one: `route="blog/post" params='{"id":1}'`,
    twelve: `route="blog/post" params='{"id":12}'`,
    second: `route="blog/post" params='{"page":2}' reuse`,
    sorted: `route="blog/post" params='{"id":12}' query='{"sort":"new"}' fragment="end"`,
  };
  const body = Object.entries(links).map(
    ([id, attributes]) => `<route-link id="${id}" ${attributes}>${id}</route-link>`,
  );
  const setup = () =>
    boot({
      layout: undefined,
      routes: {
        blog: {
          path: '/blog',
          defaults: { controller: 'a' },
          children: { post: { path: '/:id[/page/:page]', defaults: { page: 1 } } },
        },
        blogger: { path: '/blogger', defaults: { controller: 'b' } },
      },
    });
  await site.open('/blog/12/page/1', setup, { body: `${body.join(' ')}<route-outlet></route-outlet>` });
  const states = () =>
    page.$$eval('route-link', (all) => ({
      active: all.filter((link) => link.hasAttribute('active')).map(({ id }) => id),
      current: all
        .filter((link) => link.shadowRoot.querySelector('a[part=link][aria-current=page]'))
        .map(({ id }) => id),
    }));

  expect(await states()).toEqual({ active: ['blog', 'twelve', 'sorted'], current: ['twelve'] });
  await expect(page.locator('#sorted a')).toHaveAttribute('href', '/blog/12?sort=new#end');
  await page.locator('#second').click();
  await site.isAt('/blog/12/page/2', 'a');
  expect(await states()).toEqual({ active: ['blog', 'twelve', 'second', 'sorted'], current: ['second'] });
  await site.go('/blogger');
  expect(await states()).toEqual({ active: ['blogger'], current: ['blogger'] });
  // The reusing link has no id to reuse here.
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[missing-parameter]')]);
});

test('a link can replace its entry, and works by keyboard', async ({ page, site }) => {
  await site.open('/', undefined, {
    body: '<route-link route="c" replace>swap</route-link><route-outlet></route-outlet>',
  });
  const entries = await page.evaluate(() => history.length);
  await page.getByRole('link', { name: 'swap' }).press('Enter');
  await site.isAt('/c', 'c');
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('a link with a bad route reports it once, and the page lives on', async ({ page, site }) => {
  await site.open('/', undefined, {
    body: '<route-link route="typo">broken</route-link><route-outlet></route-outlet>',
  });
  await page.getByText('to a').click();
  await site.isAt('/a', 'a');
  await expect(page.getByText('broken')).toBeVisible();
  await expect(page.locator('[route=typo] a')).not.toHaveAttribute('href');
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[unknown-route]')]);
});

test('links follow default and sticky parameters', async ({ page, site }) => {
  const setup = () =>
    boot({
      stickyParams: ['locale'],
      defaultParams: { theme: 'light' },
      routes: { docs: { path: '/:theme[/:locale]/docs', defaults: { controller: 'a' } } },
    });
  await site.open('/', setup, { body: '<route-link route="docs">docs</route-link><route-outlet></route-outlet>' });
  const link = page.locator('[route=docs] a');
  await expect(link).toHaveAttribute('href', '/light/docs');
  await site.go('/light/de/docs');
  await expect(link).toHaveAttribute('href', '/light/de/docs');
  await page.evaluate(() => ((app.router.defaultParams.theme = 'dark'), app.reload()));
  await expect(link).toHaveAttribute('href', '/dark/de/docs');
});

test('1,000 links share one click listener and one observer, and only changed ones update', async ({ page, site }) => {
  const counts = await site.open('/a/1', async () => {
    const counts = { clickListeners: 0, observers: 0, updated: [] };
    const add = EventTarget.prototype.addEventListener;
    EventTarget.prototype.addEventListener = function (type, ...rest) {
      // Playwright adds a listener of its own.
      if (type === 'click' && new Error().stack.includes('globals.js')) counts.clickListeners++;
      return add.call(this ?? window, type, ...rest);
    };
    window.IntersectionObserver = class extends IntersectionObserver {
      constructor(...args) {
        super(...args);
        counts.observers++;
      }
    };
    const ids = Array.from({ length: 1000 }, (_, id) => id);
    await boot({
      layout: (content) =>
        html`${content}${ids.map((id) => html`<route-link route="a" .params=${{ id }} preload="viewport">${id}</route-link>`)}`,
    });
    for (const link of document.querySelectorAll('route-link'))
      link.addController({ hostUpdated: () => counts.updated.push(link.params.id) });
    await app.navigate('/a/500');
    return counts;
  });
  expect(counts).toEqual({ clickListeners: 1, observers: 1, updated: [1, 500] });
  await expect(page.locator('route-link[current]')).toHaveText('500');
});
