import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createHandler } from 'lit-route-stack/server';
import { routeStack } from 'lit-route-stack/vite';
import { expect, it, onTestFinished } from 'vitest';
import { createLazyRoutes } from './lazy-routes-project.js';
import { elementsOf } from './server-app.js';

const linksIn = (html) =>
  elementsOf(html)
    .filter(({ tag, href }) => tag === 'link' && !/\/(index|rolldown-runtime)-/.test(href))
    .map(({ href }) => href.replace(/.*\/([a-z]+)-[\w-]{8}\./, '$1.'))
    .filter((name) => /^(any|user|posts|docs|api|router|drafts|admin|vault)\./.test(name));
const forRouter = ['docs.js', 'api.js', 'router.js', 'router.css'];

function project(files) {
  const site = createLazyRoutes(files);
  onTestFinished(site.remove);
  return site;
}

it("createHandler links a page's subtrees, parent elements and import, and none behind a refusal", async () => {
  const site = project();
  await site.build({ plugins: [routeStack({ config: './config.js' })] });
  const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' };
  await site.build({ build: { ssr: 'config.js', outDir: 'server', rolldownOptions: { output, external: /^lit/ } } });
  const { config } = await import(pathToFileURL(join(site.root, 'server/config.mjs')).href);
  const shell = site.read('index.html');

  for (const manifest of [undefined, site.read('.vite/route-stack.json')]) {
    const handler = createHandler(config, { shell, manifest });
    const linksAt = async (path) => linksIn(await (await handler(new Request(`http://localhost${path}`))).text());
    expect(await linksAt('/docs/api/router')).toEqual(forRouter);
    expect(await linksAt('/docs/api/router'), 'once the subtrees have loaded').toEqual(forRouter);
    expect(await linksAt('/docs')).toEqual(['docs.js']);
    expect(await linksAt('/users/7/posts')).toEqual(['posts.js', 'user.js']);
    expect(await linksAt('/admin/vault?key')).toEqual(manifest ? ['admin.js', 'vault.js'] : []);
    expect(await linksAt('/admin/vault')).toEqual([]);
  }
});

it('prerenders every subtree, with its chunks, and lists it in the sitemap', async () => {
  const site = project();
  await site.prerender({ urls: ['/users/7/posts'] });
  expect(linksIn(site.read('docs/api/router.html'))).toEqual(forRouter);
  expect(linksIn(site.read('users/7/posts.html'))).toEqual(['posts.js', 'user.js']);
  expect(linksIn(site.read('admin/vault.html'))).toEqual([]);
  expect(linksIn(site.read('index.html'))).toEqual([]);
  expect(site.read('sitemap.xml')).toMatch(/\/docs<.*\/docs\/api\/router</s);
});

it('warns of a subtree that needs a browser, and fails only the pages that are rendered from it', async () => {
  const site = project({ 'api.js': 'document.title; export default {};' });
  await site.build({ logLevel: 'warn', plugins: [routeStack({ config: './config.js' })] });
  expect(site.log.join()).toMatch(/children of "docs\/api" get no head start.*document is not defined/);
  await expect(site.prerender()).rejects.toThrow(/\/docs\/api failed.*document is not defined/);
  await site.prerender({ exclude: ['/docs/api'] });
  expect(site.pages()).toContain('docs.html');
});
