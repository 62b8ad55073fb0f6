import { violationsOn } from '../demo/support/axe';
import { expect, test } from './support/site';

const setup = (isHash) =>
  boot({
    history: isHash ? hashHistory() : undefined,
    layout: (content) => html`<main>${content}</main>`,
    pages: {
      list: () =>
        view(
          'list',
          () => html`
            ${headStyle('.pagination a { display: inline-block; padding: 8px 12px }')}
            ${webLink().prefetch('/hinted.js')}
            <div .style=${'height:3000px'}></div>
            ${paginationControl({ pageCount: 30, pageRange: 3 })}`,
        ),
    },
  });

test('the control is accessible, slides, and keeps the rest of the query', async ({ page, site }) => {
  const link = (name) => page.getByRole('navigation', { name: 'Pagination' }).getByRole('link', { name, exact: true });
  const items = page.locator('.pagination li');
  await site.open('/list?q=a&q=b', setup);
  await expect(link('Previous page')).toBeDisabled();
  expect(await violationsOn(page)).toEqual([]);

  await link('Page 30').click();
  await site.isAt('/list?q=a&q=b&page=30', 'list');
  await expect(link('Next page')).toBeDisabled();
  await link('Page 28').click();
  await site.isAt('/list?q=a&q=b&page=28', 'list');
  await link('Previous page').press('Enter');
  await site.isAt('/list?q=a&q=b&page=27', 'list');
  await expect(items).toHaveText(['Previous page', '1', '…', '26', '27', '28', '…', '30', 'Next page']);
  await expect(page.locator('.pagination [aria-current=page]')).toHaveText('27');
  expect(await violationsOn(page)).toEqual([]);

  await link('Page 1').click();
  await site.isAt('/list?q=a&q=b', 'list');
  // In a browser, webLink adds no tag and fetches nothing.
  expect([await site.head('[rel=prefetch]'), site.count('/hinted.js')]).toEqual([[], 0]);
});

test('a step scrolls to the top, which a change of query alone does not', async ({ page, site }) => {
  await site.open('/list', setup);
  await page.evaluate(() => scrollTo(0, 500));
  await site.go('/list?page=2');
  expect(await site.scrollY()).toBe(500);

  for (const [name, url] of [
    ['Next page', '/list?page=3'],
    ['Page 30', '/list?page=30'],
  ]) {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    expect(await site.scrollY()).toBeGreaterThan(1000);
    await page.getByRole('link', { name }).click();
    await site.isAt(url, 'list');
    await expect.poll(site.scrollY).toBe(0);
  }
});

test('it works with hash history', async ({ page, site }) => {
  await site.open('/#/list?q=a', setup, { data: true });
  await page.getByRole('link', { name: 'Next page' }).click();
  await site.isAt('/#/list?q=a&page=2', 'list');
});
