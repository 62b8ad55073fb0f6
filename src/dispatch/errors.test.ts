import { html } from 'lit';
import { expect, test } from 'vitest';
import { controller, testApp, wrapper } from '../../test/test-app.js';
import { currentRoute, headMeta, headTitle, HttpError, url } from '../index.js';

const throwing = (message) => (_argument) => {
  throw new Error(message);
};

function setUp({ shop, ...config } = {}) {
  const actions = controller({
    indexAction: () => () => 'page',
    boomAction: ({ headMeta }) => (headMeta().setName('description', 'stale'), throwing('boom')()),
    conflictAction: () => Promise.reject(new HttpError(409)),
    badViewAction: () => throwing('bad view'),
    oddAction: () => Promise.reject(undefined),
  });
  const made = testApp({
    routes: {
      plain: { path: '/plain[/:action]', defaults: { controller: 'main' } },
      shop: { path: '/shop[/:action]', defaults: { controller: 'main' }, layout: wrapper('shop'), ...shop },
    },
    controllers: { main: actions },
    layout: wrapper('app'),
    errors: { notFound: ({ reason }) => reason, error: ({ status, error }) => `${status} ${error?.message}` },
    ...config,
  });
  return { ...made, messages: () => made.reported.map((error) => error?.message) };
}

test("an error page has a title and noindex, and none of the action's tags", async () => {
  const { open, messages } = setUp();
  expect(await open('/shop/boom')).toMatchObject({
    status: 500,
    text: 'app(shop(500 boom))',
    title: 'Something went wrong',
    tags: [{ name: 'robots', content: 'noindex' }],
  });
  expect(messages()).toEqual(['boom']);
});

test("a custom error view's own title and robots tag replace the defaults", async () => {
  const notFound = () => html`${headTitle('Lost')}${headMeta().setName('robots', 'none')}`;
  const { open } = setUp({
    errors: { notFound },
    layout: (content) => [content, headTitle('Site').setSeparator(' - ')],
  });
  expect(await open('/nope')).toMatchObject({ title: 'Lost - Site', tags: [{ content: 'none' }] });
});

test('an HttpError gives its status and is not reported; anything may be thrown', async () => {
  const { text, messages } = setUp();
  expect([await text('/plain/conflict'), messages()]).toEqual(['app(409 HTTP 409)', []]);
  expect(await text('/plain/odd')).toBe('app(500 undefined)');
});

test("a subtree's views serve its failures and its unknown URLs, past its guards", async () => {
  const { app, open, text } = setUp({
    shop: { errors: { notFound: () => `shop 404 ${currentRoute().getRoute()}`, error: () => 'shop error' } },
  });
  expect(await text('/shop/boom')).toBe('app(shop(shop error))');
  expect(await text('/shop/nope')).toBe('app(shop(shop 404 shop))');
  expect(await text('/shop/no/such/page')).toBe('app(shop(shop 404 undefined))');
  expect(await text('/plain/no/such')).toBe('app(no-route)');
  app.on('route', () => false, { controller: 'main' });
  expect((await open('/shop/no/such/page')).isBlocked).toBe(true);
});

test('helpers work on the 404 page', async () => {
  const notFound = () => {
    const route = currentRoute();
    return JSON.stringify([
      route.getRoute(),
      route.getController(),
      route.getAction(),
      route.getParams(),
      route.is('shop'),
      url(null),
      url('shop'),
    ]);
  };
  const text = await setUp({ errors: { notFound }, layout: undefined }).text('/nope');
  expect(JSON.parse(text.replaceAll('&quot;', '"'))).toEqual([null, null, null, {}, false, '/nope', '/shop']);
});

test.each([
  [({ setStatus }) => (setStatus(409), () => 'mapped'), { status: 409, text: 'app(mapped)' }, []],
  [() => new HttpError(409), { status: 409, text: 'app(409 HTTP 409)' }, []],
  [({ forward }) => forward('main'), { status: 500, text: 'app(page)' }, []],
  [({ redirect }) => redirect('/plain'), { redirect: '/plain' }, []],
  [() => 'only looked', { status: 500 }, ['boom']],
  [throwing('listener'), { text: 'app(500 listener)' }, ['boom', 'listener']],
  [({ forward }) => forward('main', { action: 'boom' }), { text: 'app(500 boom)' }, ['boom']],
])('a dispatch.error listener handles the error, or it is reported: %#', async (listener, expected, reports) => {
  const { app, open, messages } = setUp();
  app.on('dispatch.error', (event) => event.error.message === 'boom' && listener(event));
  expect(await open('/plain/boom')).toMatchObject(expected);
  expect(messages()).toEqual(reports);
});

test('a failing view or layout is a render.error, shown in the layouts that still work', async () => {
  const { app, text, messages } = setUp({ shop: { layout: throwing('bad layout') } });
  const heard = [];
  app.on('render.error', ({ error }) => void heard.push(error.message));
  expect([await text('/plain/bad-view'), await text('/shop')]).toEqual(['app(500 bad view)', 'app(500 bad layout)']);
  expect(heard).toEqual(['bad view', 'bad layout']);
  expect(await text('/shop/boom')).toBe('app(500 bad layout)');
  expect(messages()).toEqual(['bad view', 'bad layout', 'boom', 'bad layout']);
});

test('a lazy layout that cannot be fetched is left out of the error page', async () => {
  const { text } = setUp({ shop: { layout: () => Promise.reject(new Error('offline')) } });
  expect(await text('/shop')).toMatch(/^app\(500 Could not load a layout: Error: offline/);
});

test('a failing error view ends in the plain fallback', async () => {
  const { open, messages } = setUp({ errors: { error: throwing('bad error view') } });
  expect(await open('/plain/boom')).toMatchObject({
    status: 500,
    text: expect.stringMatching(/^<section[^]*Something went wrong/),
  });
  expect(messages()).toEqual(['boom', 'bad error view']);
});

test.each([undefined, true, false])('details show in development, or by option: %s', async (showDetails) => {
  const { text } = setUp({ errors: { showDetails }, layout: undefined });
  expect((await text('/plain/boom')).includes('errors.test.ts')).toBe(showDetails ?? __DEV__);
  expect((await text('/nope')).includes('no-route')).toBe(showDetails ?? __DEV__);
});
