// Uses the starter as a newcomer does: from the packed kit, through npx, to a running app in a browser.
import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium, expect as expectInPage } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../scripts/browsers.js';
import { root } from './markdown.js';

const scratch = mkdtempSync(join(tmpdir(), 'lit-route-stack-starter-'));
const kit = join(scratch, 'kit');
const eventually = expectInPage.configure({ timeout: 60_000 });
// What Vitest and `npm test` put in the environment would change how Vite and npm behave in the new project.
const isOurs = ([name]) =>
  /^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|FORCE_COLOR$|npm_config_local)/.test(name);
const env = { ...Object.fromEntries(Object.entries(process.env).filter((entry) => !isOurs(entry))), NO_COLOR: '1' };
let tarball;
let browser;

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

// The command needs no peers, so npx fetches nothing, and can have a cache that goes when the test ends.
const npx = (...args) => run(scratch, 'npx', '--yes', '--legacy-peer-deps', `--cache=${scratch}/npx`, ...args);
const install = (project) => run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
const kitSpecOf = (project) =>
  JSON.parse(readFileSync(join(project, 'package.json'), 'utf8')).dependencies['lit-route-stack'];

/** Runs one of a project's servers until the test ends, and gives the address that it prints. */
function serve(project, script) {
  const flags = script === 'start' ? [] : ['--', '--host', '127.0.0.1', '--port', '0'];
  // npm passes no signal on to the server, so both get a process group of their own.
  const server = spawn('npm', ['run', script, ...flags], { cwd: project, env: { ...env, PORT: '0' }, detached: true });
  onTestFinished(() => void (server.exitCode === null && process.kill(-server.pid)));
  return new Promise((resolve, reject) => {
    let output = '';
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => {
      output += text;
      const address = /(http:\/\/127\.0\.0\.1:\d+)[/\n]/.exec(output)?.[1];
      if (address) resolve(address);
    });
    server.on('exit', () => reject(new Error(`npm run ${script} has ended:\n${output}`)));
  });
}

/** Visits every page, and gives the paths that the browser has asked the server for. */
async function clickThrough(origin) {
  const page = await browser.newPage();
  const complaints = [];
  const requests = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isComplaint = ['warning', 'error'].includes(message.type()) && !message.text().includes('Lit is in dev mode');
    if (isComplaint) complaints.push(message.text());
  });
  page.on('request', (request) => {
    if (['document', 'fetch'].includes(request.resourceType())) requests.push(new URL(request.url()).pathname);
  });
  const click = (name) => page.getByRole('link', { name, exact: true }).click();

  await page.goto(`${origin}/counter`);
  // A server's button is there before the app is, and does nothing until then.
  await eventually(async () => {
    await page.getByRole('button').click();
    await expectInPage(page.getByRole('button')).not.toHaveText('Count: 0', { timeout: 500 });
  }).toPass({ timeout: 60_000 });
  await click('Home');
  await eventually(page).toHaveTitle('Home · My app');
  await click('Read the posts');
  await click('Links are typed');
  await eventually(page).toHaveTitle('Links are typed · My app');
  await eventually(page.getByRole('heading')).toBeFocused();
  await page.close();
  expect(complaints).toEqual([]);
  return requests;
}

beforeAll(async () => {
  // Packing runs `prepare`, which would empty dist/ under the other tests. So a copy without scripts is packed.
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const folder of ['dist', 'templates']) cpSync(join(root, folder), join(kit, folder), { recursive: true });
  writeFileSync(join(kit, 'package.json'), JSON.stringify(manifest));
  tarball = join(scratch, (await run(kit, 'npm', 'pack', '--silent', '--pack-destination', scratch)).trim());
  browser = await chromium.launch(chromiumOptions());
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

async function installTestAndBuild(project) {
  await install(project);
  expect(await run(project, 'npm', 'test')).toMatch(/Tests +3 passed/);
  await run(project, 'npm', 'run', 'build');
}

const htmlAt = async (url) => (await (await fetch(url)).text()).replace(/<!--.*?-->/g, '');

test('the default template, through npx with a git URL', async () => {
  // This repository holds the built kit. That npm can build the kit from its source is tested in package.test.ts.
  const git = (...args) => run(kit, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  const gitUrl = `git+${pathToFileURL(kit)}`;
  expect(await npx(gitUrl, 'create', 'spa-app')).toContain('cd spa-app\n  npm install\n  npm run dev');

  const project = join(scratch, 'spa-app');
  expect(kitSpecOf(project)).toBe(gitUrl);
  await installTestAndBuild(project);
  expect(await clickThrough(await serve(project, 'preview'))).toEqual(['/counter']);
});

test('the prerendered template, from a global install, which leaves no record of its source', async () => {
  const prefix = join(scratch, 'global');
  mkdirSync(prefix);
  await run(scratch, 'npm', 'install', '--global', '--prefix', prefix, '--legacy-peer-deps', '--no-audit', tarball);
  await run(scratch, join(prefix, 'bin/lit-route-stack'), 'create', 'static site', '--template', 'prerendered');

  const project = join(scratch, 'static site');
  expect(kitSpecOf(project)).toBe('file:vendor/lit-route-stack');
  await installTestAndBuild(project);
  const origin = await serve(project, 'preview');
  expect(await htmlAt(`${origin}/posts/typed-links`)).toContain('<h1>Links are typed</h1>');
  expect(await clickThrough(origin)).toEqual(['/counter']);
});

test('the server template, through npx with the tarball', async () => {
  await npx(`--package=${tarball}`, 'lit-route-stack', 'create', 'server-app', '--template=server');
  const project = join(scratch, 'server-app');
  expect(kitSpecOf(project)).toBe(`file:${tarball}`);
  await installTestAndBuild(project);

  const assets = join(project, 'dist/assets');
  const published = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'));
  expect(published.join()).not.toContain('Links are typed');

  async function checkServer(origin) {
    expect(await htmlAt(`${origin}/`)).toContain('<h1>Your app is running</h1>');
    expect(await htmlAt(`${origin}/posts/typed-links`)).toContain('<h1>Links are typed</h1>');
    expect((await fetch(`${origin}/posts/nothing`)).status).toBe(404);
    expect(await clickThrough(origin)).toEqual(['/counter', '/api/posts']);
  }
  await checkServer(await serve(project, 'dev'));

  await run(project, 'npm', 'prune', '--omit=dev', '--prefer-offline', '--no-audit');
  const origin = await serve(project, 'start');
  await checkServer(origin);
  expect((await fetch(`${origin}/.vite/route-stack.json`)).status).toBe(404);
});
