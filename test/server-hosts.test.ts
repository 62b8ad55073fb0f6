// Runs the samples of docs/server.md as they stand: the Node, Express and Hono servers, and the nginx configs on a real nginx.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { findOnPath, installDebianPackage } from '../scripts/browsers.js';
import { root, samplesIn } from './markdown.js';
import { createProject } from './server-project.js';

const samples = (language) => samplesIn('docs/server.md', language);
const files = {
  ...Object.fromEntries(samples('ts').map(({ file, code }) => [file, code])),
  'vite.config.ts': samplesIn('docs/vite.md', 'ts').find(({ code }) => code.includes('prerender(')).code,
};
const [staticConfig, proxyConfig, prefixConfig] = samples('nginx').map(({ code }) => code);
// Vitest's NODE_ENV would make these development builds.
const env = { ...process.env, NODE_ENV: 'production' };

function findNginx() {
  return findOnPath(['nginx']) ?? (installDebianPackage('nginx-light') ? findOnPath(['nginx']) : undefined);
}
const nginx = findNginx();

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a server for the length of one test, and gives a function that asks it. */
async function run(command, args, port, options) {
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'inherit'], ...options });
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill(), await exited));
  async function get(path, init) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { redirect: 'manual', ...init });
    return { status: response.status, location: response.headers.get('location'), body: await response.text() };
  }
  await vi.waitFor(() => get('/'), { timeout: 60_000, interval: 100 });
  return get;
}

