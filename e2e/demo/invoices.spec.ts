import { expect, test } from './support/demo.js';

test('the long list is where the user left it, after Back and after a reload', async ({ page, demo }) => {
  const scrollY = () => page.evaluate(() => Math.round(window.scrollY));
  await demo.open('/invoices');
  await demo.link('Invoice 115').evaluate((link) => link.scrollIntoView({ block: 'center' }));
  const position = await scrollY();
  expect(position).toBeGreaterThan(1000);

  await demo.link('Invoice 115').click();
  await demo.isAt('/invoices/115', 'Invoice 115');
  expect(await scrollY()).toBe(0);

  await page.evaluate(() => history.back());
  await demo.isAt('/invoices', 'Invoices');
  await expect.poll(scrollY).toBe(position);

  await page.reload();
  await demo.isAt('/invoices', 'Invoices');
  await expect.poll(scrollY).toBe(position);
});
