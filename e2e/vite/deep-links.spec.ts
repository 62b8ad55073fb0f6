import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { routeStack } from 'lit-route-stack/vite';
import { createLazyRoutes } from '../../test/lazy-routes-project.js';
import { createShop } from '../../test/shop-project.js';
import { listen } from '../kit/support/site.js';

const types = { '.js': 'text/javascript', '.css': 'text/css' };
const nameOf = (url) => url.replace(/.*\/([a-z]+)-[\w-]{8}\./, '$1.');
const forItem = ['frame.js', 'item.css', 'item.js', 'price.js'];

/** Builds the shop, and serves it as a static host with a fallback would. The entry script waits until it is let go. */
async function withShop(page, { create = createShop, files, options, vite, headers, mount = '/' }, run) {
  const shop = create(files);
  await shop.build({ ...vite, plugins: [routeStack({ config: './config.js', ...options })] });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  let asked, entry;
  const server = await listen(async ({ url }, response) => {
    if (!types[extname(url)])
      return response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(shop.read('index.html'));
    if (/^(index|chunks)\./.test(nameOf(url))) await (nameOf(url) === 'index.js' && entry);
    else asked.push(nameOf(url));
    const file = join(shop.outDir, url.slice(mount.length));
    if (!url.startsWith(mount) || !existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': types[extname(url)], 'cache-control': 'no-store' })
      .end(readFileSync(file));
  });

  async function open(path, early, heading, late = []) {
    let letGo;
    entry = new Promise((resolve) => (letGo = resolve));
    asked = [];
    await page.goto('about:blank');
    await page.goto(server.origin + path, { waitUntil: 'commit' });
    await expect.poll(() => asked.toSorted()).toEqual(early);
    letGo();
    await expect(page.locator('h1')).toHaveText(heading);
    expect(asked.toSorted(), 'nothing else is asked for, and nothing twice').toEqual([...early, ...late]);
  }

  try {
    await run(open, shop.read('index.html'));
    expect(errors).toEqual([]);
  } finally {
    server.close();
    shop.remove();
  }
}

test("a URL's chunks and CSS are asked for before the entry has come, under a base and a nonce", ({ page }) => {
  const headers = { 'content-security-policy': "script-src 'nonce-abc'; style-src 'nonce-abc'" };
  const vite = { base: '/shop/', html: { cspNonce: 'abc' } };
  return withShop(page, { vite, headers, mount: '/shop/' }, async (open, html) => {
    await open('/shop/items/gr%C3%BCn?a#b', forItem, 'grün costs 7');
    // The item's sheet still comes after the shell's.
    await expect(page.locator('h1')).toHaveCSS('color', 'rgb(0, 128, 0)');
    await open('/shop/', ['home.js', 'price.js'], 'From 7');
    await open('/shop/help', ['help.js'], 'Help');
    // The app itself fetches the layout for the guard's own page.
    await open('/shop/admin', [], 'Refused', ['staff.js']);
    expect(html).not.toMatch(/vault|staff/);
  });
});

test('a relative base follows <base href>, and inline: false passes a policy with no nonce', ({ page }) => {
  const files = {
    'index.html': `<!doctype html><head><meta charset="utf-8"><base href="/any/where/">
      <script type="module" src="/main.js"></script></head><route-outlet></route-outlet>`,
    'options.js': 'export default {};',
  };
  const headers = { 'content-security-policy': "default-src 'self'" };
  const setup = { files, headers, options: { inline: false }, vite: { base: './' }, mount: '/any/where/' };
  return withShop(page, setup, (open) => open('/any/where/items/a', forItem, 'a costs 7'));
});

test('with hash history, the fragment chooses', ({ page }) => {
  const files = {
    'options.js': `import { hashHistory } from 'lit-route-stack'; export default { history: hashHistory() };`,
  };
  return withShop(page, { files }, async (open) => {
    await open('/index.html#/items/a?b', forItem, 'a costs 7');
    await open('/index.html', ['home.js', 'price.js'], 'From 7');
  });
});

test("a route's import, its parent elements and its subtrees need no extra round trip", ({ page }) =>
  withShop(page, { create: createLazyRoutes }, async (open, html) => {
    await open('/docs/api/router', ['api.js', 'docs.js', 'router.css', 'router.js'], 'Router');
    await open('/docs', ['docs.js'], 'Docs');
    await open('/users/7/posts', ['posts.js', 'user.js'], 'Posts');
    await open('/other/page', ['any.js'], 'Any');
    // The table is open to all, and the page inside it is guarded.
    await open('/docs/drafts', ['docs.js'], 'Drafts', ['drafts.js']);
    await open('/admin/vault', [], 'Refused');
    await open('/admin/vault?key', [], 'Vault', ['admin.js', 'vault.js']);
    expect(html).not.toMatch(/vault|admin-|drafts-/);
  }));
