// Follows docs/tutorial.md as a reader does: it saves each step's samples into a new project, then uses the app.
import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect as expectInPage } from '@playwright/test';
import ts from 'typescript';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../scripts/browsers.js';
import { readPage, root, samplesIn } from './markdown.js';
import { typeErrors } from './type-check.js';

const TUTORIAL = 'docs/tutorial.md';
const eventually = expectInPage.configure({ timeout: 30_000 });
// Vitest sets NODE_ENV to "test", which would make Vite pick the development build.
const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' };
let project;

const node = (script, ...args) =>
  execFileSync(process.execPath, [join(root, script), ...args], { cwd: project, env, encoding: 'utf8' });

/** The files that a step tells the reader to save. JSON has no comments, so the sentence before it names its file. */
function filesOf(step) {
  const code = [...step.matchAll(/^```ts\n(\/\/ (\S+)\n[^]*?)^```/gm)].map(([, text, file]) => [file, text]);
  const data = [...step.matchAll(/`(\S+)`:\n\n```json\n([^]*?)^```/gm)].map(([, file, text]) => [file, text]);
  return [...code, ...data];
}

function compile() {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { ...config, include: ['src', 'test'] },
    ts.sys,
    project,
  );
  return typeErrors(fileNames, options);
}

const errorsByStep = {};

beforeAll(() => {
  mkdirSync(join(root, '.scratch'), { recursive: true });
  project = mkdtempSync(join(root, '.scratch/tutorial-'));
  node('dist/production/cli/main.js', 'create', '.');
  // Without these, the project uses this repository's kit and packages. starter.test.ts tests the install.
  for (const name of ['package.json', 'vendor']) rmSync(join(project, name), { recursive: true });
  execSync(samplesIn(TUTORIAL, 'sh').find(({ code }) => code.startsWith('rm ')).code, { cwd: project });

  for (const step of readPage(TUTORIAL).split(/^## /m)) {
    const files = filesOf(step);
    for (const [file, text] of files) writeFileSync(join(project, file), text);
    if (files.length) errorsByStep[step.split('\n')[0]] = compile();
  }
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

test('the project compiles after each step', () => {
  expect(samplesIn(TUTORIAL, 'ts').filter(({ file }) => file.startsWith('sample-'))).toEqual([]);
  expect(Object.keys(errorsByStep)).toHaveLength(7);
  expect(Object.entries(errorsByStep).filter(([, errors]) => errors.length)).toEqual([]);
});

test("the reader's own test passes", () => {
  expect(node('node_modules/vitest/vitest.mjs', 'run', '--root', project)).toMatch(/Tests +1 passed/);
});

test('the finished app does what the tutorial says', async () => {
  node('node_modules/vite/bin/vite.js', 'build');
  const server = await preview({ root: project, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const browser = await chromium.launch(chromiumOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0] });
  const errors = [];
  const requests = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => requests.push(request));
  const link = (name) => page.getByRole('link', { name, exact: true });
  const button = page.getByRole('button');
  const heading = page.getByRole('heading', { level: 1 });

  await page.goto('/');
  await eventually(heading).toHaveText('Welcome to the club');
  expect(requests.map((request) => request.url()).join()).not.toMatch(/member-page|books/);

  await link('Ada').click();
  await eventually(page.getByText('Ada joined last spring.')).toBeVisible();
  await button.click();
  await link('Shelf').click();
  await eventually(page.getByText('Nothing is on this shelf yet.')).toBeVisible();
  await eventually(link('Shelf')).toHaveClass('active');
  await eventually(link('About')).not.toHaveClass('active');
  await eventually(button).toHaveText('Following');
  await link('Grace').click();
  await eventually(heading).toHaveText('Grace');
  await eventually(button).toHaveText('Follow');

  await link('Books').click();
  await link('Frankenstein').click();
  await eventually(page).toHaveTitle('Frankenstein · Book club');
  await eventually(page.locator('meta[name=description]')).toHaveAttribute('content', 'Frankenstein, by Mary Shelley');
  await page.goBack();
  await eventually(page).toHaveTitle('Books · Book club');
  await eventually(page.locator('meta[name=description]')).toHaveCount(0);

  await link('Book club').click();
  await link('Suggest a book').click();
  await button.click();
  await eventually(page.locator('.field-error').first()).toHaveText('Enter a title');
  await page.getByLabel('Title').fill('Persuasion');
  await button.click();
  await eventually(page.getByRole('listitem')).toHaveText(['Persuasion']);
  await eventually(page.getByLabel('Title')).toHaveValue('');
  expect(requests.filter((request) => request.isNavigationRequest())).toHaveLength(1);

  await page.goto('/books/1');
  await eventually(page).toHaveTitle('Middlemarch · Book club');
  for (const path of ['/books/abc', '/books/99']) {
    await page.goto(path);
    await eventually(heading).toHaveText(/not found/i);
  }
  expect(errors).toEqual([]);
});
