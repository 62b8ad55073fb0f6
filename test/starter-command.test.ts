// The command's answers to each kind of input. starter.test.ts runs the projects that it makes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findKitSource } from '../dist/production/cli/kit-source.js';
import { nextSteps } from '../dist/production/cli/next-steps.js';
import { packageNameFor } from '../dist/production/cli/project-files.js';
import { templates } from '../dist/production/cli/templates.js';
import { root } from './markdown.js';

let cwd;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'lit-route-stack-command-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

const command = (...args) =>
  spawnSync(process.execPath, [join(root, 'dist/production/cli/main.js'), ...args], { cwd, encoding: 'utf8' });

test.each([
  [['make', 'app'], 'There is no command "make"'],
  [['-t', 'spa'], 'The command is missing'],
  [['create'], 'Name the folder to create'],
  [['create', ''], "The folder's name is empty"],
  [['create', 'app', '--template'], '--template needs a name. Choose one of: spa, prerendered, server'],
  [['create', 'app', '--template', 'shared'], 'No template is named "shared"'],
  [['create', 'app', '--force'], 'There is no option --force'],
  [['create', 'app', 'server'], 'write --template server'],
  [['create', 'my', 'app'], 'Put quotes around'],
  [['create', `new/${'a'.repeat(300)}`], 'Could not create'],
])('refuses %j', (args, message) => {
  const { status, stderr } = command(...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
  expect(readdirSync(cwd)).toEqual([]);
});

test('gives help and its version', () => {
  expect(command('create', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Templates:') });
  expect(command('--version').stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test('overwrites nothing', () => {
  writeFileSync(join(cwd, 'index.html'), 'mine');
  symlinkSync(join(cwd, 'nowhere'), join(cwd, 'link'));
  expect(command('create', '.').stderr).toContain('"." is not empty: it holds index.html, link.');
  expect(command('create', 'missing/..').stderr).toContain('is not empty');
  expect(command('create', 'index.html').stderr).toContain('is not a folder');
  expect(command('create', 'link').stderr).toContain('is not a folder');
  expect(command('create', 'index.html/app').stderr).toContain('Could not create');
  expect(readdirSync(cwd).sort()).toEqual(['index.html', 'link']);
  expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toBe('mine');
});

test('fills the current folder if it is empty', () => {
  expect(command('create', '.').stdout).toContain('Next:\n  npm install');
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['.gitignore', 'README.md', 'package.json', 'src']));
});

test('quotes a folder for the shell', () => {
  expect(nextSteps("Ann's $app", templates[0], { spec: '1' })).toContain(`cd 'Ann'\\''s $app'`);
});

test.each([
  ['apps/My Café!', 'my-cafe'],
  ['.hidden', 'hidden'],
  ['日本', 'my-app'],
  ['lit-route-stack', 'my-app'],
])('the folder %s is the package %s', (folder, name) => expect(packageNameFor(folder)).toBe(name));

test('the kit has a version for each dependency of a template', () => {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = templates.flatMap((template) => [...template.dependencies, ...template.devDependencies]);
  expect(names.filter((name) => !devDependencies[name])).toEqual([]);
});

function sourceWhenInstalledAs(spec, path = 'node_modules/lit-route-stack') {
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ devDependencies: { 'lit-route-stack': spec } }));
  return findKitSource(join(cwd, path));
}

test.each(['^0.1.0', 'github:ann/kit#v1', 'git+ssh://git@example.com/kit.git', 'https://example.com/kit.tgz'])(
  'depends on %s as it was written',
  (spec) => expect(sourceWhenInstalledAs(spec)).toEqual({ spec }),
);

test.each(['file:gone.tgz', 'file:../kit', 'workspace:*'])('copies a kit that was installed as %s', (spec) => {
  expect(sourceWhenInstalledAs(spec).isCopy).toBe(true);
});

test("makes a tarball's path absolute, in pnpm's layout too", () => {
  mkdirSync(join(cwd, 'packs'));
  writeFileSync(join(cwd, 'packs/kit.tgz'), '');
  const source = sourceWhenInstalledAs('file:packs/kit.tgz', 'node_modules/.pnpm/kit/node_modules/lit-route-stack');
  expect(source).toEqual({ spec: `file:${join(cwd, 'packs/kit.tgz')}` });
});

test("leaves out a URL's credentials", () => {
  const source = sourceWhenInstalledAs('git+https://ann:made-up@example.com/kit.git');
  expect(source).toEqual({ spec: 'git+https://example.com/kit.git', hadCredentials: true });
});
