import { defaults, serveSheets } from './support/head';
import { expect, test } from './support/site';

test.beforeEach(serveSheets);

const recordHead = (page) =>
  page.evaluate(() => {
    window.changes = [];
    const note = ({ type, target, attributeName, addedNodes, removedNodes }) => {
      if (target.localName === 'title') changes.push('title');
      else if (type === 'attributes') changes.push(`${target.name || target.rel}.${attributeName}`);
      else
        changes.push(
          ...[...addedNodes].map((tag) => `+${tag.name || tag.rel}`),
          ...[...removedNodes].map((tag) => `-${tag.name || tag.rel}`),
        );
    };
    new MutationObserver((records) => records.forEach(note)).observe(document.head, {
      subtree: true,
      childList: true,
      attributes: true,
    });
  });

test("the title is the view's, its elements' and then the layouts' segments; with none, index.html's", async ({
  page,
  site,
}) => {
  await site.open('/albums', () => {
    element('site-frame', () => html`${headTitle('Frame')}<slot></slot>`);
    element('album-list', () => headTitle('Element'));
    return boot({
      layout: (content) => html`<site-frame>${headTitle('Music').setSeparator(' - ')}${content}</site-frame>`,
      pages: {
        albums: () => () => html`<album-list></album-list>${headTitle('My albums')}`,
        none: ({ layout }) => (layout(null), () => html`nothing`),
      },
    });
  });
  expect(await page.title()).toBe('My albums - Element - Music - Frame');
  await site.go('/a');
  expect(await page.title()).toBe('a - Music - Frame');
  await site.go('/none');
  expect(await page.title()).toBe('Shell');
  await page.evaluate(() => void app.headTitle('Late'));
  await expect(page).toHaveTitle('Late');
});

test("index.html's tags are adopted and put back; foreign tags are never touched", async ({ page, site }) => {
  const setup = () =>
    boot({
      pages: {
        home: () => () => 'home',
        a: () =>
          view('a', () =>
            headLink({ rel: 'canonical', href: '/a' })
              .append({ rel: 'icon', href: '/a.png' })
              .setStylesheet('/first.css'),
          ),
      },
    });
  await site.open('/', setup, { head: defaults });
  const before = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('meta'), { name: 'foreign', content: 'x' }));
    window.tags = [...document.head.children];
    return tags.map((tag) => tag.outerHTML).sort();
  });

  await site.go('/a');
  expect(await site.head('meta[name=description]', 'content')).toEqual(['About a']);
  expect(await page.evaluate(() => tags.includes(document.querySelector('meta[name=description]')))).toBe(true);
  expect((await site.head('link', 'href')).sort()).toEqual(['/a', '/a.png', '/first.css', '/site.css']);

  await site.go('/');
  const after = await page.evaluate(() =>
    [...document.head.children].map((tag) => tags.includes(tag) && tag.outerHTML).sort(),
  );
  expect(after).toEqual(before);
});

test('a navigation writes only the tags that changed, and a shared sheet is never reloaded', async ({ page, site }) => {
  await site.open('/a', () => {
    element('uses-sheet', () => headLink().appendStylesheet('/shared.css'));
    const same = () => headMeta().setName('author', 'The site');
    return boot({
      pages: {
        a: () => view('a', () => html`<uses-sheet></uses-sheet>${same()}${headMeta().setName('old', '1')}`),
        b: () => view('b', () => html`<p><uses-sheet></uses-sheet></p>${headMeta().setName('new', '1')}${same()}`),
      },
    });
  });
  await recordHead(page);
  await site.go('/b');
  expect((await page.evaluate(() => changes.splice(0))).sort()).toEqual([
    '+new',
    '-old',
    'description.content',
    'title',
  ]);
  await page.evaluate(() => app.reload());
  expect(await page.evaluate(() => changes)).toEqual([]);
  expect(site.count('/shared.css')).toBe(1);
});

