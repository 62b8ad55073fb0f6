import { describe, expect, test } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { controller, showing, testApp } from '../../../test/test-app.js';
import { defineModule } from '../../index.js';

const to = (controller, action) => ({ controller, action });

function site(config) {
  return testApp({
    modules: [defineModule({ name: 'kitchen' })],
    routes: {
      home: { path: '/', method: 'GET', defaults: to('home') },
      old: { path: '/old', defaults: { module: 'legacy', controller: 'home' } },
      typo: { path: '/typo', defaults: to('hoem') },
      doubled: { path: '/doubled', defaults: to('pages', 'emptyAction') },
      bare: { path: '/bare', defaults: to('pages', 'list') },
      page: { path: '/pages/:action', defaults: to('pages') },
    },
    controllers: {
      home: showing('home'),
      pages: controller({
        list: () => () => 'list',
        emptyAction: () => () => {},
        lateAction: () => async () => 'late',
        nameAction: ({ redirect }) => redirect('home'),
        goneAction: ({ notFound }) => notFound(),
      }),
    },
    errors: { notFound: () => 'lost' },
    ...config,
  });
}

/** Production warns of nothing. */
const expectWarnings = (...patterns) =>
  expect(takeWarnings()).toEqual(__DEV__ ? patterns.map((pattern) => expect.stringMatching(pattern)) : []);

describe('a 404 whose reason is not visible', () => {
  test.each([
    ['/typo', 'GET', /controllers has no "hoem". Did you mean "home"/],
    ['/doubled', 'GET', /Leave "Action" out/],
    ['/bare', 'GET', /exports no listAction. Rename its export list/],
    ['/', 'POST', /POST \/ ends in a 404.*\nRoute "home" takes GET; add POST to its method/],
  ])('%s by %s', async (path, method, warning) => {
    expect((await site().open(path, { method })).status).toBe(404);
    expectWarnings(warning);
  });

  test.each(['/unknown', '/pages/unknown', '/pages/gone'])('%s is no slip of the app', async (path) => {
    expect(await site().text(path)).toBe('lost');
    expectWarnings();
  });
});

test('a listener that would never run', () => {
  const { app } = site();
  for (const type of ['route', '*', 'dispatch.error', 'vote', 'signed-in']) app.on(type, () => {});
  for (const module of ['kitchen', 'legacy']) app.on('route', () => {}, { module, controller: 'pages' });
  expectWarnings();

  app.on('routes', () => false);
  app.on('route', () => false, { module: 'kitchn' });
  app.on('route', () => false, { controller: 'pagse' });
  expectWarnings(/no event "routes".*\n.*"route"/, /no module "kitchn".*\n.*"kitchen"/, /no controller "pagse"/);
});

test('a guard that returns a URL', async () => {
  const { app, text } = site();
  app.on('route', () => '/sign-in');
  expect(await text('/')).toBe('home');
  expectWarnings(/guard-returned-url/);
});

test("a route's name where a URL belongs", async () => {
  expect((await site().open('/pages/name')).redirect).toBe('/pages/home');
  expectWarnings(/"home" is a route's name, but it was read as the URL \/pages\/home/);
});

test('a view or a layout that gives no content', async () => {
  await site().open('/pages/empty');
  await site({ layout: (content) => String(content) }).open('/pages/late');
  await site({ layout: (_content) => {} }).open('/');
  expectWarnings(/view of \/pages\/empty returned nothing/, /returned a promise/, /layout of \/ returned nothing/);
});
