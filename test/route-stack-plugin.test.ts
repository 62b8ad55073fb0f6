import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createHandler } from 'lit-route-stack/server';
import { prerender, routeStack } from 'lit-route-stack/vite';
import { createBuilder } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { elementsOf } from './server-app.js';
import { createShop, shopFiles } from './shop-project.js';

async function built(files, options, vite) {
  const shop = createShop(files);
  onTestFinished(shop.remove);
  await shop.build({ ...vite, plugins: [routeStack({ config: './config.js', ...options })] });
  return shop;
}

const scriptIn = (html) => elementsOf(html).find((element) => 'data-route-chunks' in element);
const lazyLinksIn = (html) =>
  elementsOf(html)
    .filter(({ tag, href }) => tag === 'link' && !href.includes('/index-'))
    .map(({ rel, href, nonce }) => `${rel} ${href.replace(/-[\w-]{8}\./, '.')} ${nonce}`);

it("createHandler links a page's chunks and CSS, and with the manifest a guarded page's too", async () => {
  const shop = await built({}, {}, { html: { cspNonce: 'abc' } });
  const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' };
  const rolldownOptions = { output, external: /^lit/ };
  await shop.build({ build: { ssr: 'config.js', outDir: 'server', rolldownOptions } });
  const { config } = await import(pathToFileURL(join(shop.root, 'server/config.mjs')).href);
  const shell = shop.read('index.html');
  const manifest = shop.read('.vite/route-stack.json');
  const get = async (path, options) =>
    (await createHandler(config, { shell, ...options })(new Request(`http://localhost${path}`))).text();

  for (const options of [{}, { manifest }]) {
    const html = await get('/items/a', options);
    expect(lazyLinksIn(html)).toEqual([
      ...['item', 'price', 'frame'].map((name) => `modulepreload /assets/${name}.js abc`),
      'stylesheet /assets/item.css abc',
    ]);
    expect(scriptIn(html)).toBeUndefined();
    expect(await get('/admin', options)).not.toMatch(/vault/);
    // No table knows of a listener with no scope.
    const closed = createHandler(
      { ...config, onBootstrap: (app) => app.on('route', () => false) },
      { shell, ...options },
    );
    expect(await (await closed(new Request('http://localhost/items/a'))).text()).not.toMatch(/assets\/item/);
  }
  const handler = createHandler(config, { shell, manifest });
  const answer = async (path) => (await handler(new Request(`http://localhost${path}`))).text();
  expect(lazyLinksIn(await answer('/admin?key'))).toContain('stylesheet /assets/vault.css abc');
  expect(await answer('/admin'), 'one visitor opens nothing for the next').not.toMatch(/vault/);
  expect(await get('/items/a', { render: false })).toBe(shell);
  expect(() => createHandler(config, { shell, manifest: 'dist/.vite/route-stack.json' })).toThrow('readFileSync');
});

it('a rendered page starts no early request, even when it keeps the script', async () => {
  const shop = await built({}, { inline: false });
  const config = { routes: { home: { path: '/', defaults: { controller: 'home' } } } };
  const controllers = { home: async () => ({ indexAction: () => () => 'Home' }) };
  const handler = createHandler({ ...config, controllers }, { shell: shop.read('index.html') });
  const html = await (await handler(new Request('http://localhost/'))).text();
  expect(scriptIn(html)['data-route-chunks']).toBe('files');
});

it('beside prerender, only the pages that stand for many URLs keep the table', async () => {
  const shop = createShop();
  onTestFinished(shop.remove);
  await shop.prerender({}, { plugins: [routeStack({ config: './config.js' })] });
  expect(shop.pages().filter((page) => scriptIn(shop.read(page)))).toEqual(['200.html', '404.html']);
});

