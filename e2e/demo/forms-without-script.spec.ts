import { readFileSync } from 'node:fs';
import { getRequestListener } from '@hono/node-server';
import { expect, test } from '@playwright/test';
import { createServer } from 'vite';
import { listen } from '../kit/support/site.js';

test.use({ javaScriptEnabled: false });

test('with JavaScript off, a server runs the same forms, guard and messages', async ({ page }) => {
  const vite = await createServer({
    configFile: false,
    logLevel: 'error',
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  const { createHandler } = await vite.ssrLoadModule('lit-route-stack/server');
  const { config } = await vite.ssrLoadModule('/demo/config.ts');
  // One visitor, so one session. The shell has no script, since Firefox's driver ignores the option above.
  const services = { session: { isSignedIn: false }, notebook: { text: '' } };
  const shell = readFileSync('index.html', 'utf8').replace(/<script.*?<\/script>/gs, '');
  const handler = createHandler(config, { shell, services: () => services });
  const server = await listen(getRequestListener(handler, { overrideGlobalObjects: false }));
  const press = (name) => page.getByRole('button', { name }).click();
  const messages = page.locator('.flash-message');

  try {
    await page.goto(`${server.origin}/de/admin/unpaid`);
    await press('Anmelden');
    await expect(page).toHaveURL(`${server.origin}/de/admin/unpaid`);
    await expect(messages).toHaveText(['Du bist angemeldet.']);
    await page.reload();
    await expect(messages).toHaveCount(0);
    await press('Abmelden');
    await expect(messages).toHaveText(['Du bist abgemeldet.']);

    await page.goto(`${server.origin}/notes?from=test`);
    await page.getByLabel('Your notes').fill('One\ntwo');
    await press('Save');
    await expect(page.locator('form [role=status]')).toHaveText('Saved.');
    await expect(page).toHaveURL(`${server.origin}/notes?from=test`);
    expect(services.notebook.text).toBe('One\ntwo');

    await page.goto(`${server.origin}/contact`);
    await page.getByLabel('Name').fill('The bakery');
    await page.getByLabel('Message').fill('Please send us an offer.');
    await press('Send');
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription('Enter an address such as name@example.com.');
    await page.getByLabel('Email').fill('bakery@example.com');
    await press('Send');
    await expect(page.locator('h1')).toHaveText('Thank you');
  } finally {
    server.close();
    await vite.close();
  }
});
