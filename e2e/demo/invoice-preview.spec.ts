import { violationsOn } from './support/axe.js';
import { expect, test } from './support/demo.js';

test('a preview opens over the list, and each way out returns to its link', async ({ page, demo }) => {
  const scrollY = () => page.evaluate(() => Math.round(window.scrollY));
  const link = demo.link('Preview 115');
  const close = page.getByRole('button', { name: 'Close' });
  await demo.open('/invoices');
  await link.focus();
  const position = await scrollY();
  expect(position).toBeGreaterThan(1000);

  for (const leave of [
    () => page.evaluate(() => history.back()),
    () => page.keyboard.press('Escape'),
    () => page.keyboard.press('Enter'),
  ]) {
    await page.keyboard.press('Enter');
    await demo.isAt('/invoices/115/preview', 'Invoices');
    await expect(close).toBeFocused();
    expect(await scrollY()).toBe(position);
    await leave();
    await demo.isAt('/invoices', 'Invoices');
    await expect(link).toBeFocused();
    expect(await scrollY()).toBe(position);
  }
});

test('an open preview is accessible, and a reload shows it as a full page', async ({ page, demo }) => {
  await demo.open('/invoices');
  await demo.link('Preview 149').click();
  await expect(page.getByRole('dialog', { name: 'Invoice 149' })).toBeVisible();
  await expect(page).toHaveTitle('Invoice 149 · Runway');
  expect(await violationsOn(page)).toEqual([]);
  await page.reload();
  await demo.isAt('/invoices/149/preview', 'Invoice 149');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
