import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { routeStack } from 'lit-route-stack/vite';
import { expect, it, onTestFinished } from 'vitest';
import { createShop } from './shop-project.js';

const SECRET = 'sk-live-1234';
const serverOnly = /\.server\./;

function shopWith(helpController, files) {
  const shop = createShop({
    'db.server.js': `export const key = () => '${SECRET}'.length + Math.min(0, Date.now());`,
    'keys.server.json': JSON.stringify({ key: SECRET }),
    'controllers/help.js': `import { html, isServer } from 'lit'; ${helpController}`,
    ...files,
  });
  onTestFinished(shop.remove);
  const settings = (options) => ({
    logLevel: 'warn',
    build: { sourcemap: true },
    plugins: [routeStack({ config: './config.js', ...options })],
  });
  const holdsSecret = (path) => statSync(path).isFile() && readFileSync(path, 'utf8').includes(SECRET);
  return {
    ...shop,
    build: (options) => shop.build(settings(options)),
    prerender: (options) => shop.prerender({}, options ? settings(options) : { logLevel: 'warn' }),
    filesWithSecret: () => shop.files().filter((file) => holdsSecret(join(shop.outDir, file))),
  };
}

const lazily = `export async function indexAction() {
  const { key } = isServer ? await import('../db.server.js') : {};
  if (isServer) await Promise.all([import('../keys.server.json'), import('../db.server.js?raw')]);
  return () => html\`<h1>\${key?.()}</h1>\`;
}`;

it('keeps a lazily imported file out of the build and its source maps, and prerenders with it', async () => {
  const shop = shopWith(lazily);
  await shop.prerender({ serverOnly });
  expect(shop.filesWithSecret()).toEqual([]);
  expect(shop.read('help.html')).toMatch(/<h1>(<!--.*?-->)?12</);
  expect(shop.read('help.html')).not.toContain('server-only');
  expect(shop.log.join()).not.toContain('publishes');
});

it.each([
  ['a named import', `import { key } from '../db.server.js'; export const query = key;`],
  ['an export', `export { key as query } from '../db.server.js';`],
  ['its text', `export { default as query } from '../db.server.js?raw';`],
  ['an eager glob', `export const query = import.meta.glob('../*.server.js', { eager: true });`],
])('fails the build on %s, and prints the chain', async (_name, code) => {
  const shop = shopWith(`export { query as indexAction } from '../lib/query.js';`, { 'lib/query.js': code });
  await expect(shop.build({ serverOnly })).rejects.toThrow(
    /index.html\s+→ \/main.js\s+→ \/config.js\s+→ \/controllers\/help.js\s+→ \/lib\/query.js\s+→ \/db.server.js/,
  );
});

it.each([
  ['its URL', `new URL('../db.server.js', import.meta.url)`],
  ['a worker that imports it', `new Worker(new URL('../work.js', import.meta.url), { type: 'module' })`],
])('fails the build on %s', async (_name, code) => {
  const files = { 'work.js': `import { key } from './db.server.js'; postMessage(key());` };
  const shop = shopWith(`export const indexAction = () => ${code};`, files);
  await expect(shop.build({ serverOnly })).rejects.toThrow('/db.server.js is for the server only');
});

it('matches the path from the root, and not the folders above it', async () => {
  const shop = shopWith(lazily);
  await shop.build({ serverOnly: /\.scratch|^\/(db|keys)\./g });
  expect(shop.filesWithSecret()).toEqual([]);
});

it('warns of a published server file without the option, unless the option is false', async () => {
  const shop = shopWith(lazily);
  const warnings = () => shop.log.splice(0).filter((line) => /publishes.*\/db\.server\.js.*serverOnly/.test(line));
  await shop.prerender({});
  expect(shop.filesWithSecret()).not.toEqual([]);
  expect(warnings()).toHaveLength(1);
  await shop.prerender();
  expect(warnings()).toHaveLength(1);
  await shop.prerender({ serverOnly: false });
  expect(warnings()).toEqual([]);
});

it('refuses values that cannot work', () => {
  expect(() => routeStack({ config: 'a', serverOnly: '*.server.*' })).toThrow('a RegExp');
  expect(() => routeStack({ config: 'a', ssr: './server.js' })).toThrow('{ options:');
});
