// Uses the package as a user gets it: packed, installed into an empty project, and run in a browser.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../scripts/browsers.js';
import { root, samplesIn } from './markdown.js';

const scratch = mkdtempSync(join(tmpdir(), 'lit-route-stack-'));
const project = join(scratch, 'project');
const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
const pinned = (name) => `${name}@${packages[`node_modules/${name}`].version}`;
// Vitest sets NODE_ENV to "test", which would make Vite pick the development build.
const env = { ...process.env, NODE_ENV: undefined };
let tarball;
let browser;

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function write(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

function createProject(folder, ...dependencies) {
  write(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...dependencies);
}

/** Serves a folder as a plain static host would, with one page for every URL that is no file, and opens it. */
async function visit(folder, fallback, path) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const file = join(folder, extname(url) ? url : fallback);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': file.endsWith('.js') ? 'text/javascript' : 'text/html' });
    response.end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(() => page.close().then(() => server.close()));
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  return { page, requests, errors };
}

const expectTitle = (page, title) => expect.poll(() => page.title(), { timeout: 15_000 }).toBe(title);

beforeAll(async () => {
  // Packing runs `prepare`, which would empty dist/ under the other tests. So it is done in a copy.
  const copy = join(scratch, 'built');
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  cpSync(root, copy, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.git|\.scratch|test-results)$/.test(path),
  });
  write(copy, { 'package.json': JSON.stringify(manifest) });
  tarball = join(scratch, run(copy, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
  createProject(project, tarball, ...['lit', 'vite', 'typescript'].map(pinned));
  browser = await chromium.launch(chromiumOptions());
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

test('publint and are-the-types-wrong find nothing', () => {
  expect(run(root, 'npx', 'publint', 'run', tarball, '--strict')).toContain('All good');
  expect(run(root, 'npx', 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')).toContain('🟢 (ESM)');
});

test('the tarball has source maps with their sources, and no tests', () => {
  const installed = join(project, 'node_modules/lit-route-stack');
  const map = JSON.parse(readFileSync(join(installed, 'dist/production/view/helpers/url.js.map'), 'utf8'));
  expect(map.sourcesContent[0]).toContain('export const url');
  expect(run(scratch, 'tar', '-tzf', tarball)).not.toMatch(/\.test\.|demo\//);
});

test("the README's example type-checks, builds and runs in an empty Vite project", async () => {
  const samples = [...samplesIn('README.md', 'ts'), ...samplesIn('README.md', 'html')];
  write(project, Object.fromEntries(samples.map(({ file, code }) => [file, code])));
  // With no skipLibCheck: our declarations must stand on their own, without the optional peers.
  const compilerOptions = { strict: true, noEmit: true, declaration: true, module: 'preserve', types: [] };
  write(project, {
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    // A project that emits declarations must be able to name the types that its exports infer.
    'src/inferred.ts': `import { defineModule, defineRoutes, hashHistory, pairs, viewTransition, type Context } from 'lit-route-stack';
      export const action = (context: Context) => (context.state ? context.redirect('/') : context.forward('home'));
      export const routes = defineRoutes({ all: { path: pairs(), load: ({ params }) => params, layout: (content) => content } });
      export const pages = defineRoutes({ user: { path: '/:id', element: 'user-page', props: ({ params }) => params } });
      export const config = { history: hashHistory(), transition: viewTransition, modules: [defineModule({ name: 'a' })] };`,
  });
  run(project, 'npx', 'tsc');
  // The README's second step moves a page to a controller.
  const [removed, added] = samplesIn('README.md', 'diff')[0]
    .code.split('\n')
    .map((line) => line.slice(1));
  write(project, { 'src/main.ts': samples.find(({ file }) => file === 'src/main.ts').code.replace(removed, added) });
  run(project, 'npx', 'tsc');
  run(project, 'npx', 'vite', 'build');

  const { page, requests, errors } = await visit(join(project, 'dist'), 'index.html', '/');
  const blogChunks = () => requests.filter((url) => url.startsWith('/assets/blog-'));
  await expectTitle(page, 'My site');
  expect(blogChunks()).toEqual([]);

  await page.getByRole('link', { name: 'First post' }).click();
  await expectTitle(page, 'Post 1 - My site');
  expect(new URL(page.url()).pathname).toBe('/blog/1');
  expect(await page.locator('meta[name=description]').getAttribute('content')).toBe('All about post 1');
  expect(await page.locator('link[rel=canonical]').getAttribute('href')).toBe(page.url());
  expect(blogChunks()).toHaveLength(1);

  await page.goBack();
  await expectTitle(page, 'My site');
  expect(await page.locator('meta[name=description], link[rel=canonical]').count()).toBe(0);
  expect(requests.filter((url) => !extname(url))).toEqual(['/']);
  expect(errors).toEqual([]);
});

test("the docs' import map works with no bundler", async () => {
  const { code } = samplesIn('docs/setup.md', 'html').find(({ code }) => code.includes('importmap'));
  write(project, { 'no-bundler.html': code });
  const { page, errors } = await visit(project, 'no-bundler.html', '/hello/Ada');
  await expectTitle(page, 'Hello, Ada');
  await page.getByRole('link').click();
  await expectTitle(page, 'Hello, world');
  expect(errors).toEqual([]);
});

test("the README's first command installs the package from a clone", () => {
  const repository = join(scratch, 'lit-route-stack');
  for (const path of ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json', '.gitignore']) {
    cpSync(join(root, path), join(repository, path), { recursive: true });
  }
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Snapshot');

  const folder = join(scratch, 'from-git');
  const [command] = samplesIn('README.md', 'sh')[0].code.split('\n');
  write(folder, {
    'package.json': '{ "private": true, "type": "module" }',
    '.npmrc': 'prefer-offline=true\naudit=false',
  });
  run(folder, 'sh', '-c', command);
  const program = `import { TreeRouteStack } from 'lit-route-stack';
    console.log(new TreeRouteStack({ post: { path: '/post/:id' } }).assemble('post', { id: 7 }));`;
  expect(run(folder, process.execPath, '--input-type=module', '--eval', program)).toBe('/post/7\n');
});
