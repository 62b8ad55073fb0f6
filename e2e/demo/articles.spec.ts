import { expect, test } from './support/demo.js';

test('each toolbar link changes one parameter and keeps the others', async ({ page, demo }) => {
  const choice = (group, name) =>
    group === 'Page' ? page.getByRole('link', { name: `Page ${name}`, exact: true }) : demo.choice(group, name);
  await demo.open('/articles');
  for (const [group, name, path] of [
    ['Status', 'Published', '/status/published'],
    ['Page', '2', '/status/published/page/2'],
    ['Sort by', 'Title', '/status/published/page/2/sortBy/title'],
    ['Order', 'Ascending', '/status/published/page/2/sortBy/title/sortDir/asc'],
    ['Page', '1', '/status/published/sortBy/title/sortDir/asc'],
    ['Per page', '10', '/status/published/perPage/10/sortBy/title/sortDir/asc'],
    ['Letter', 'C', '/status/published/perPage/10/sortBy/title/sortDir/asc/letter/C'],
    ['Status', 'All', '/perPage/10/sortBy/title/sortDir/asc/letter/C'],
  ]) {
    await choice(group, name).click();
    await demo.isAt(`/articles${path}`, 'Articles');
    await expect(choice(group, name)).toHaveAttribute('aria-current', 'page');
  }
  await expect(page.locator('main h2')).toHaveText(['Chase late invoices kindly', 'Count the hours you can bill']);

  await demo.choice('Letter', 'All').click();
  await demo.isAt('/articles/perPage/10/sortBy/title/sortDir/asc', 'Articles');
  await expect(page.locator('main h2')).toHaveCount(9);
});

test('a filter with fewer pages leads to its last page', async ({ page, demo }) => {
  await demo.open('/articles/page/3');
  await demo.choice('Status', 'Draft').click();
  await demo.isAt('/articles/status/draft', 'Articles');
  await expect(page.locator('main h2')).toHaveText(['Plan for quiet months', 'Bill a deposit first']);
});

test('an article brings its own head and stylesheet, and takes them away', async ({ page, demo }) => {
  const summary = 'A cash reserve turns a late payment from a crisis into a nuisance.';
  const href = `${demo.origin}/articles/build-a-buffer`;
  await demo.open('/articles');
  const listDescription = await demo.head('meta[name=description]', 'content');

  await demo.link('Build a three-month buffer').click();
  await demo.isAt('/articles/build-a-buffer', 'Build a three-month buffer');
  await expect(page).toHaveTitle('Build a three-month buffer · Runway');
  expect(await demo.head('meta[name=description]', 'content')).toEqual([summary]);
  expect(await demo.head('[property^="og:"]', 'content')).toEqual([
    'article',
    'Build a three-month buffer',
    summary,
    href,
  ]);
  expect(await demo.head('[rel=canonical]', 'href')).toEqual([href]);
  await expect(page.locator('.summary')).toHaveCSS('font-style', 'italic');

  await demo.link('All articles').click();
  await demo.isAt('/articles', 'Articles');
  await expect(page).toHaveTitle('Articles · Runway');
  expect(await demo.head('meta[name=description]', 'content')).toEqual(listDescription);
  expect(await demo.head(':is([property^="og:"], [href$="article.css"], [href$="buffer"])', 'href')).toEqual([]);
});