async function runNginx(site, config) {
  // Where nginx's unprivileged workers may read.
  const folder = mkdtempSync(join(tmpdir(), 'nginx-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  chmodSync(folder, 0o755);
  cpSync(site.outDir, join(folder, 'site'), { recursive: true });
  const port = await freePort();
  const server = config.replace('listen 80', `listen 127.0.0.1:${port}`).replace('/var/www/site', join(folder, 'site'));
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${paths.join(' ')} ${server} }`;
  writeFileSync(join(folder, 'nginx.conf'), main);
  return run(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], port);
}

const vite = (site, ...args) =>
  execFileSync(process.execPath, [join(root, 'node_modules/vite/bin/vite.js'), ...args], { cwd: site.root, env });
const page = (status, text) => ({ status, location: null, body: expect.stringContaining(text) });
const scriptOf = (site) => `/${site.files().find((file) => file.endsWith('.js'))}`;

let prerendered;
let plain;
beforeAll(() => {
  prerendered = createProject(files);
  vite(prerendered, 'build');
  plain = createProject({ ...files, 'vite.config.ts': 'export default {};' });
  vite(plain, 'build');
  vite(plain, 'build', '--ssr', 'server.ts', '--outDir', 'server-dist');
});
afterAll(() => [prerendered, plain].forEach((site) => site?.remove()));

async function runNode(site = plain) {
  const port = await freePort();
  const options = { cwd: site.root, env: { ...env, PORT: port } };
  return { port, get: await run(process.execPath, ['server-dist/server.js'], port, options) };
}

it('the plugin leaves the build of a server alone', () => {
  vite(prerendered, 'build', '--ssr', 'server.ts', '--outDir', 'server-dist');
  expect(prerendered.files(join(prerendered.root, 'server-dist'))).toEqual(['server.js']);
});

it('the handler runs on node:http', async () => {
  const { get } = await runNode();
  expect(await get('/blog/9')).toEqual(page(200, '<title>Post 9</title>'));
  expect(await get('/blog/9', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  expect(await get('/blog/9', { method: 'POST', body: new URLSearchParams('a=1') })).toEqual(page(200, 'Post 9'));
  expect(await get('/blog/9', { method: 'POST', body: 'a'.repeat(1024 * 1024 + 1) })).toEqual(page(413, '1048576'));
  expect(await get('/blog/9', { method: 'POST', body: 'a'.repeat(3 * 1024 * 1024) })).toEqual(page(413, '1048576'));
  expect(await get('/blog/9/')).toMatchObject({ status: 308, location: '/blog/9' });
  expect(await get('/blog/nine')).toEqual(page(404, 'Page not found'));
  expect(await get('/api/users')).toEqual(page(404, 'Not found'));
});

describe.each([
  ['Express', 'express-server', 'app.use(express.urlencoded());'],
  ['Hono', 'hono-server', 'app.use(async (c, next) => (await c.req.parseBody(), next()));'],
])('the recipe for %s', (_, entry, bodyParser) => {
  /** Builds the recipe's server with `middleware` ahead of its routes, and runs it beside the browser's files. */
  async function runRecipe(folder, middleware = '') {
    const onError = `onError: ({ code }) => (reported = code), exclude:`;
    const extras = `let reported; app.get('/reported', (c, response) => (c.json ? c : response).json(reported));`;
    const source = files[`${entry}.ts`]
      .replace('exclude:', onError)
      .replace(/const app = .*/, `$& ${extras} ${middleware}`);
    plain.write({ [`${folder}.ts`]: source, 'dist/blog/photo.png': 'Photo', 'dist/.vite/route-stack.json': '{}' });
    vite(plain, 'build', '--ssr', `${folder}.ts`, '--outDir', folder);
    const port = await freePort();
    return run(process.execPath, [`${folder}/${folder}.js`], port, { cwd: plain.root, env: { ...env, PORT: port } });
  }
  const form = () => ({ method: 'POST', body: new URLSearchParams('a=1') });

  it('serves pages, files, forms and the API', async () => {
    const get = await runRecipe(`${entry}-plain`);
    expect(await get('/')).toEqual(page(200, '<h1>Blog</h1>'));
    expect(await get('/blog/9', form())).toEqual(page(200, 'Post 9'));
    expect(await get('/blog/9/')).toMatchObject({ status: 308, location: '/blog/9' });
    expect(await get('/blog')).toEqual(page(404, 'Page not found'));
    expect(await get('/blog/photo.png')).toEqual(page(200, 'Photo'));
    expect(await get(scriptOf(plain))).toEqual(page(200, 'route-outlet'));
    for (const path of ['/gone.png', '/api/none', '/.vite/route-stack.json'])
      expect(await get(path)).toEqual(page(404, 'Not found'));
    const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' };
    expect(await get('/api/echo', json)).toEqual(page(200, '{"a":1}'));
  });

  it('names a body that middleware has read', async () => {
    const get = await runRecipe(`${entry}-parsing`, bodyParser);
    expect((await get('/blog/9', form())).status).toBe(500);
    expect(await get('/reported')).toEqual(page(200, 'body-already-read'));
  });
});

// CI must have it. Elsewhere it is installed where that is possible: on Debian, as root.
describe.runIf(nginx || process.env.CI)('nginx', () => {
  async function expectFilesOnly(get, site) {
    expect(await get(scriptOf(site))).toEqual(page(200, 'route-outlet'));
    for (const path of ['/assets/gone.js', '/gone.png', '/api/users']) expect((await get(path)).status).toBe(404);
  }

  it('serves a prerendered site, and the shell for other pages', async () => {
    const get = await runNginx(prerendered, staticConfig);
    expect(await get('/')).toEqual(page(200, '<h1>Blog</h1>'));
    expect(await get('/blog/7?a')).toEqual(page(200, '<h1>Post 7</h1>'));
    expect(await get('/blog/8')).toEqual(page(200, '<h1>Post 8</h1>'));
    for (const path of ['/blog/9', '/blog']) expect(await get(path)).toEqual(page(200, prerendered.read('200.html')));
    await expectFilesOnly(get, prerendered);
  });

  it('gives a true 404 with =404', async () => {
    const get = await runNginx(prerendered, staticConfig.replace('/200.html', '=404'));
    expect(await get('/blog/9')).toEqual(page(404, 'Page not found'));
  });

  it('serves a site under a base', async () => {
    const site = createProject(files);
    onTestFinished(site.remove);
    site.write({ 'vite.config.ts': files['vite.config.ts'].replace('/blog/8', '/shop/blog/8') });
    vite(site, 'build', '--base', '/shop/', '--outDir', 'dist/shop');
    const get = await runNginx(site, staticConfig.replace(/\/(200|404)\.html/g, '/shop$&'));
    expect(await get('/shop/')).toEqual(page(200, '<h1>Blog</h1>'));
    expect(await get('/shop/blog/8')).toEqual(page(200, '<h1>Post 8</h1>'));
    expect(await get('/shop/blog/9')).toEqual(page(200, site.read('shop/200.html')));
    expect(await get('/shop/gone.js')).toEqual(page(404, 'Page not found'));
  });

  it('falls back to index.html with no prerendering', async () => {
    const get = await runNginx(plain, staticConfig.replace('/200.html', '/index.html').replace(/error_page.*/, ''));
    expect(await get('/blog/9')).toEqual(page(200, plain.read('index.html')));
    await expectFilesOnly(get, plain);
  });

  it('removes a prefix in front of the handler', async () => {
    const site = createProject(files);
    onTestFinished(site.remove);
    site.write({
      'vite.config.ts': `export default { base: '/application/' };`,
      'server.ts': files['server.ts'].replace('exclude:', `strippedPrefix: '/application', exclude:`),
    });
    vite(site, 'build');
    vite(site, 'build', '--ssr', 'server.ts', '--outDir', 'server-dist');
    const get = await runNginx(site, prefixConfig.replace('3000', (await runNode(site)).port));
    expect(await get('/application/')).toEqual(page(200, 'href="/application/blog/7"'));
    expect(await get('/application/blog/9')).toEqual(page(200, `src="/application${scriptOf(site)}"`));
    expect(await get('/application/blog/9/')).toMatchObject({ status: 308, location: '/application/blog/9' });
    expect(await get('/application/blog/nine')).toEqual(page(404, 'Page not found'));
    expect(await get(`/application${scriptOf(site)}`)).toEqual(page(200, 'route-outlet'));
  });

  it('stands in front of the handler', async () => {
    const get = await runNginx(plain, proxyConfig.replace('3000', (await runNode()).port));
    expect(await get('/')).toEqual(page(200, '<h1>Blog</h1>'));
    expect(await get('/blog/9/')).toMatchObject({ status: 308, location: '/blog/9' });
    await expectFilesOnly(get, plain);
  });
});
