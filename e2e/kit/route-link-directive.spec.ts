import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from './support/site';

/** Each link that has a class or is current, as id.class.class(aria-current). */
const marks = (page) =>
  page.$$eval('nav [id]', (links) =>
    links
      .filter((link) => link.className || link.hasAttribute('aria-current'))
      .map((link) => {
        const current = link.getAttribute('aria-current');
        return [link.id, ...[...link.classList].sort()].join('.') + (current ? `(${current})` : '');
      }),
  );

const withBlog = () =>
  boot({
    routes: {
      blog: { path: '/blog', defaults: { controller: 'a' }, children: { post: { path: '/:id' } } },
    },
    layout: (content) => html`
      <nav>
        <a id="blog" href=${routeLink('blog')}>blog</a>
        <a id="exact" href=${routeLink('blog', {}, { exact: true })}>exact</a>
        <a id="query" href=${routeLink('blog', {}, { exact: true, query: { x: 1, y: 2 } })}>query</a>
        <a id="post" .href=${routeLink('blog/post', { id: 7 }, { activeClass: 'bold md:ring' })}>post</a>
        <a id="bare" href=${routeLink('b', {}, { activeClass: '' })}>bare</a>
      </nav>
      <a id="here" href=${routeLink(null, {}, { reuse: true, fragment: 'x' })}>here</a>
      <route-link route="blog" exact>element</route-link>
      ${content}`,
  });

test('the class and aria-current follow the page, and exact wants the same page and query', async ({ page, site }) => {
  const elementState = () => page.$eval('route-link', (link) => link.matches('[active],[current]'));
  await site.open('/', withBlog);
  expect(await marks(page)).toEqual([]);
  await page.locator('#blog').click();
  await site.isAt('/blog', 'a');
  expect(await marks(page)).toEqual(['blog.active(page)', 'exact.active(page)']);
  expect(await elementState()).toBe(true);

  for (const [url, expected] of [
    ['/blog?y=2&x=1', ['blog.active(page)', 'query.active(page)']],
    ['/blog?x=1&y=2&z=3', ['blog.active(page)']],
    ['/blog/7', ['blog.active', 'post.bold.md:ring(page)']],
    ['/blog/8', ['blog.active']],
    ['/b', ['bare(page)']],
    ['/nowhere', []],
  ]) {
    await site.go(url);
    expect(await marks(page), url).toEqual(expected);
    expect(await elementState(), url).toBe(false);
    await expect(page.locator('#here')).toHaveAttribute('href', url === '/nowhere' ? url : `${url.split('?')[0]}#x`);
  }
});

test("with exact: 'path', a tab stays active on the later pages of its list", async ({ page, site }) => {
  await site.open('/a?tag=x', () => {
    const tab = (tag) => html`<a id=${tag} href=${routeLink('a', {}, { exact: 'path', query: { tag } })}>${tag}</a>`;
    return boot({ layout: (content) => html`<nav>${['x', 'y'].map(tab)}</nav>${content}` });
  });
  for (const [url, expected] of [
    ['/a?tag=x&page=2', ['x.active(page)']],
    ['/a?tag=y', ['y.active(page)']],
    ['/a/1?tag=y', []],
  ]) {
    await site.go(url);
    expect(await marks(page), url).toEqual(expected);
  }
});

test('the classes and aria-current of the template stand, however they are bound', async ({ page, site }) => {
  await site.open('/a', () => {
    window.draw = (tone, isRouted = true) =>
      render(
        html`<nav>
          <a id="before" class=${tone} href=${routeLink('a')}></a>
          <a id="after" href=${routeLink('a')} class="x ${tone}"></a>
          <a id="map" href=${routeLink('a')} class=${classMap({ [tone]: true })}></a>
          <a id="own" class="active" aria-current="step" href=${routeLink('a')}></a>
          <a id="swap" href=${isRouted ? routeLink('a') : '/c'}></a>
        </nav>`,
        document.body,
      );
    // Before there is an app.
    draw('red', false);
    draw('red');
    return boot({ layout: undefined });
  });
  const active = (tone) => [
    `before.active.${tone}(page)`,
    `after.active.${tone}.x(page)`,
    `map.active.${tone}(page)`,
    'own.active(step)',
  ];
  expect(await marks(page)).toEqual([...active('red'), 'swap.active(page)']);
  await expect(page.locator('#swap')).toHaveAttribute('href', '/a');

  await page.evaluate(() => void draw('tan', false));
  expect(await marks(page)).toEqual(active('tan'));
  await expect(page.locator('#swap')).toHaveAttribute('href', '/c');
  await site.go('/b');
  expect(await marks(page)).toEqual(['before.tan', 'after.tan.x', 'map.tan', 'own.active(step)']);
});

