import { expect, test } from './support/demo.js';

test('the guard asks for a sign-in, then leads to the page that was wanted', async ({ page, demo }) => {
  await demo.open('/');
  await demo.go('/admin/unpaid');
  await demo.isAt('/sign-in?next=%2Fadmin%2Funpaid', 'Sign in');
  expect(demo.requests.filter((path) => /dashboard|layout|routes/.test(path))).toEqual([]);

  await demo.submit();
  await demo.isAt('/admin/unpaid', 'Unpaid invoices');
  await expect(page.locator('.flash-message')).toHaveText(['You are signed in.']);
  await expect(page).toHaveTitle('Unpaid invoices · Admin · Runway');
  await expect(page.locator('.app main .admin-bar route-link[current]')).toHaveText('Unpaid invoices');
  expect(await demo.head('[name=robots]', 'content')).toEqual(['noindex']);

  await page.getByRole('button', { name: 'Sign out' }).click();
  await demo.isAt('/', 'See your next months coming');
  await expect(page.locator('.admin-bar')).toHaveCount(0);
  expect(await demo.head('[name=robots]', 'content')).toEqual([]);
  await page.evaluate(() => history.back());
  await demo.isAt('/sign-in?next=%2Fadmin%2Funpaid', 'Sign in');
});

test('a deep link meets the guard too, in its own language', async ({ page, demo }) => {
  await page.goto(`${demo.origin}/de/admin/unpaid`, { waitUntil: 'commit' });
  await demo.isAt('/de/sign-in?next=%2Fde%2Fadmin%2Funpaid', 'Anmelden');
  await demo.submit();
  await demo.isAt('/de/admin/unpaid', 'Offene Rechnungen');
});

test('a failing action shows the error view inside both layouts, and the app goes on', async ({ page, demo }) => {
  await demo.open('/sign-in');
  await demo.submit();
  await demo.link('Broken page').click();
  await demo.isAt('/admin/broken', 'Something went wrong');
  await expect(page.locator('main')).not.toContainText('on purpose');
  await demo.link('Overview').click();
  await demo.isAt('/admin', 'Overview');
  expect(demo.takeErrors()).toEqual([expect.stringContaining('fails on purpose')]);
});
