import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { startDevServer } from './support/dev-server.js';

test('npm start follows a change to the kit’s source', async ({ page }) => {
  const { start } = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
  const server = await startDevServer(...start.split('&& vite ')[1].split(' '));
  try {
    await page.goto(`${server.origin}/contact`);
    await expect(page.locator('form')).toBeVisible({ timeout: 30_000 });
    appendFileSync(join(server.root, 'src/view/helpers/url.ts'), `document.body.dataset.saved = 'yes';`);
    await expect(page.locator('body[data-saved] form')).toBeVisible({ timeout: 30_000 });
  } finally {
    await server.close();
  }
});
