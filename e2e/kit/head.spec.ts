import { expect, test } from './support/site';

const defaults = `<meta name="description" content="Default"><meta name="viewport" content="width=device-width">
  <link rel="canonical" href="/default"><link rel="stylesheet" href="/site.css">`;

test.beforeEach(({ site }) => {
  const colors = { site: 0, shared: 10, first: 20, second: 30, layout: 40 };
  for (const [name, red] of Object.entries(colors)) site.files[`/${name}.css`] = `h1{color:rgb(${red},0,0)}`;
});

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

test('stylesheets stand in the order asked for, each loaded once', async ({ site }) => {
  const setup = () =>
    boot({
      layout: (content) => html`${headLink().prependStylesheet('/layout.css')}${content}`,
      pages: {
        a: () => view('a', () => headLink().appendStylesheet('/shared.css')),
        b: () =>
          view('b', () =>
            headLink()
              .offsetSetStylesheet(5, '/second.css')
              .offsetSetStylesheet(1, '/first.css')
              .offsetSetStylesheet(3, '/shared.css'),
          ),
      },
    });
  await site.open('/a', setup, { head: defaults });
  await site.go('/b');
  const order = ['/site.css', '/layout.css', '/first.css', '/shared.css', '/second.css'];
  expect(await site.head('link[rel=stylesheet]', 'href')).toEqual(order);
  expect(order.map(site.count)).toEqual([1, 1, 1, 1, 1]);
});

const withStyledPage = (stylesheetTimeout) =>
  boot({ stylesheetTimeout, pages: { styled: () => view('styled', () => headLink().appendStylesheet('/slow.css')) } });

test('the commit waits for a new stylesheet, and no frame is unstyled or styled early', async ({ page, site }) => {
  let serve;
  site.files['/slow.css'] = () => new Promise((resolve) => (serve = () => resolve('h1{color:rgb(9,0,0)}')));
  await site.open('/a', withStyledPage, { data: 60_000 });
  await page.evaluate(async () => {
    window.frames = new Set();
    (async () => {
      for (; ; await frame())
        frames.add(
          `${document.querySelector('h1').textContent} ${getComputedStyle(document.querySelector('h1')).color}`,
        );
    })();
    app.navigate('/styled');
  });
  await expect.poll(() => site.count('/slow.css')).toBe(1);
  await expect(page.locator('h1')).toHaveText('a');
  serve();
  await site.isAt('/styled', 'styled');
  expect(await page.evaluate(async () => (await frame(), await frame(), [...frames]))).toEqual([
    'a rgb(0, 0, 0)',
    'styled rgb(9, 0, 0)',
  ]);
  expect(site.count('/slow.css')).toBe(1);
});

test('the wait has a limit, and a superseded page leaves no sheet', async ({ page, site }) => {
  site.files['/slow.css'] = () => new Promise(() => {});
  await site.open('/a', withStyledPage, { data: 300 });
  await page.evaluate(async () => {
    app.navigate('/styled');
    while (!document.querySelector('[href="/slow.css"]')) await wait(0);
    app.navigate('/slow');
  });
  expect(await site.head('link[rel=stylesheet]')).toEqual([]);
  expect(await site.go('/styled')).toBe('done');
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

test('html and body attributes last for their page, beside those that other code sets', async ({ page, site }) => {
  const setup = () => {
    document.body.className = 'own';
    return boot({
      layout: (content) => html`${htmlAttributes({ lang: 'de' })}${bodyAttributes({ class: 'site' })}${content}`,
      pages: {
        ar: () => view('ar', () => [htmlAttributes({ lang: 'ar', dir: 'rtl' }), bodyAttributes({ class: 'wide own' })]),
        none: ({ layout }) => (layout(null), view('none')),
      },
    });
  };
  await site.open('/ar', setup);
  const state = () => page.evaluate(() => [document.documentElement.lang, document.dir, document.body.className]);
  expect(await state()).toEqual(['ar', 'rtl', 'own wide site']);
  await page.evaluate(() => document.body.classList.add('dark'));
  await site.go('/a');
  expect(await state()).toEqual(['de', '', 'own site dark']);
  await site.go('/none');
  expect(await state()).toEqual(['en', '', 'own dark']);
});

test('views and elements fill a placeholder, which empties when they leave', async ({ page, site }) => {
  await site.open('/p', () => {
    element('fills-side', () => placeholder('side').prepend(html`<input aria-label="tool" />first`));
    return boot({
      layout: (content) =>
        html`<aside>${placeholder('side').setPrefix('[').setSeparator('|').setPostfix(']')}</aside>${content}`,
      pages: {
        p: ({ params }) =>
          view(
            'p',
            () =>
              html`${placeholder('side')
                .append('view')
                .append(params.id ?? 'none')}<fills-side></fills-side>`,
          ),
      },
    });
  });
  await expect(page.locator('aside')).toHaveText('[first|view|none]');
  await page.getByLabel('tool').fill('kept');
  await site.go('/p/7');
  await expect(page.locator('aside')).toHaveText('[first|view|7]');
  await expect(page.getByLabel('tool')).toHaveValue('kept');
  await site.go('/a');
  await expect(page.locator('aside')).toHaveText('');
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