test('a link catches up after cache(), and a broken one leaves the rest alone', async ({ page, site }) => {
  await site.open('/a', () =>
    boot({
      pages: {
        broken: () => view('broken', () => html`<a id="broken" href=${routeLink('nope')}>x</a>`),
        misplaced: () => view('misplaced', () => html`<a href="${routeLink('a')}?x"></a>`),
      },
      layout: (content) => {
        const links = html`<a id="a" href=${routeLink('a')}></a><a id="c" href=${routeLink('c')}></a>`;
        return html`<nav>${cache(currentRoute().is('b') ? html`none` : links)}</nav>${content}`;
      },
    }),
  );
  await site.go('/b');
  await site.go('/c');
  expect(await marks(page)).toEqual(['c.active(page)']);

  expect(await site.go('/broken')).toBe('done');
  expect(await page.locator('#broken').getAttribute('href')).toBe(null);
  expect(await site.takeErrors()).toEqual([expect.stringContaining('nope')]);
  expect(await site.go('/misplaced')).toBe('failed');
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[misplaced-link]')]);
});

test('replace, keepScroll, keepFocus and resetScroll hold, also with links: false', async ({ page, site }) => {
  await site.open('/long', () =>
    boot({
      links: false,
      layout: (content) => html`
        <nav .style=${'position:fixed;top:0;right:0'}>
          <a id="keep" href=${routeLink('long', { id: 1 }, { replace: true, keepScroll: true, keepFocus: true })}>keep</a>
          <a id="query" href=${routeLink(null, {}, { reuse: true, query: { p: 1 } })}>query</a>
          <a id="reset" href=${routeLink(null, {}, { reuse: true, query: { p: 2 }, resetScroll: true })}>reset</a>
          <route-link reuse query='{"p":3}' reset-scroll>element</route-link>
        </nav>${content}`,
    }),
  );
  const read = () => page.evaluate(() => [history.length, loadId]);
  const before = await read();
  await page.evaluate(() => scrollTo(0, 500));
  await page.locator('#keep').press('Enter');
  await site.isAt('/long/1', 'long');
  expect([await read(), await site.scrollY(), await site.focused()]).toEqual([before, 500, 'keep']);

  for (const [link, number, top] of [
    ['#query', 1, 500],
    ['#reset', 2, 0],
    ['route-link', 3, 0],
  ]) {
    await page.evaluate(() => scrollTo(0, 500));
    await page.locator(link).click();
    await site.isAt(`/long/1?p=${number}`, 'long');
    expect(await site.scrollY()).toBe(top);
  }
});

test('code is fetched on hover, on focus, in the viewport, or never', async ({ page, site }) => {
  await site.open('/', () => {
    const names = ['hover', 'focus', 'seen', 'never'];
    const load = (name) => async () => (log.push(`load ${name}`), { indexAction: () => view(name) });
    return boot({
      routes: Object.fromEntries(names.map((name) => [name, { path: `/${name}`, defaults: { controller: name } }])),
      controllers: Object.fromEntries(names.map((name) => [name, load(name)])),
      layout: (content) => html`${content}
        <a id="never" href=${routeLink('never', {}, { preload: 'none' })}>never</a>
        <a id="hover" href=${routeLink('hover')}>hover</a>
        <a id="focus" href=${routeLink('focus')}>focus</a>
        <p .style=${'margin-top:3000px'}><a href=${routeLink('seen', {}, { preload: 'viewport' })}>seen</a></p>`,
    });
  });
  await page.locator('#never').hover();
  await page.locator('#hover').hover();
  await page.locator('#focus').focus();
  await expect.poll(site.log).toEqual(['home', 'load hover', 'load focus']);
  await page.evaluate(() => scrollTo(0, 5000));
  await expect.poll(site.log).toEqual(['home', 'load hover', 'load focus', 'load seen']);
});

test('the buttons of design systems become links, also when they are defined late', async ({ page, site }) => {
  const input = fileURLToPath(new URL('support/design-systems.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: { write: false, minify: false, modulePreload: false, rolldownOptions: { input } },
  });
  site.files['/elements.js'] = output[0].code;
  await site.open('/a', async () => {
    await boot({
      layout: (content) => html`
        <nav>
          <sl-button id="a" href=${routeLink('a', {}, { replace: true })}>a</sl-button>
          <md-filled-button id="b" href=${routeLink('b', {}, { replace: true })}>b</md-filled-button>
          <wa-button id="c" href=${routeLink('c', {}, { replace: true })}>c</wa-button>
        </nav>${content}`,
    });
    await import(`${location.origin}/elements.js`);
  });
  const currentInside = () =>
    page.$$eval('nav > *', (buttons) =>
      buttons.filter(({ shadowRoot }) => shadowRoot.querySelector('a[aria-current=page]')).map(({ id }) => id),
    );
  const read = () => page.evaluate(() => [history.length, loadId]);
  const before = await read();
  await expect.poll(currentInside).toEqual(['a']);

  for (const name of ['b', 'c', 'a']) {
    await page.locator(`nav > #${name}`).click();
    await site.isAt(`/${name}`, name);
    await expect.poll(currentInside).toEqual([name]);
    expect(await page.$$eval('nav > .active', (buttons) => buttons.map(({ id }) => id))).toEqual([name]);
  }
  expect(await read()).toEqual(before);
});
