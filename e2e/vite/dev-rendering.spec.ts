import { expect } from '@playwright/test';
import { test, viteConfig } from './support/dev-project.js';

const files = {
  'vite.config.js': viteConfig(
    `ssr: { options: './options.server.js' }, serverOnly: /\\.server\\./`,
    `base: '/app/', server: { headers: { 'x-from-vite': 'yes' } }`,
  ),
  'other.html': '<h1>Another page</h1>',
  'options.server.js': `export const options = {
    origin: 'https://example.com',
    exclude: ['/app/api'],
    services: (request) => ({ user: request.headers.get('x-user') ?? 'nobody' }),
  };`,
  'config.js': `import { controllersFrom } from 'lit-route-stack';
    export const config = {
      baseUrl: import.meta.env.BASE_URL,
      services: { user: () => 'the browser' },
      controllers: controllersFrom(import.meta.glob('./controllers/*')),
      routes: { page: { path: '/:controller', actions: { POST: 'send' } } },
    };`,
  'db.server.js': `export const stock = 'Stock 1';`,
  'badge.js': `import { LitElement } from 'lit';
    if (!customElements.get('my-badge')) customElements.define('my-badge', class extends LitElement { render() { return 'Badge 1'; } });`,
  'controllers/shop.js': `import { html, isServer } from 'lit'; import '../badge.js';
    export async function indexAction({ service }) {
      const { stock } = isServer ? await import('../db.server.js') : {};
      return () => html\`<h1>Shop 1 for \${service('user')}</h1>\${stock}<my-badge></my-badge>\`;
    }`,
  'controllers/order.js': `import { responseHeaders } from 'lit-route-stack';
    export const indexAction = () => () => 'Order';
    export function sendAction({ form, redirect }) {
      responseHeaders().append('set-cookie', 'a=' + form.get('item'));
      responseHeaders().append('set-cookie', 'b=2');
      return redirect('/app/shop');
    }`,
};

const timeout = 30_000;
const textAt = async (url, init) => (await (await fetch(url, init)).text()).replace(/<!--.*?-->/g, '');

test("vite dev renders with production's handler options, and follows each change", async ({ startProject }) => {
  const { origin, save, write } = await startProject(files);
  const shop = () => textAt(`${origin}/app/shop`, { headers: { 'x-user': 'ann' } });
  expect(await shop()).toMatch(/\/app\/@vite\/client.*<h1>Shop 1 for ann<\/h1>Stock 1.*Badge 1/s);
  const missing = await fetch(`${origin}/app/none`);
  expect([missing.status, missing.headers.get('x-from-vite')]).toEqual([404, 'yes']);
  expect(await textAt(`${origin}/app/api`)).toBe('Not found\n');
  expect(await textAt(`${origin}/app/other.html`)).toContain('Another page');
  for (const query of ['', '?raw', '?import'])
    expect(await textAt(`${origin}/app/db.server.js${query}`)).not.toContain('Stock');

  const form = { method: 'POST', body: new URLSearchParams({ item: 'tea' }), headers: { origin }, redirect: 'manual' };
  const { status, headers } = await fetch(`${origin}/app/order`, form);
  expect([status, headers.get('location'), headers.getSetCookie()]).toEqual([303, '/app/shop', ['a=tea', 'b=2']]);

  await save('badge.js', 'Badge 1', 'Badge 2');
  await expect.poll(shop, { timeout }).toContain('Badge 2');
  await save('options.server.js', `'x-user')`, `'x-user')?.toUpperCase()`);
  await expect.poll(shop, { timeout }).toContain('for ANN');
  write({ 'controllers/added.js': `export const indexAction = () => () => 'A new page';` });
  await expect.poll(() => textAt(`${origin}/app/added`), { timeout }).toContain('A new page');
});

test('a rendered page takes hot updates, and recovers from a mistake', async ({ page, startProject }) => {
  const { origin, save, shows } = await startProject(files);
  const mark = () => page.evaluate(() => (window.isSamePage = true));
  const isSamePage = () => page.evaluate(() => !!window.isSamePage).catch(() => true);
  await page.goto(`${origin}/app/shop`);
  await shows('Shop 1 for the browser');
  await mark();
  await save('controllers/shop.js', 'Shop 1', 'Shop 2');
  await shows('Shop 2 for the browser');
  expect(await isSamePage()).toBe(true);
  expect(await textAt(`${origin}/app/shop`)).toContain('Shop 2 for nobody');

  await test.step("a change to the server's own file loads the page again", async () => {
    await save('db.server.js', 'Stock 1', 'Stock 2');
    await expect.poll(isSamePage, { timeout }).toBe(false);
    await shows('Shop 2 for the browser');
  });

  await test.step('a config that fails on Node', async () => {
    await save('config.js', 'export const', 'document.title; export const');
    await expect(page.locator('vite-error-overlay')).toContainText(/document is not defined.*isServer/s, { timeout });
    await save('config.js', 'document.title;', '');
    await shows('Shop 2 for the browser');
  });

  await test.step('a static import of a server-only file', async () => {
    await save('controllers/shop.js', 'import ', `import '../db.server.js'; import `);
    await expect(page.locator('vite-error-overlay')).toContainText(/shop\.js\s+→ \/db\.server\.js/, { timeout });
  });
});
