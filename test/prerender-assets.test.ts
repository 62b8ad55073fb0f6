import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { routeStack } from 'lit-route-stack/vite';
import { expect, it, onTestFinished } from 'vitest';
import { imports } from './prerender-project.js';
import { elementsOf } from './server-app.js';
import { createProject } from './server-project.js';

function siteWith(home, files) {
  const site = createProject({
    'config.js': `export const config = { routes: { home: { path: '/', import: () => import('./home.js') } } };`,
    'home.js': `${imports} ${home}`,
    ...files,
  });
  onTestFinished(site.remove);
  return site;
}

it("takes an asset's name and an inline stylesheet's text from the browser's build", async () => {
  const site = siteWith(
    `import href from './page.css?url'; import text from './page.css?inline';
    export const indexAction = () => () => html\`\${headLink({ rel: 'stylesheet', href })}<p title=\${text}></p>\`;`,
    { 'page.css': 'main { & h1 { color: red } }' },
  );
  // With this, the two builds cannot arrive at the same hash.
  const plugins = [
    {
      name: 'differ',
      transform: (code, id, { ssr }) => (ssr && id.includes('transform-only') ? `${code} a { top: 0 }` : null),
      enforce: 'pre',
    },
  ];
  await site.prerender({}, { plugins, build: { cssTarget: 'chrome90' } });
  const elements = elementsOf(site.read('index.html'));
  expect(site.read(elements.find(({ rel }) => rel === 'stylesheet').href).trim()).toBe('main h1{color:red}');
  expect(elements.find(({ tag }) => tag === 'p').title.trim()).toBe('main h1{color:red}');
});

it("fails when a page names an asset that the browser's build lacks", async () => {
  const site = siteWith(
    `import { isServer } from 'lit';
    export async function indexAction() {
      const { chart } = isServer ? await import('./data.server.js') : {};
      return () => html\`<img src=\${chart}>\`;
    }`,
    { 'data.server.js': `export { default as chart } from './chart.png';`, 'chart.png': 'x'.repeat(5000) },
  );
  const plugins = [routeStack({ config: './config.js', serverOnly: /\.server\./ })];
  await expect(site.prerender({}, { plugins })).rejects.toThrow(/ names assets\/chart-.*Import chart\.png/);
});

it('leaves new URL(…, import.meta.url) alone where it is only text', async () => {
  const sample = "new URL('/a.png', import.meta.url)";
  const site = siteWith(
    `import samples from './samples.json'; // Größe 😀
    const real = () => new URL('./b.png', import.meta.url).href;
    export const indexAction = () => () => html\`<pre>${sample}</pre><p title=\${samples[0]}></p><img src=\${real()}>\`;`,
    { 'samples.json': JSON.stringify([sample]), 'b.png': 'x'.repeat(5000) },
  );
  await site.prerender();
  const [pre, p, img] = elementsOf(site.read('index.html')).filter(({ tag }) => /^(pre|p|img)$/.test(tag));
  expect([pre.text, p.title]).toEqual([sample, sample]);
  expect(img.src).toMatch(/^https:\/\/example.com\/assets\/b-/);
});

it('keeps the output of a plugin that is passed to vite.build(), and uses its modules', async () => {
  const site = siteWith(`import text from 'virtual:text'; export const indexAction = () => () => text;`);
  let outDir;
  let builds = 0;
  const plugin = {
    name: 'mine',
    configResolved: ({ root, build }) => void (outDir = join(root, build.outDir)),
    resolveId: (id) => (id === 'virtual:text' ? id : null),
    load: (id) => (id === 'virtual:text' ? `export default 'From the plugin'` : null),
    closeBundle: () => writeFileSync(join(outDir, 'mine.txt'), String(++builds)),
  };
  await site.prerender({}, { plugins: [Promise.resolve([plugin]), routeStack({ config: './config.js' })] });
  expect(site.read('mine.txt')).toBe('1');
  expect(site.read('index.html')).toContain('From the plugin');
});

it("writes an action's Response as a file, and lets a route give the sitemap", async () => {
  const site = siteWith(
    `export const indexAction = () => () => html\`<a href="/feed.xml"></a><a href="/files/a.bin"></a>\`;`,
    {
      'config.js': `const answer = (path, make) => ({ path, import: async () => ({ indexAction: make }) });
      const typed = (body, type) => () => new Response(body, { headers: { 'content-type': type } });
      export const config = { routes: {
        home: { path: '/', import: () => import('./home.js') },
        feed: answer('/feed.xml', typed('<feed>ü</feed>', 'application/atom+xml')),
        file: answer('/files/:name', typed(new Uint8Array([0, 255, 128]), 'application/octet-stream')),
        raw: answer('/raw', typed('<p>Raw</p>', 'text/html')),
        moved: answer('/moved', () => Response.redirect('https://example.com/raw')),
        sitemap: answer('/sitemap.xml', typed('<mine/>', 'application/xml')),
      } };`,
    },
  );
  await site.prerender();
  expect(['feed.xml', 'raw.html', 'sitemap.xml'].map(site.read)).toEqual(['<feed>ü</feed>', '<p>Raw</p>', '<mine/>']);
  expect([...readFileSync(join(site.outDir, 'files/a.bin'))]).toEqual([0, 255, 128]);
  expect(site.read('moved.html')).toContain('0; url=/raw');
});

it('gives up on a Response whose body never ends', () => {
  const site = siteWith('export const indexAction = () => new Response(new ReadableStream());');
  return expect(site.prerender({ pageTimeout: 1500 })).rejects.toThrow(/\/ .*more than pageTimeout/);
});
