import { html } from 'lit';
import { describe, expect, test } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { controller, showing, testApp } from '../../../test/test-app.js';

const page = () => () => 'page';

function site(route, exports, routes) {
  return testApp({
    routes: { note: { path: '/note', defaults: { controller: 'note' }, ...route }, ...routes },
    controllers: { note: controller({ indexAction: page, saveAction: page, ...exports }), other: showing('other') },
  });
}

const submission = { method: 'POST', form: new FormData() };
const post = (...args) => site(...args).open('/note', submission);

async function visitAndPost(...args) {
  const { open } = site(...args);
  await open('/note');
  return open('/note', submission);
}

const elsewhere = (controller, route) => ({ other: { path: '/other', defaults: { controller }, ...route } });

/** Production warns of nothing. */
const expectWarnings = (...patterns) =>
  expect(takeWarnings()).toEqual(__DEV__ ? patterns.map((pattern) => expect.stringMatching(pattern)) : []);

describe('a submission to a route with no actions', () => {
  test.each([
    ['alone', {}],
    ["beside another controller's action of that name", elsewhere('other', { actions: { POST: 'save' } })],
  ])('names the action that never runs, %s', async (_, routes) => {
    expect((await visitAndPost({}, {}, routes)).text).toBe('page');
    expectWarnings(/POST \/note ran the action "index".*unrouted-submission.*\n.*"note" actions: { POST: 'save' }/);
  });

  test.each([
    ['the route has actions', { actions: { POST: 'index' } }],
    ['the route is for POST', { method: 'POST' }],
    ['the route lists both methods', { method: ['GET', 'POST'] }],
    ['the action reads the method', {}, { indexAction: ({ method }) => html`${method}` }],
    [
      'the action reads the form late',
      {},
      { indexAction: async (context) => (await 0, html`${context.form.get('a')}`) },
    ],
    ['the view reads the form', {}, { indexAction: (context) => () => html`${context.form.get('a')}` }],
    ['the action redirects', {}, { indexAction: ({ redirect }) => redirect('/note') }],
    ['the action forwards', {}, { indexAction: ({ forward }) => forward('note', { action: 'save' }) }],
    ['onDispatch may write', {}, { onDispatch() {} }],
    ['another route has the action', {}, {}, elsewhere('note', { actions: { PUT: 'save' } })],
    ['a URL can name the action', {}, {}, elsewhere('note', { path: '/other/:action' })],
  ])('is taken as meant when %s', async (_, ...args) => {
    expect((await visitAndPost(...args)).error).toBeUndefined();
    expectWarnings();
  });

  test('is taken as meant when only forms lead to its page', async () => {
    expect((await post()).text).toBe('page');
    expectWarnings();
  });
});

describe('a method that the route does not take', () => {
  test.each([
    [{ actions: { DELETE: 'save' } }, 'Route "note" takes GET and DELETE; add POST to its actions.'],
    [{ method: ['get', 'put'] }, 'Route "note" takes GET and PUT; add POST to its method.'],
    [
      { method: 'GET', mayTerminate: false, children: { all: { path: '' } } },
      `Route "note/all" takes GET; add POST to its parent's method.`,
    ],
    [{ path: '/elsewhere' }, 'No route matches /note'],
  ])('%j', async (route, hint) => {
    const { error } = await post(route);
    expect(error).toMatchObject({ reason: 'no-route', message: __DEV__ ? hint : 'HTTP 404' });
    expectWarnings(hint);
  });

  test('a GET is told so on its 404 page, with no warning', async () => {
    const { error } = await site({ method: 'POST' }).open('/note');
    expect(error.message).toBe(__DEV__ ? 'Route "note" takes POST, but not GET.' : 'HTTP 404');
  });
});

test('an action that returns nothing is told of stay only after a form', async () => {
  const { error } = await post({ actions: { POST: 'save' } }, { saveAction() {} });
  expect(error.code).toBe('no-view');
  expect(/POST counts as failed[^]*return redirect/.test(error.message)).toBe(__DEV__);
  expect((await site({}, { indexAction() {} }).open('/note')).error.message).not.toContain('counts as failed');
});
