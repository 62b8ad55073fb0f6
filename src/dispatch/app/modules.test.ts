import pino from 'pino';
import { expect, test, vi } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { controller, showing, testApp } from '../../../test/test-app.js';
import { defineModule, helper, logNavigations } from '../../index.js';
import { dispatch } from '../../testing/index.js';

const needing = (name, ...dependencies) => defineModule({ name, dependencies });

test('modules merge and bootstrap in order, dependencies first and the app last', async () => {
  const order = [];
  const part = (name, rest) => ({
    services: { who: () => name },
    onBootstrap: async () => order.push(await name),
    ...rest,
  });
  const { app, text } = testApp({
    modules: [
      defineModule(
        part('blog', {
          name: 'blog',
          dependencies: ['base'],
          routes: { page: { path: '/new', defaults: { controller: 'page' } } },
        }),
      ),
      defineModule(
        part('base', { name: 'base', routes: { page: { path: '/old' } }, controllers: { page: showing('page') } }),
      ),
    ],
    ...part('app'),
  });
  expect(app.url('page')).toBe('/new');
  expect([await text('/new'), await text('/new')]).toEqual(['page', 'page']);
  expect([order, app.service('who')]).toEqual([['base', 'blog', 'app'], 'app']);
});

test("a module adds a child to another's route", async () => {
  const admin = defineModule({
    name: 'admin',
    routes: { admin: { path: '/admin' } },
    controllers: { index: showing('admin') },
  });
  const shop = defineModule({
    name: 'shop',
    routes: { 'admin/shop': { path: '/shop', defaults: { controller: 'index' } } },
    controllers: { index: showing('shop') },
  });
  expect(await testApp({ modules: [admin, shop] }).text('/admin/shop')).toBe('shop');
});

test.each([
  [[needing('a', 'b')], 'Module "a" needs "b"'],
  [[needing('a', 'b'), needing('b', 'c'), needing('c', 'a')], 'a → b → c → a'],
  [[needing('a'), needing('a')], 'Two modules are named "a"'],
  [[{ name: 'plain' }], 'defineModule'],
])('a bad list of modules fails at once, by name: %#', (modules, message) => {
  expect(() => testApp({ modules })).toThrow(message);
});

test('config merges deeply, takes a list, and leaves its sources alone', () => {
  const global = { api: { url: 'global', retries: 3 }, tags: ['a'], since: new Date(0) };
  const { app } = testApp({
    modules: [defineModule({ name: 'm', config: { api: { timeout: 5, url: 'module' } } })],
    config: [global, undefined, { api: { url: 'local' }, tags: ['b'] }, JSON.parse('{"__proto__":{"polluted":1}}')],
  });
  expect(app.config).toMatchObject({ api: { url: 'local', retries: 3, timeout: 5 }, tags: ['b'], since: new Date(0) });
  expect([global.api.url, app.config.polluted, {}.polluted]).toEqual(['global', undefined, undefined]);
});

test('services are lazy and shared, and use one another and the config', () => {
  const http = vi.fn(({ config }) => ({ base: config.base }));
  const { app } = testApp({
    config: { base: '/api' },
    services: { http, posts: ({ service }) => ({ http: service('http') }) },
  });
  expect(http).not.toHaveBeenCalled();
  expect(app.service('posts').http).toBe(app.service('http'));
  expect([app.service('http'), http.mock.calls.length]).toEqual([{ base: '/api' }, 1]);
});

test('a cycle shows its chain, each time, and an unknown name is an error', () => {
  const { app } = testApp({
    services: { a: ({ service }) => service('b'), b: ({ helper }) => helper('c') },
    helpers: { c: ({ service }) => service('a') },
  });
  for (let attempt = 0; attempt < 2; attempt++) {
    expect(() => app.service('a')).toThrow('Cycle: service "a" → service "b" → helper "c" → service "a"');
  }
  expect(() => app.service('constructor')).toThrow('Unknown service "constructor"');
});

test('a custom helper is made once, from config, services and helpers, and a later module overrides it', () => {
  const money = vi.fn(
    ({ config, service, helper }) =>
      (amount) =>
        helper('bold')(service('rate') * amount + config.unit),
  );
  testApp({
    modules: [
      defineModule({ name: 'first', helpers: { bold: () => String, money } }),
      defineModule({ name: 'second', helpers: { bold: () => (text) => `*${text}*` } }),
    ],
    config: { unit: '€' },
    services: { rate: () => 2 },
  });
  expect([helper('money')(2), helper('money')(3), money.mock.calls.length]).toEqual(['*4€*', '*6€*', 1]);
});

test('a failing onBootstrap shows the error view, since its guards may be missing', async () => {
  const { open, reported } = testApp({
    routes: { home: { path: '/', defaults: { controller: 'home' } } },
    controllers: { home: showing('home') },
    onBootstrap: () => Promise.reject(new Error('no session')),
  });
  expect([(await open('/')).status, reported[0].message]).toEqual([500, 'no session']);
});

test.runIf(__DEV__)('slips in the config are named in development', () => {
  testApp({ controlers: {} });
  expect(takeWarnings()).toEqual([expect.stringContaining('Did you mean "controllers"?')]);
  expect(() => testApp({ controllers: { home: Promise.resolve({}) } })).toThrow('"home" is not a function');
  expect(() => testApp({ services: { api: {} } })).toThrow('"api" is not a function');
});

test('logNavigations writes one record for each navigation to pino', async () => {
  const lines = [];
  const config = {
    modules: [logNavigations(pino({}, { write: (line) => lines.push(JSON.parse(line)) }))],
    routes: { blog: { path: '/blog/:action', defaults: { controller: 'blog' } } },
    controllers: { blog: controller({ listAction: () => () => 'list' }) },
  };
  await dispatch(config, '/blog/list?token=secret');
  await dispatch(config, '/blog/nope');
  const shared = { route: 'blog', controller: 'blog', duration: expect.any(Number) };
  expect(lines).toMatchObject([
    { ...shared, path: '/blog/list', action: 'list', status: 'done', httpStatus: 200 },
    { ...shared, id: lines[0].id + 1, action: 'nope', status: 'failed', httpStatus: 404 },
  ]);
});
