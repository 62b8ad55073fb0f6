import { violationsOn } from './support/axe.js';
import { expect, test } from './support/demo.js';
import { tour } from './support/pages.js';

const desktop = { width: 1280, height: 800 };
const phone = { width: 320, height: 640 };

for (const [prefix, colorScheme, viewport] of [
  ['', 'light', desktop],
  ['', 'dark', phone],
  ['/de', 'light', phone],
  ['/de', 'dark', desktop],
]) {
  test(`axe passes every page, and none scrolls sideways: ${prefix || '/'}, ${colorScheme}, ${viewport.width}px`, async ({
    page,
    demo,
    browserName,
  }) => {
    test.skip(browserName === 'firefox' && colorScheme === 'dark', 'Firefox’s driver cannot emulate a colour scheme');
    test.slow();
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    const isDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
    expect(isDark).toBe(colorScheme === 'dark');

    await tour(page, demo, prefix, async () => {
      expect.soft(await violationsOn(page)).toEqual([]);
      const overflow = await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth);
      expect.soft(overflow, page.url()).toBeLessThanOrEqual(0);
    });
    expect(demo.takeErrors()).toEqual([expect.stringContaining('fails on purpose')]);
  });
}

test('the keyboard skips the menu, follows links and keeps its place in a toolbar', async ({ page, demo }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await demo.open('/');
  await press('Tab');
  await expect(demo.link('Skip to content')).toBeFocused();
  await press('Enter');
  await expect(page.locator('main')).toBeFocused();

  await press('Tab', 'Enter');
  await demo.isAt('/forecaster/earnings/this/year', 'Earnings');
  await expect(page.locator('h1')).toBeFocused();

  await press('Tab', 'Tab', 'Tab', 'Enter');
  await demo.isAt('/forecaster/earnings/last/year', 'Earnings');
  await expect(demo.choice('Period', 'Last')).toBeFocused();
});