test("an element's entries follow its renders and its connection", async ({ page, site }) => {
  await site.open('/', () => {
    element('live-part', (host) => headMeta().appendProperty('og:image', `/${host.id}.png`));
    return boot({
      pages: { home: () => view('home', () => html`<live-part id="1"></live-part><live-part id="2"></live-part>`) },
    });
  });
  const images = () => site.head('meta[property]', 'content');
  await page.evaluate(() => Object.assign((window.part = document.getElementById('1')), { id: '3' }).requestUpdate());
  await expect.poll(images).toEqual(['/3.png', '/2.png']);
  await page.evaluate(() => part.remove());
  await expect.poll(images).toEqual(['/2.png']);
  await page.evaluate(() => document.querySelector('main').append(part));
  await expect.poll(images).toEqual(['/3.png', '/2.png']);
});

test("what other code does to a helper's tags is put right, and what it does to index.html's is left", async ({
  page,
  site,
  browserName,
}) => {
  // WebKit fetches a sheet that may not be stored a second time, when it is applied.
  if (browserName === 'webkit') site.fileHeaders['cache-control'] = 'max-age=60';
  site.files['/once.js'] = 'log.push("file")';
  const setup = () =>
    boot({
      layout: (content) => [
        headMeta().setName('author', 'Ada').setName('generator', 'kit'),
        headLink().appendStylesheet('/first.css').appendStylesheet('/second.css'),
        headScript().appendFile('/once.js').appendScript('log.push("code")'),
        inlineScript().appendJsonLd({}),
        content,
      ],
    });
  const tags = () =>
    page.$$eval('head > :is(meta[name], link[rel=stylesheet], script:not([type])), body > script', (found) =>
      found.map((tag) => tag.name || tag.getAttribute('href') || tag.getAttribute('src') || tag.type || 'code').sort(),
    );
  const managed = ['/first.css', '/once.js', '/second.css', 'application/ld+json', 'author', 'code', 'description'];
  await site.open('/a', setup, { head: defaults });
  await expect.poll(site.log).toEqual(['a', 'file', 'code']);

  await page.evaluate(() => {
    const find = (selector) => document.querySelector(selector);
    for (const selector of ['[name=description]', '[href="/site.css"]', 'title']) find(selector).remove();
    document.body.prepend(find('[name=author]'));
    document.body.append(find('[href="/first.css"]'));
    Object.assign(find('[name=generator]'), { content: 'other', id: 'added' });
    find('[href="/second.css"]').removeAttribute('media');
    find('[name=viewport]').content = 'width=500';
  });
  await site.go('/b');
  expect(await tags()).toEqual([...managed, 'generator', 'viewport']);
  expect(await page.title()).toBe('b');
  expect(await site.head('meta[name]', 'content')).toEqual(['width=500', 'About b', 'Ada', 'kit']);
  expect(await site.head('#added', 'name')).toEqual(['generator']);
  expect(await site.head('[media=screen]', 'href')).toEqual(['/first.css', '/second.css']);
  await expect(page.locator('body :is(link, meta)')).toHaveCount(0);

  // The page waits for sheets that have gone, as for new ones.
  const color = await page.evaluate(async () => {
    document.head.replaceChildren();
    document.querySelector('body > script').remove();
    await app.navigate('/c');
    return getComputedStyle(document.querySelector('h1')).color;
  });
  expect([color, await page.title()]).toEqual(['rgb(30, 0, 0)', 'c']);
  expect(await tags()).toEqual([...managed, 'generator']);
  expect(await site.log()).toEqual(['a', 'file', 'code', 'b', 'c']);
});

