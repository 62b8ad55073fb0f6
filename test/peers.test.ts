// Installs the package beside the real packages at each end of its peer ranges, and builds with both plugins.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from './markdown.js';
import { shopFiles } from './shop-project.js';

const scratch = mkdtempSync(join(tmpdir(), 'lit-route-stack-peers-'));
const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const lowest = (name) => `${name}@${/[\d.]+/.exec(manifest.peerDependencies[name])}`;
// The newest Vite, Lit and renderer are the project's own, which every other test uses.
const setups = {
  'the lowest Vite, Lit, parse5 and renderer': ['vite', 'lit', 'parse5', '@lit-labs/ssr'].map(lowest),
  'Vite 7 and parse5 8': ['vite@7.3.8', 'parse5@8.1.1', 'lit@3.3.3', '@lit-labs/ssr@4.1.0'],
  'the first Vite 8, with no renderer': ['vite@8.0.0', 'lit@3.3.3'],
};

const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env: { ...process.env, NODE_ENV: undefined } });

function write(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

beforeAll(() => {
  cpSync(join(root, 'dist/production'), join(scratch, 'kit/dist/production'), { recursive: true });
  write(scratch, { 'kit/package.json': JSON.stringify(manifest) });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.concurrent.each(Object.entries(setups))('%s', async (_name, packages) => {
  const folder = mkdtempSync(join(scratch, 'app-'));
  const read = (file) => readFileSync(join(folder, 'dist', file), 'utf8');
  write(folder, {
    ...shopFiles,
    'package.json': '{ "private": true, "type": "module" }',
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
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--install-links', '--ignore-scripts'];
  await run(folder, 'npm', 'install', ...flags, join(scratch, 'kit'), ...packages);
  const build = (...args) => run(folder, process.execPath, 'node_modules/vite/bin/vite.js', 'build', ...args);

  if (packages.some((name) => name.startsWith('parse5'))) {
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
