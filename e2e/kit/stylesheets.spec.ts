import { defaults, serveSheets } from './support/head';
import { expect, test } from './support/site';

test.beforeEach(serveSheets);
test.beforeEach(({ site, browserName }) => {
  // WebKit fetches a sheet that may not be stored a second time, when it is applied.
  if (browserName === 'webkit') site.fileHeaders['cache-control'] = 'max-age=60';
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
