import { expect, test } from './support/demo.js';

test('the language link leads to the same page, with its menu, breadcrumbs and hreflang', async ({ page, demo }) => {
  const path = '/articles/build-a-buffer';
  const hasAlternates = async () => {
    expect(await demo.head('[rel=alternate]', 'hreflang')).toEqual(['en', 'de', 'x-default']);
    expect(await demo.head('[rel=alternate]', 'href')).toEqual(
      ['', '/de', ''].map((prefix) => demo.origin + prefix + path),
    );
  };
  await demo.open(path);
  await expect(page.locator('.breadcrumbs a')).toHaveText(['Articles', 'Build a three-month buffer']);
  await hasAlternates();

  await demo.link('Deutsch').click();
  await demo.isAt(`/de${path}`, 'Drei Monate Puffer aufbauen');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page).toHaveTitle('Drei Monate Puffer aufbauen · Runway');
  await expect(page.locator('.breadcrumbs a')).toHaveText(['Artikel', 'Drei Monate Puffer aufbauen']);
  await expect(page.getByRole('navigation', { name: 'Hauptmenü' }).locator('.active')).toHaveText('Artikel');
  await hasAlternates();

  await demo.link('English').click();
  await demo.isAt(path, 'Build a three-month buffer');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
});

test('every link of a German page stays German, but the one to English', async ({ page, demo }) => {
  await demo.open('/de/articles');
  const hrefs = await page.locator('a[href]').evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  expect(hrefs.length).toBeGreaterThan(25);
  expect(hrefs.filter((href) => !/^\/de(\/|$)/.test(href))).toEqual(['#main', '/articles']);
});

test('an unknown URL is answered in the language of its prefix', async ({ page, demo }) => {
  await demo.open('/de/no/such/page');
  await demo.isAt('/de/no/such/page', 'Seite nicht gefunden');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  expect(await demo.head('[name=robots]', 'content')).toEqual(['noindex']);
  await demo.open('/fr/articles');
  await demo.isAt('/fr/articles', 'Page not found');
});
