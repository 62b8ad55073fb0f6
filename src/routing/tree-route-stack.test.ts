import { describe, expect, it } from 'vitest';
import { defineRoutes, pairs, regex, TreeRouteStack } from './index.js';
import { ownParamNames } from './route-node.js';

describe('baseUrl', () => {
  it.each([
    ['', ''],
    ['/', ''],
    ['shop/', '/shop'],
    ['//a//b/', '/a/b'],
    ['/café', '/caf%C3%A9'],
    ['/caf%c3%a9', '/caf%C3%A9'],
  ])('%j becomes %j', (given, baseUrl) => {
    const stack = new TreeRouteStack({ home: { path: '/' } }, { baseUrl: given });
    expect(stack.baseUrl).toBe(baseUrl);
    expect(stack.assemble('home')).toBe(`${baseUrl}/`);
    expect(stack.match(baseUrl)?.name).toBe('home');
  });

  it('ends at a segment boundary', () => {
    const stack = new TreeRouteStack({ any: { path: ':rest', constraints: { rest: '.*' } } }, { baseUrl: '/shop' });
    expect(['/shop/a', '/shopping', '/a'].map((url) => stack.match(url)?.params.rest)).toEqual([
      '/a',
      undefined,
      undefined,
    ]);
  });
});

describe('changing the table', () => {
  const create = () =>
    new TreeRouteStack({ admin: { path: '/admin', children: { a: { path: '/a' } } }, home: { path: '/' } });

  it('adds a child by its full name, leaving the definition alone', () => {
    const stack = create();
    const { revision } = stack;
    expect(stack.match('/admin/users')).toBeNull();
    stack.addRoutes({ 'admin/users': { path: '/users' } });
    expect(stack.match('/admin/users').name).toBe('admin/users');
    expect(stack.revision).toBeGreaterThan(revision);
    expect(Object.keys(stack.nodes.get('admin').definition.children)).toEqual(['a']);
    expect(() => stack.addRoute('nope/users', { path: '/users' })).toThrow('No route is named "nope"');
  });

  it('removes a route with its children, or one child', () => {
    const stack = create();
    expect(stack.removeRoute('admin/a').match('/admin/a')).toBeNull();
    expect(stack.hasRoute('admin')).toBe(true);
    expect([...create().removeRoute('admin').removeRoute('nope').nodes.keys()]).toEqual(['home']);
  });

  it('replaces a route of the same name, unless the new one is malformed', () => {
    const stack = create();
    expect(() => stack.addRoute('admin', { path: '/[' })).toThrow('Route "admin"');
    expect(stack.match('/admin/a').name).toBe('admin/a');
    stack.addRoute('admin', { path: '/staff' });
    expect([...stack.nodes.keys()]).toEqual(['home', 'admin']);
    expect(stack.match('/admin')).toBeNull();
  });

  it('lists what each route captures by itself', () => {
    const { nodes } = new TreeRouteStack({
      a: { host: ':t.example.com', path: '/:x[/:y]', children: { b: { path: regex('/b(?<z>\\d)', '/b%z%') } } },
      c: { path: '/c/c/c', children: { d: { path: pairs() } } },
    });
    expect([...nodes.values()].map(ownParamNames)).toEqual([['t', 'x', 'y'], ['z'], [], undefined]);
  });
});

it('treats __proto__ and constructor as ordinary text', () => {
  const stack = new TreeRouteStack(JSON.parse('{"__proto__":{"path":"/__proto__/:constructor"}}'));
  expect(stack.match('/__proto__/x')).toMatchObject({ name: '__proto__', params: { constructor: 'x' } });
  expect(stack.assemble('__proto__', { constructor: 'y' })).toBe('/__proto__/y');
  expect([stack.match('/constructor'), stack.hasRoute('constructor')]).toEqual([null, false]);
  expect(Object.getPrototypeOf(stack.match('/__proto__/x').setParam('__proto__', {}).params)).toBe(Object.prototype);
});

describe('defineRoutes', () => {
  it('returns its table', () => {
    const routes = { home: { path: '/' } };
    expect(defineRoutes(routes)).toBe(routes);
  });

  it.each([
    [{ path: '/a[/:b[/c]' }, 'Route "blog/post": bad "[" at character 3 of "/a[/:b[/c]"'],
    [{ path: '/a]' }, 'bad "]" at character 3'],
    [{ path: '/:/a' }, 'bad ":" at character 2'],
    [{ path: '/{a' }, 'bad "{" at character 2'],
    [{ path: '/:a{}' }, 'bad "{" at character 4'],
    [{ path: '/a\\' }, 'bad "\\" at character 3'],
    [{ host: ':.example.com' }, 'bad ":" at character 1'],
    [{ path: '/:id', constraints: { id: 'a)(b' } }, 'Route "blog/post": bad constraint for "id"'],
    [{ path: /a/ }, 'Route "blog/post" must be an object with a valid path'],
    ['/a', 'Route "blog/post" must be an object'],
    [undefined, 'Route "blog/post" must be an object'],
  ])('refuses %o, as a stack does', (post, message) => {
    const routes = { blog: { path: '/blog', children: { post } } };
    expect(() => defineRoutes(routes)).toThrow(message);
    expect(() => new TreeRouteStack(routes)).toThrow(message);
  });
});
