// Installs the package beside the real packages at each end of its peer ranges, builds with both plugins,
// and runs an app on the lowest version of each.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { chromium, expect as expectOnPage } from '@playwright/test';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumOptions } from '../scripts/browsers.js';
import { root } from './markdown.js';
import { peersApp } from './peers-app.js';
import { shopFiles } from './shop-project.js';

const scratch = mkdtempSync(join(tmpdir(), 'lit-route-stack-peers-'));
const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const lowest = (...names) =>
  Object.fromEntries(names.map((name) => [name, /[\d.]+/.exec(manifest.peerDependencies[name])[0]]));
// `lit` is a thin wrapper, whose ranges would bring the newest of the packages that hold its code.
const lowestLit = { ...lowest('lit'), 'lit-html': '3.1.0', 'lit-element': '4.0.0', '@lit/reactive-element': '2.0.0' };
// The lowest renderer asks for a slightly later Lit.
const lowestOfAll = {
  ...lowest(...Object.keys(manifest.peerDependencies)),
  lit: '3.1.2',
  'lit-html': '3.1.2',
  'lit-element': '4.0.4',
  '@lit/reactive-element': '2.0.4',
  '@lit-labs/ssr-dom-shim': '1.6.0',
};
// The newest Vite, Lit and renderer are the project's own, which every other test uses.
const setups = {
  'the lowest version of every peer': lowestOfAll,
  'Vite 7 and parse5 8': { vite: '7.3.8', parse5: '8.1.1', lit: '3.3.3', '@lit-labs/ssr': '4.1.0' },
  'the first Vite 8, with no renderer': { vite: '8.0.0', lit: '3.3.3' },
};
const VITE = 'node_modules/vite/bin/vite.js';

const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env: { ...process.env, NODE_ENV: undefined } });

function write(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

beforeAll(() => {
  for (const build of ['dist/production', 'dist/development'])
    cpSync(join(root, build), join(scratch, 'kit', build), { recursive: true });
  write(scratch, { 'kit/package.json': JSON.stringify(manifest) });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Installs the kit and exactly these versions in a new folder. */
async function install(versions) {
  const folder = mkdtempSync(join(scratch, 'app-'));
  const dependencies = { ...versions, [manifest.name]: `file:${join(scratch, 'kit')}` };
  write(folder, { 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }) });
  await run(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--install-links',
    '--ignore-scripts',
  );
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  for (const [name, version] of Object.entries(versions)) {
    const copies = Object.entries(packages).filter(([path]) => path.endsWith(`node_modules/${name}`));
    // The renderer may bring a parse5 of its own, which the kit does not use.
    const used = name === 'parse5' ? [packages[`node_modules/${name}`]] : copies.map(([, copy]) => copy);
    expect(
      used.map((copy) => copy.version),
      name,
    ).toEqual([version]);
  }
  return folder;
}

/** Runs `vite dev` or `vite preview`, and gives `use` a page of it. */
async function withPage(folder, command, use) {
  const args = [VITE, command, '--host', '127.0.0.1', '--port', '0'];
  const vite = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, NODE_ENV: undefined, VITEST: undefined },
  });
  const exited = once(vite, 'exit');
  let output = '';
  for (const stream of [vite.stdout, vite.stderr]) stream.on('data', (chunk) => (output += chunk));
  const origin = () => /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(output))?.[0];
  const browser = await chromium.launch(chromiumOptions());
  try {
    await expect.poll(() => origin() ?? output, { timeout: 60_000 }).toMatch(/^http:/);
    const page = await browser.newPage();
    await page.goto(origin(), { timeout: 90_000 });
    await use(page, (selector, text) => expectOnPage(page.locator(selector)).toContainText(text, { timeout: 60_000 }));
  } finally {
    await browser.close();
    vite.kill();
    await exited;
  }
}

test.concurrent.each(Object.entries(setups))('builds with %s', async (_name, versions) => {
  const folder = await install(versions);
  const read = (file) => readFileSync(join(folder, 'dist', file), 'utf8');
  write(folder, {
    ...shopFiles,
    'index.html':
      '<!doctype html><head><script type="module" src="/main.js"></script></head><route-outlet></route-outlet>',
    'frame.js': `import { html } from 'lit';
      export default (content) => html\`<img src=\${new URL('./logo.png', import.meta.url).href}>\${content}\`;`,
    'logo.png': 'x'.repeat(5000),
    'vite.config.js': `import { prerender, routeStack } from 'lit-route-stack/vite';
      const config = './config.js';
      export default ({ mode }) => ({
        plugins: [routeStack({ config }), mode !== 'shell' && prerender({ config, origin: 'https://example.com', urls: ['/items/a'] })],
      });`,
  });
  const build = (...args) => run(folder, process.execPath, VITE, 'build', ...args);

  if (versions.parse5) {
    await build();
    expect(read('200.html')).toMatch(/data-route-chunks.*"item-[\w-]+\.js"/s);
    const page = read('items/a.html');
    expect(page.replace(/<!--.*?-->/g, '')).toMatch(
      /src="https:\/\/example.com\/assets\/logo-[\w-]+\.png".*<h1>a costs 7/,
    );
    expect(page).toMatch(/modulepreload[^>]*frame-.*stylesheet[^>]*item-/);
  } else {
    await expect(build()).rejects.toThrow('prerender() needs @lit-labs/ssr. Run: npm install');
    await build('--mode', 'shell');
    expect(read('index.html')).toMatch(/data-route-chunks.*"item-[\w-]+\.js"/s);
  }
});

test.each([
  ['the lowest Lit', { ...lowestLit, ...lowest('vite', '@tanstack/query-core', 'history') }, false],
  ['the lowest version of every peer, hydrated', lowestOfAll, true],
])('an app runs on %s', async (_name, versions, isHydrated) => {
  const folder = await install(versions);
  write(folder, peersApp(isHydrated));
  await run(folder, process.execPath, VITE, 'build');
  await withPage(folder, 'preview', async (page, shows) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.evaluate(() => window.started.then(() => {}));
    await shows('h1', /^Count 0 from .* in 1970$/);
    expect(await page.evaluate(() => window.served === document.querySelector('h1'))).toBe(isHydrated);
    await page.click('button');
    await shows('h1', 'Count 1 from the browser');
    await page.click('a');
    await shows('h2', 'ann');
    await shows('user-page', 'Posts');
    await page.goBack();
    await shows('h1', 'Count 1');
    expect([await page.title(), errors]).toEqual(['Home', []]);
  });
  if (!isHydrated) return;

  await withPage(folder, 'dev', async (page, shows) => {
    await shows('h1', 'Count 0 from the server');
    // Vite may load the page again when it has bundled the dependencies, so each attempt starts anew.
    let saves = 0;
    await expectOnPage(async () => {
      await page.waitForFunction(() => window.started?.then(() => (window.isSamePage = true)));
      write(folder, { 'home.js': peersApp(true)['home.js'].replace('<h1>Count', `<h1>Save ${++saves}`) });
      await expectOnPage(page.locator('h1')).toContainText(`Save ${saves}`);
      expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    }).toPass({ timeout: 60_000 });
  });
});
