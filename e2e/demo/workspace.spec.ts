import { expect, test } from './support/demo.js';

test('one element fetches a template and data for each URL, and is never re-created', async ({ page, demo }) => {
  const shell = page.locator('workspace-shell');
  const shows = (text) => expect(shell.locator('h2')).toHaveText(text);
  await demo.open('/app/projects/active');
  await shows('Active projects');
  const first = await shell.elementHandle();

  await demo.link('Rates').click();
  await shows('Current rates');
  await expect(page).toHaveTitle('Current rates · Workspace · Runway');
  expect(demo.requests.filter((path) => path.includes('/rates/')).sort()).toEqual([
    '/api/rates/current.json',
    '/template/rates/current.html',
  ]);

  await demo.go('/app/no/screen');
  await expect(shell.getByRole('status')).toHaveText('This screen could not be loaded.');
  await page.evaluate(() => history.back());
  await shows('Current rates');
  await demo.link('Deutsch').click();
  await shows('Aktuelle Sätze');

  expect(await shell.evaluate((element, first) => element === first, first)).toBe(true);
  await expect(shell.locator('small')).toHaveText(/: 4$/);
});
