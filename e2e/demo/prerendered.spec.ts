import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/demo.js';

const publicOrigin = 'https://runway.example';

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('an article has its text, title, Open Graph tags and working links', async ({ page, demo, browserName }) => {
    // Firefox’s driver ignores the option above, so the scripts are kept from it instead.
    if (browserName === 'firefox') await page.route('**/*.js', (route) => route.abort());
    const openGraph = (name) => page.locator(`meta[property="og:${name}"]`);
    await page.goto(`${demo.origin}/articles/build-a-buffer`);
    await expect(page).toHaveTitle('Build a three-month buffer · Runway');
    await expect(page.locator('article')).toContainText('Three times that is your target.');
    await expect(page.locator('.summary')).toHaveCSS('font-style', 'italic');
    await expect(openGraph('title')).toHaveAttribute('content', 'Build a three-month buffer');
    await expect(openGraph('description')).toHaveAttribute('content', /^A cash reserve/);
    await expect(openGraph('url')).toHaveAttribute('content', `${publicOrigin}/articles/build-a-buffer`);

    await demo.link('Deutsch').click();
    await expect(page.locator('html[lang=de] h1')).toHaveText('Drei Monate Puffer aufbauen');
    await demo.link('Alle Artikel').click();
    await demo.choice('Status', 'Entwurf').click();
    await expect(page).toHaveURL(`${demo.origin}/de/articles/status/draft`);
    await expect(page.locator('main h2')).toHaveText(['Ruhige Monate einplanen', 'Besser mit Anzahlung']);
  });
});

for (const path of ['/', '/de/articles/build-a-buffer', '/articles/sortBy/title', '/forecaster/earnings/this/year']) {
  test(`the app takes over ${path} with no gap, no duplicate and no second download`, async ({ page, demo }) => {
    const measure = () =>
      page.evaluate((publicOrigin) => {
        const describe = (tag) =>
          tag.outerHTML.replace(' data-head=""', '').replaceAll(publicOrigin, '').replaceAll(location.origin, '');
        const tags = document.head.querySelectorAll('title, meta, script, link:not([rel=modulepreload])');
        return {
          head: [...tags].map(describe).sort(),
          height: document.documentElement.scrollHeight,
          apps: document.querySelectorAll('.app').length,
        };
      }, publicOrigin);
    const snapshot = async () => ({ ...(await measure()), content: await page.locator('route-outlet').ariaSnapshot() });

    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/assets/index-*.js', (route) => released.then(() => route.continue()));
    await page.goto(demo.origin + path, { waitUntil: 'commit' });
    await expect(page.locator('footer')).toHaveCSS('font-size', '13px');
    await page.waitForFunction(() => [...document.querySelectorAll('[rel=stylesheet]')].every(({ sheet }) => sheet));
    const before = await snapshot();
    await page.evaluate(() => {
      window.headingCounts = new Set();
      const count = () => headingCounts.add(document.querySelectorAll('h1').length);
      new MutationObserver(count).observe(document.body, { childList: true, subtree: true });
    });

    release();
    await demo.settled();
    expect(await snapshot()).toEqual(before);
    expect(await page.evaluate(() => [...headingCounts])).toEqual([1]);
    const files = demo.requests.filter((request) => /\.(js|css)$/.test(request));
    expect(files).toEqual([...new Set(files)]);

    await demo.menu(path.startsWith('/de') ? 'Kontakt' : 'Contact').click();
    await expect(page.locator('form')).toBeVisible();
    expect(await demo.head(':is([property], [rel=canonical], [name=robots])', 'content')).toEqual([]);
    expect(demo.requests.filter((request) => request.endsWith('/contact'))).toEqual([]);
  });
}

test('a URL that was not prerendered works from 404.html', async ({ page, demo }) => {
  await demo.open('/articles/perPage/7');
  await demo.isAt('/articles/perPage/7', 'Articles');
  await expect(page).toHaveTitle('Articles · Runway');
  await expect(page.locator('main h2')).toHaveCount(7);
});

test('the sitemap has the articles in both languages, and no filtered list or admin page', () => {
  const sitemap = readFileSync('demo-dist/sitemap.xml', 'utf8');
  expect(sitemap).toContain(`<loc>${publicOrigin}/articles/retainers</loc>`);
  expect(sitemap).toContain(`hreflang="de" href="${publicOrigin}/de/articles/retainers"`);
  expect(sitemap).not.toMatch(/\/(status|sortBy|letter|admin)\b/);
});

test('the production build holds no inspector', () => {
  const code = readdirSync('demo-dist/assets').map((file) => readFileSync(`demo-dist/assets/${file}`, 'utf8'));
  expect(code.some((text) => text.includes('route-outlet'))).toBe(true);
  expect(code.some((text) => /route-inspector|Try a URL/.test(text))).toBe(false);
});
