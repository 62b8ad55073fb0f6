// A prerendered page must name the same files, in the same way, as the build for the browser does.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { elementsOf } from './server-app.js';
import { createProject } from './server-project.js';

const svg = (id) => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`;

async function prerendered(vite, markup = '') {
  const site = createProject({
    'config.js': `export const config = {
      routes: { home: { path: '/', defaults: { controller: 'home' } } },
      controllers: { home: () => import('./pages/home.js') } };`,
    'pages/home.js': `import { css, html, LitElement } from 'lit';
      import a from './a.svg';
      import './home.css';
      customElements.define('my-card', class extends LitElement { static styles = css\`p { margin: 0 }\` });
      const icon = (name) => new URL(\`./icons/\${name}.svg\`, import.meta.url).href;
      export const indexAction = ({ params }) => () => html\`<my-card></my-card><img src=\${a}>
        <img src=\${new URL('b.svg#part', import.meta.url).href}><img src=\${icon(params.controller)}>${markup}\`;`,
    'pages/home.css': 'img { border: 0 }',
    'pages/a.svg': svg('a'),
    'pages/b.svg': svg('b'),
    'pages/icons/home.svg': svg('c'),
  });
  onTestFinished(site.remove);
  await site.prerender({}, { ...vite, build: { assetsInlineLimit: 0, ...vite.build } });
  const html = site.read('index.html');
  const all = (wanted) => elementsOf(html).filter(({ tag }) => tag === wanted);
  return { site, html, images: all('img').map(({ src }) => src), links: all('link') };
}

it('gives new URL(…, import.meta.url) the built file, and follows environments and html.cspNonce', async () => {
  const environments = {
    client: { define: { GREETING: '"Hello"' }, build: { assetsDir: 'static' } },
    ssr: { build: { outDir: 'my-server', rolldownOptions: { input: 'my-server.js' } } },
  };
  const { site, html, images, links } = await prerendered({ environments, html: { cspNonce: 'abc' } }, '${GREETING}');
  const file = (name) => site.files().find((each) => RegExp(`^static/${name}-.*svg$`).test(each));
  expect(images).toEqual([
    `/${file('a')}`,
    `https://example.com/${file('b')}#part`,
    `https://example.com/${file('home')}`,
  ]);
  expect(html).toContain('Hello');
  expect(existsSync(join(site.root, 'my-server'))).toBe(false);
  expect(links.map(({ rel, nonce }) => `${rel} ${nonce}`)).toEqual(['modulepreload abc', 'stylesheet abc']);
  expect(html).toMatch(/shadowrootmode="open"><style nonce="abc">/);
});

it('follows renderBuiltUrl, and preloads nothing when modulePreload is off', async () => {
  const renderBuiltUrl = (file, { hostType }) =>
    hostType === 'js' ? { runtime: `window.toCdn(${JSON.stringify(file)})` } : `https://cdn.example/${file}`;
  const { images, links } = await prerendered({ experimental: { renderBuiltUrl }, build: { modulePreload: false } });
  expect(links.map(({ rel }) => rel)).toEqual(['stylesheet']);
  expect([...images, links[0].href]).toEqual(Array(4).fill(expect.stringMatching(/^https:\/\/cdn\.example\/assets\//)));
});

it("lets modulePreload's resolveDependencies choose", async () => {
  const resolveDependencies = (_file, files) => files.filter((file) => !file.includes('home-'));
  const { links } = await prerendered({ build: { modulePreload: { resolveDependencies } } });
  expect(links.map(({ rel }) => rel)).toEqual(['stylesheet']);
});

it('publishes no path of this machine', () =>
  expect(prerendered({}, '<img src=${new URL(params.controller, import.meta.url).href}>')).rejects.toThrow(
    /\/ .*holds a file: URL of this machine.*import\.meta\.url/s,
  ));