it("works in a build of all environments, beside the user's own server", async () => {
  const shop = createShop({ 'server.js': 'export const isMine = true;' });
  onTestFinished(shop.remove);
  const builder = await createBuilder({
    root: shop.root,
    configFile: false,
    logLevel: 'silent',
    builder: {},
    environments: {
      client: { build: { outDir: 'dist/client' } },
      ssr: { build: { outDir: 'dist/server', ssr: 'server.js' } },
    },
    plugins: [
      routeStack({ config: './config.js' }),
      prerender({ config: './config.js', origin: 'https://example.com' }),
    ],
  });
  await builder.buildApp();
  expect(scriptIn(shop.read('client/200.html')).text).toContain('"item-');
  expect(shop.read('client/help.html')).toContain('<h1>Help</h1>');
  expect(shop.files().filter((file) => file.startsWith('server/'))).toEqual(['server/server.js']);
});

describe('1,500 routes', () => {
  /** 150 sections of ten routes. */
  function largeApp(controllerOf) {
    const paths = ['', '/:id', '/new', '/:id/edit', '/:id/log[/:page]', '/:id/files', '/search', '/top', '/a', '/b'];
    const files = {};
    const routes = {};
    for (let section = 0; section < 150; section++) {
      for (const [index, path] of paths.entries()) {
        const controller = controllerOf(section, index);
        files[`large/${controller}.js`] = `export const indexAction = () => () => '${controller}';`;
        routes[`r${section}-${index}`] = { path: `/section${section}${path}`, defaults: { controller } };
      }
    }
    const config = `import { controllersFrom } from 'lit-route-stack';
      export const config = { routes: ${JSON.stringify(routes)}, controllers: controllersFrom(import.meta.glob('./large/*')) };`;
    return { ...files, 'config.js': config };
  }

  it('add under 4 kB with a controller for each section', async () => {
    const { text } = scriptIn((await built(largeApp((section) => `section${section}`))).read('index.html'));
    expect(text).toContain('section149-');
    expect(gzipSync(text).length).toBeLessThan(4000);
  });

  it('add one tag with a controller for each route', async () => {
    const shop = await built(largeApp((section, index) => `section${section}-${index}`));
    const html = shop.read('index.html');
    expect(html.length).toBeLessThan(500);
    expect(shop.read(scriptIn(html).src)).toContain('section149-9-');
  });
});

it('runs no controller, and uses a file under a policy in a meta tag', async () => {
  const shop = await built({
    'controllers/help.js': 'document.title = "Help"; export const indexAction = () => () => "Help";',
    'index.html': `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">
      <script type="module" src="/main.js"></script>`,
  });
  expect(shop.read(scriptIn(shop.read('index.html')).src)).toContain('"help-');
});

it('follows renderBuiltUrl and modulePreload', async () => {
  const experimental = { renderBuiltUrl: (file) => `https://cdn.example/${file}` };
  const shop = await built({}, {}, { experimental, build: { modulePreload: false } });
  const { folder, files } = JSON.parse(scriptIn(shop.read('index.html')).text.split('\n')[1]);
  expect(files.map((file) => folder + file)).toEqual([
    expect.stringMatching(/^https:\/\/cdn.example\/assets\/item-.*css$/),
  ]);
});

it('warns when no page imports the config', async () => {
  const shop = await built({ 'other.js': shopFiles['config.js'] }, { config: './other.js' }, { logLevel: 'warn' });
  expect(shop.log.join()).toContain('No HTML file of this build imports ./other.js');
});

it.each([
  [
    'export default { a: localStorage.a };',
    /loads \.\/config\.js on Node.*localStorage is not defined.*isServer.*options\.js:1/s,
  ],
  [`await fetch('/settings'); export default {};`, /loads \.\/config\.js on Node.*\/settings.*options\.js:1/s],
])('says why a config fails on Node: %s', (code, message) =>
  expect(built({ 'options.js': code })).rejects.toThrow(message),
);

it('refuses options that cannot work', async () => {
  expect(() => routeStack()).toThrow("a file's path");
  expect(() => routeStack({ config: 'a', inline: 'no' })).toThrow('true or false');
  await expect(built({}, { config: './none.js' })).rejects.toThrow('no such file');
});
