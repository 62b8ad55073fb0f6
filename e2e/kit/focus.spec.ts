import { expect, test } from './support/site';

const withPages = (options) => {
  element('page-part', () => html`${headTitle('Final')}<h1 id="deep">deep</h1>`);
  return boot({
    layout: (content) => html`<h1 id="brand">Brand</h1><input id="search" />${content}`,
    pages: {
      deep: () => () => html`<page-part></page-part>`,
      bare: () => () => html`<p>No heading</p><h1 hidden>hidden</h1>`,
      form: () => view('form', () => html`<input id="first" autofocus />`),
    },
    ...options,
  });
};

test("focus moves to the view's heading or its start, and the final title is announced", async ({ page, site }) => {
  const said = page.locator('[aria-live]');
  await site.open('/a', withPages);
  expect(await site.focused()).toBe('body');
  await expect(said).toHaveText('');

  await site.go('/deep');
  expect(await site.focused()).toBe('deep');
  await expect(said).toHaveText('Final');
  await site.go('/bare');
  expect(await site.focused()).toBe('p');
  await site.go('/form');
  expect(await site.focused()).toBe('first');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Tab');
  expect(await site.focused()).toBe('first');
});

test('a change of query moves and says nothing, unless asked', async ({ page, site }) => {
  await site.open('/a', withPages);
  await page.locator('#search').focus();
  await site.go('?q=1');
  expect(await site.focused()).toBe('search');
  await expect(page.locator('[aria-live]')).toHaveText('');
  await site.go('?q=2', { focus: true, announce: true });
  expect(await site.focused()).toBe('h1');
  await expect(page.locator('[aria-live]')).toHaveText('a');
});

test('focus and announcements can be tuned or turned off', async ({ page, site }) => {
  await site.open('/a', withPages, { data: { focus: false, announce: false } });
  await site.go('/b');
  expect(await site.focused()).toBe('body');
  await expect(page.locator('[aria-live]')).toHaveCount(0);

  await page.evaluate(() => boot({ focus: 'main', announce: (title) => `Now at ${title}` }));
  await site.go('/c');
  expect(await site.focused()).toBe('main');
  await expect(page.locator('[aria-live]')).toHaveText('Now at c');
});
