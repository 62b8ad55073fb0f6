import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, devTest as test } from './support/demo.js';
import { tour } from './support/pages.js';

test('saving a controller or the layout shows the change at the same URL, with no page load', async ({
  page,
  demo,
}) => {
  const path = '/forecaster/pipeline/next/quarter?from=test#main';
  const file = join(demo.root, 'demo/controllers/forecaster.ts');
  await demo.open('/');
  await demo.go(path);
  await demo.isAt(path, 'Pipeline');

  await page.evaluate(() => (window.isSamePage = true));
  writeFileSync(file, readFileSync(file, 'utf8').replace('Open offers, weighted by their chance.', 'Just saved.'));
  await expect(page.locator('.lead')).toHaveText('Just saved.');
  const layout = join(demo.root, 'demo/views/layout.ts');
  writeFileSync(layout, readFileSync(layout, 'utf8').replace('<footer', '<footer data-saved'));
  await expect(page.locator('footer[data-saved]')).toBeVisible();
  await demo.isAt(path, 'Pipeline');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test('no page of the demo draws a warning', async ({ page, demo }) => {
  test.slow();
  const warnings = new Set();
  page.on('console', (message) => /^warn/.test(message.type()) && warnings.add(message.text()));
  for (const prefix of ['', '/de']) await tour(page, demo, prefix, () => {});
  // Lit's notice also shows that warnings are heard, and that these are the development builds.
  expect([...warnings]).toEqual([expect.stringContaining('Lit is in dev mode')]);
  expect(demo.takeErrors()).toEqual(Array(2).fill(expect.stringContaining('fails on purpose')));
});
