import { describe, expect, test, vi } from 'vitest';
import { controller, showing, testApp } from '../../../test/test-app.js';
import { defineModule } from '../../index.js';

function setUp() {
  const log = [];
  const loadAdmin = vi.fn(showing('secret'));
  const front = controller({
    indexAction: ({ getParam }) => (log.push('action'), () => `page${getParam('user', '')}`),
    toAction: ({ forward, query }) =>
      forward(query.get('controller'), { action: query.get('action') ?? 'index', id: 7 }),
    idAction:
      ({ params }) =>
      () =>
        `id ${params.id}`,
    loopAction: ({ forward }) => forward('front', { action: 'loop' }),
  });
  const made = testApp({
    modules: [
      defineModule({
        name: 'admin',
        routes: { admin: { path: '/admin', defaults: { controller: 'users' } } },
        controllers: { users: loadAdmin },
      }),
    ],
    routes: { any: { path: '/any/:controller[/:action]' } },
    controllers: { front },
    layout: (content, { getParam }) => (getParam('user') ? `${content} for${getParam('user')}` : content),
  });
  return { ...made, log, loadAdmin };
}

test('listeners run by priority, awaited, with negative dispatch listeners after the action', async () => {
  const { app, log, open } = setUp();
  const note = (name) => async () => log.push(await name);
  app.on('dispatch', note('after'), { priority: -1 });
  app.on('dispatch', note('zero'));
  app.on('dispatch', note('zero again'));
  app.on('dispatch', note('high'), { priority: 10 });
  app.on('*', ({ type }) => log.push(`*${type}`), { priority: 5 });
  app.on('dispatch', note('removed'))();
  await open('/any/front');
  expect(log).toEqual([
    '*bootstrap',
    '*route',
    'high',
    '*dispatch',
    'zero',
    'zero again',
    'action',
    'after',
    '*render',
  ]);
});

test('stopPropagation skips the remaining listeners, and the navigation goes on', async () => {
  const { app, log, text } = setUp();
  app.on('dispatch', (event) => event.stopPropagation());
  app.on('dispatch', () => log.push('skipped'));
  expect([await text('/any/front'), log]).toEqual(['page', ['action']]);
});

test.each(['route', 'dispatch'])('a %s listener that returns a view or a redirect ends the step', async (type) => {
  const { app, log, open } = setUp();
  app.on(type, ({ query, redirect, setStatus }) =>
    query.has('away') ? redirect('/admin') : (setStatus(403), () => 'stopped'),
  );
  app.on(type, () => log.push('later'), { priority: -1 });
  expect(await open('/any/front')).toMatchObject({ status: 403, text: 'stopped' });
  expect([(await open('/any/front?away')).redirect, log]).toEqual(['/admin', []]);
});

test('later listeners see the view, and may replace it', async () => {
  const { app, text } = setUp();
  app.on(
    'dispatch',
    ({ result }) =>
      () =>
        `[${result()}]`,
    { priority: -1 },
  );
  app.on('render', (event) => {
    const { result } = event;
    event.result = () => `${result()}!`;
  });
  expect(await text('/any/front')).toBe('[page]!');
});

test('a listener hands data to the action and the layout', async () => {
  const { app, text } = setUp();
  app.on('route', (event) => event.setParam('user', ' ann'));
  expect(await text('/any/front')).toBe('page ann for ann');
});

test('custom events carry data, and returned values decide nothing', async () => {
  const { app, log } = setUp();
  app.on('saved', ({ data }) => (log.push(data), () => {}));
  app.on('*', ({ type }) => log.push(type));
  await app.trigger('saved', { id: 7 });
  expect(log).toEqual([{ id: 7 }, 'saved']);
});

describe.each([{ module: 'admin' }, { controller: 'users' }])('a guard scoped to %o', (scope) => {
  test.each(['/admin', '/any/users', '/any/front/to?controller=users'])(
    'refuses %s before its code is fetched',
    async (path) => {
      const { app, open, loadAdmin } = setUp();
      app.on('route', () => false, scope);
      expect((await open(path)).isBlocked).toBe(true);
      expect(loadAdmin).not.toHaveBeenCalled();
      expect((await open('/any/front')).text).toBe('page');
    },
  );

  test('holds when an earlier listener chooses the controller', async () => {
    const { app, open } = setUp();
    app.on('route', ({ match }) => match.setParam('controller', 'users'));
    expect((await open('/any/front')).text).toBe('secret');
    app.on('route', () => false, scope);
    expect((await open('/any/front')).isBlocked).toBe(true);
  });

  test('may forward to a page outside its scope', async () => {
    const { app, text } = setUp();
    app.on('dispatch', ({ forward }) => forward('front'), scope);
    expect(await text('/admin')).toBe('page');
  });
});

test('forward passes parameters, and cannot loop', async () => {
  const { open, text } = setUp();
  expect(await text('/any/front/to?controller=front&action=id')).toBe('id 7');
  expect(await open('/any/front/loop')).toMatchObject({ status: 500, error: { code: 'too-many-hops' } });
});