test('a script that was removed before its turn runs when it is back, and a nonce stays hidden', async ({
  page,
  site,
}) => {
  let send;
  site.files['/slow.js'] = () => new Promise((resolve) => (send = resolve));
  const setup = () =>
    boot({
      layout: (content) => [
        headScript().appendFile('/slow.js').appendScript('log.push("late")', { id: 'late', nonce: 'abc' }),
        content,
      ],
    });
  // The file holds the load event back, so it is asked for after that.
  await site.open('/a', () => {}, { headers: { 'content-security-policy': "script-src 'self' 'nonce-abc'" } });
  await page.evaluate(setup);
  await page.evaluate(() => document.getElementById('late').remove());
  await expect.poll(() => site.count('/slow.js')).toBe(1);
  send('log.push("slow")');
  await expect.poll(site.log).toEqual(['a', 'slow']);
  await site.go('/b');
  await expect.poll(site.log).toEqual(['a', 'slow', 'b', 'late']);
  await site.go('/c');
  expect(await site.head('#late', 'nonce')).toEqual(['']);
});

test('a refresh fires on its page, and not after the page is left', async ({ page, site }) => {
  await site.open('/', () =>
    boot({ pages: { timed: () => view('timed', () => headMeta().appendHttpEquiv('Refresh', '1;URL=/c')) } }),
  );
  await page.evaluate(async () => (await app.navigate('/timed'), await app.navigate('/a'), wait(1500)));
  await site.isAt('/a', 'a');
  await site.go('/timed');
  await site.isAt('/c', 'c');
});

test('scripts run in order, files once, inline ones at the end of the body', async ({ page, site }) => {
  site.files['/one.js'] = () => new Promise((resolve) => setTimeout(resolve, 100, 'log.push(1)'));
  site.files['/three.js'] = 'log.push(3)';
  await site.open('/s', () => {
    const head = () =>
      headScript()
        .appendScript('log.push(2)')
        .appendFile('/missing.js')
        .appendFile('/three.js', 'text/javascript')
        .prependFile('/one.js');
    return boot({
      pages: { s: () => view('s', () => [head(), inlineScript().appendScript('log.push(4)', { id: 'last' })]) },
    });
  });
  await expect.poll(site.log).toEqual(['s', 1, 2, 3, 4]);
  await expect(page.locator('body > :last-child')).toHaveId('last');
  await site.go('/a');
  await expect(page.locator('script:not([type=module])')).toHaveCount(0);
  await site.go('/s');
  await expect.poll(site.log).toEqual(['s', 1, 2, 3, 4, 'a', 's', 2, 4]);
});

test("users' text stays text in every helper", async ({ page, site }) => {
  const text = `"'></title></script></style><img src=x onerror="log.push('ran')">`;
  const setup = (text) =>
    boot({
      config: { navigation: { default: [{ label: text, route: 'a', params: { id: text } }] } },
      pages: {
        a: () => () => [
          headTitle(text),
          headMeta().setName('description', text),
          headLink().appendAlternate('/feed', 'text/xml', text),
          headScript().appendJsonLd({ text }),
          headStyle(`/* ${text} */`),
          bodyAttributes({ title: text }),
          placeholder('p').append(text),
          html`<p>${placeholder('p')}</p><route-link route="b" .params=${{ id: text }}>link</route-link>${menu()}${breadcrumbs({ jsonLd: true })}`,
        ],
      },
    });
  await site.open(`/a/${encodeURIComponent(text)}`, setup, { data: text });
  expect(await page.title()).toBe(text);
  expect(await site.head('meta[name=description]', 'content')).toEqual([text]);
  expect(await site.head('link[rel=alternate]', 'title')).toEqual([text]);
  const [data, trail] = (await site.head('script[type$=json]')).map((json) => JSON.parse(json));
  expect([data.text, trail.itemListElement[0].name]).toEqual([text, text]);
  await expect(page.locator('body')).toHaveAttribute('title', text);
  await expect(page.locator('main p, .menu a, .breadcrumbs a')).toHaveText([text, text, text]);
  await page.getByRole('link', { name: 'link', exact: true }).click();
  await expect
    .poll(() => page.evaluate(() => [currentRoute().getRoute(), currentRoute().getParam('id')]))
    .toEqual(['b', text]);
  await expect(page.locator('img')).toHaveCount(0);
  expect(await site.log()).toEqual(['a', 'b']);
});
