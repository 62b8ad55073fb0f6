import { expect, test } from './support/demo.js';

const title = 'Remind clients of late invoices';

test('a hover fetches an idea for the click, its comments come late, and Back fetches nothing', async ({
  page,
  demo,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/comments?*', (route) => released.then(() => route.continue()));
  await demo.open('/ideas');
  const fetched = page.waitForResponse('**/api/ideas/1?*');
  await demo.link(title).hover();
  await fetched;
  await demo.link(title).click();
  await demo.isAt('/ideas/1', title);
  await expect(page.locator('.comments')).toContainText('Loading the comments…');
  release();
  await expect(page.locator('.comments li')).toHaveCount(2);

  await page.mouse.move(0, 0);
  await page.goBack();
  await demo.isAt('/ideas', 'Ideas');
  const requests = demo.requests.filter((path) => path.startsWith('/api/'));
  expect(requests).toEqual([...new Set(requests)]);
});

test('a vote shows at once and never flickers, and one that fails is taken back', async ({ page, demo }) => {
  await demo.open('/ideas/2');
  const button = page.locator('.vote button');
  await button.evaluate((button) => {
    window.counts = [];
    const note = () => counts.push(button.textContent.match(/\d+/)[0]);
    new MutationObserver(note).observe(button, { characterData: true, subtree: true });
  });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/vote', (route) => released.then(() => route.continue()));
  await button.click();
  await expect(button).toHaveAttribute('aria-pressed', 'true');
  const refreshed = page.waitForResponse('**/api/ideas/2/comments?*');
  release();
  await refreshed;
  expect(await page.evaluate(() => counts)).toEqual(['32']);

  await page.route('**/vote', (route) => route.fulfill({ status: 403 }));
  await button.click();
  await expect.poll(() => page.evaluate(() => counts)).toEqual(['32', '31', '32']);
  await demo.isAt('/ideas/2', 'Set tax aside automatically');

  await demo.link('All ideas').click();
  await expect(
    page.getByRole('button', { name: '32 votes: Set tax aside automatically', pressed: true }),
  ).toBeVisible();
  await page.request.delete(`${demo.origin}/api/ideas/2/vote`);
});

test('an idea that the API does not have is a 404', async ({ demo }) => {
  await demo.open('/ideas/99');
  await demo.isAt('/ideas/99', 'Page not found');
});
