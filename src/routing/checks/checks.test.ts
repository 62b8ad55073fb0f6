import { describe, expect, it } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { regex, TreeRouteStack } from '../index.js';

/** Production must say nothing. */
function expectWarnings(...texts) {
  expect(takeWarnings()).toEqual(__DEV__ ? texts.map((text) => expect.stringContaining(text)) : []);
}

it.each([
  [{ a: { path: '/', chilren: {} } }, 'unknown option "chilren" [unknown-option]\nDid you mean "children"?'],
  [{ a: { path: '/', laod() {}, layout() {}, errors: {} } }, 'Did you mean "load"?'],
  [{ a: { path: '/', controller: 'home' } }, 'Write defaults: { controller: … }'],
  [{ a: { type: 'Literal' } }, 'fromLaminas'],
  [{ a: { path: '/:postId', constraints: { postid: Number } } }, 'Did you mean "postId"?'],
  [{ a: { path: regex('/(?<id>.)', '/%id%'), constraints: { id: Number } } }, '[unused-constraint]'],
  [{ a: { path: '/:id', constraints: { id: String } } }, 'the constraint for "id" is of no known kind'],
  [{ a: { path: '/:id?' } }, 'a parameter named "id?"'],
  [{ a: { path: '/a', children: { 404: { path: '/b' } } } }, 'Route "a/404" has a whole number as its name'],
  [{ a: { path: 'about' } }, '[relative-path]'],
])('warns of %o', (routes, text) => {
  new TreeRouteStack(routes);
  expectWarnings(text);
});

describe('shadowed routes', () => {
  const digits = { constraints: { id: Number } };

  it.each([
    [{ path: '/new' }, { path: '/:id' }],
    [{ path: '/:id', ...digits }, { path: '/:slug' }],
    [
      { path: '/:id', ...digits },
      { path: '/:id[/:tab]', ...digits },
    ],
    [{ path: '/a[/:b]' }, { path: '/[:path]', constraints: { path: '.*' } }],
    [
      { path: '/:k', constraints: { k: ['a', 'b'] } },
      { path: '/:k', constraints: { k: '[a-z]' } },
    ],
    [
      { path: '/', method: 'post' },
      { path: '[/:locale]', method: ['POST', 'PUT'] },
    ],
  ])('reports %o under %o', (first, second) => {
    new TreeRouteStack({ first, second });
    expectWarnings('Route "first" can never match: "second" is tried first');
  });

  it.each([
    [{ path: '/:id' }, { path: '/new' }],
    [{ path: '/:slug' }, { path: '/:id', ...digits }],
    [{ path: '/a[/:b]' }, { path: '/a/:b' }],
    [{ path: '/:path', constraints: { path: '.+' } }, { path: '/:id' }],
    [{ path: '/a' }, { path: '/a', method: 'POST' }],
    [{ path: '/a' }, { path: '/a', host: 'example.com' }],
    [{ path: '/a', priority: 1 }, { path: '/:id' }],
  ])('does not report %o under %o', (first, second) => {
    new TreeRouteStack({ first, second });
    expectWarnings();
  });

  it('reports a route added later at the next match, once', () => {
    const stack = new TreeRouteStack({ first: { path: '/a' } });
    stack.addRoute('second', { path: '/a' }).match('/');
    stack.addRoute('third', { path: '/b' }).match('/');
    expectWarnings('[shadowed-route]');
  });
});

describe('built URLs', () => {
  it('warns once of one that another route takes', () => {
    const stack = new TreeRouteStack({ user: { path: '/:name' }, login: { path: '/login' } });
    for (const name of ['ada', 'login', 'login']) stack.assemble('user', { name });
    expectWarnings('The URL "/login" of route "user" reads back as route "login"');
  });

  it('warns of one whose values change places', () => {
    new TreeRouteStack({ list: { path: '/list[/:a][/:b]' } }).assemble('list', { b: 'x' });
    expectWarnings('reads back with "" for "b", not "x"');
  });

  it('reads one back with the method of its route', () => {
    new TreeRouteStack({ send: { path: '/', method: 'POST' }, show: { path: '/', method: 'GET' } }).assemble('send');
    expectWarnings();
  });
});

describe('guards and actions', () => {
  it.each([
    [{ guard: true }, 'The guard of route "a" is not a function'],
    [{ guard: false }, 'The guard of route "a" is not a function'],
    [{ guard: [() => {}] }, 'The guard of route "a" is not a function'],
    [{ load: Promise.resolve() }, 'The load of route "a" is not a function'],
    [{ loadEarly: true }, 'Route "a" has loadEarly, but no load'],
    [{ actions: { GET: 'show' } }, 'write defaults: { action: … }'],
    [{ actions: { post: 'save' } }, 'Did you mean "POST"?'],
    [{ actions: { SUBSCRIBE: 'save' } }, 'The methods are POST, PUT, PATCH, DELETE.'],
    [{ actions: { POST() {} } }, 'that is not a name'],
    [{ actions: 'save' }, 'are not an object of methods'],
    [{ actions: { POST: 'save' }, method: 'get' }, 'which a method option rules out'],
  ])('warns of %o', (options, text) => {
    new TreeRouteStack({ a: { path: '/', ...options } });
    expectWarnings(text);
  });

  it('says nothing of their right use', () => {
    const actions = { POST: 'save', DELETE: undefined };
    new TreeRouteStack({
      a: { path: '/', guard() {}, load() {}, loadEarly: true, actions },
      b: { guard: undefined, path: '/b' },
    });
    expectWarnings();
  });

  const actions = { POST: 'save' };
  it.each([
    [{}, { actions }, false],
    [{ method: 'DELETE' }, { actions }, false],
    [{ actions: { PUT: 'put' } }, { actions }, false],
    [{ actions }, { method: 'GET' }, false],
    [{ method: ['get', 'post'] }, { actions }, true],
    [{ actions }, { actions: { ...actions, PUT: 'put' } }, true],
    [{ actions }, { method: ['GET', 'POST'] }, true],
    [{ actions }, {}, true],
  ])('knows whether %o is shadowed by %o', (first, last, isShadowed) => {
    new TreeRouteStack({ first: { path: '/a', ...first }, last: { path: '/a', ...last } });
    expectWarnings(...(isShadowed ? ['Route "first" can never match'] : []));
  });
});
