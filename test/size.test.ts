import { expect, test } from 'vitest';
import { catalogue } from '../dist/development/diagnostics/catalogue.js';
import { bundle, programs } from '../scripts/bundle-size.js';

test('TreeRouteStack alone is at most 5 kB', async () => {
  expect((await bundle(programs.stack)).bytes).toBeLessThanOrEqual(5000);
});

// It should be smaller than TanStack Router's 27.6 kB, and is not. Lower this ceiling whenever the app shrinks.
test('the basic app, with history and both elements, does not grow past 32.15 kB', async () => {
  const { bytes, code, modules } = await bundle(programs.app);
  expect(code).toContain('route-link');
  expect(modules).toContainEqual(expect.stringContaining('history/entries'));
  expect(bytes).toBeLessThanOrEqual(32_150);
});

test('what an app does not import costs it nothing', async () => {
  const optional = [
    ...['view/base-path', 'view/cdn', 'view/cycle', 'view/head-script', 'view/head-style', 'view/helper'],
    ...['view/hreflang', 'view/placeholder', 'view/root-attributes', 'view/server-url', 'view/translate', 'head/style'],
    ...['dispatch/controllers-from', 'dispatch/define-module', 'dispatch/log-navigations', 'browser/progress-bar'],
    ...['view/pagination-control', 'view/web-link', 'head/web-link'],
    ...['browser/keep-alive', 'browser/region', 'browser/dialogs', 'browser/overlay', 'browser/page-places'],
    ...['browser/current-app', 'browser/pending', 'browser/view-transition', 'routing/pairs', 'routing/regex'],
  ];
  // A file may be at any depth of its folder.
  const isIn = (modules, file) => modules.some((id) => new RegExp(`/${file.replace('/', '/(.+/)?')}\\.js$`).test(id));
  const bundled = ({ modules }) => optional.filter((file) => isIn(modules, file));
  const everything = Object.keys(await import('lit-route-stack'));
  expect(bundled(await bundle({ 'lit-route-stack': everything }))).toEqual(optional);
  expect(bundled(await bundle(programs.app))).toEqual([]);
});

test('no development text reaches the production build', async () => {
  const specifiers = ['', '/navigation', '/forms', '/laminas', '/url-pattern'].map((path) => `lit-route-stack${path}`);
  const imports = await Promise.all(specifiers.map(async (name) => [name, Object.keys(await import(name))]));
  const { code, modules } = await bundle(Object.fromEntries(imports));
  expect(modules.filter((id) => /\/(check-[\w-]+|callers)\.js$/.test(id))).toEqual([]);
  const texts = [...Object.values(catalogue).flatMap(Object.values), 'Did you mean', '__DEV__'];
  // The one warning that production keeps explains why an action that awaits refresh() was held up.
  expect(code.match(/console\.warn/g)).toHaveLength(1);
  expect(texts.filter((text) => code.includes(text.slice(0, 40)))).toEqual([]);
});

test('the join to the data cache is under 3.5 kB, beside TanStack Query and what any module costs', async () => {
  const app = { 'lit-route-stack': [...programs.app['lit-route-stack'], 'defineModule'] };
  const data = { 'lit-route-stack/data': ['dataCache', 'read', 'readLater'] };
  const [without, joined] = [
    await bundle(app),
    await bundle({ ...app, ...data }, /^(lit|@tanstack\/query-core)(\/|$)/),
  ];
  expect(without.modules.filter((id) => /\/data\/|@tanstack/.test(id))).toEqual([]);
  expect(joined.code).toContain('queryClient');
  expect(joined.bytes - without.bytes).toBeLessThan(3500);
});
