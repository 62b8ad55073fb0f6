import { describe, expect, it } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { testApp } from '../../../test/test-app.js';
import { defineRoutes, regex, TreeRouteStack } from '../index.js';

const under = (parent, child, more) => ({ a: { path: parent, ...more, children: { b: { path: child } } } });
const page = () => 'page';
const lazy = { path: '/admin', guard: () => false, children: async () => ({ routes: {} }) };

describe('habits from other routers', () => {
  it.each([
    [under('/', '/x'), 'makes a double slash [joined-path]\nWrite "x"'],
    [under('/blog/', '/:id'), 'Write ":id"'],
    [under('/', '/'), 'leave the path out'],
    [under('/blog', 'posts'), 'matches "/blogposts" [joined-path]\nWrite "/posts"'],
    [under('/users', ':id'), 'Write "/:id"'],
    [under('/users/:id', 'edit', { constraints: { id: Number } }), 'Write "/edit"'],
    [under('/blog', '/'), 'only with a trailing slash'],
    [{ a: { path: '/', children: { group: { children: { b: { path: '/x' } } } } } }, 'Route "a/group/b"'],
    [{ a: { path: '/files/(.*)' } }, '"(.*)" as plain text'],
    [{ a: { path: '/files/*' } }, '[literal-wildcard]'],
    [{ a: { path: '/files/*rest' } }, '[literal-wildcard]'],
    [{ a: { path: '**' } }, '[literal-wildcard]'],
    [{ a: { path: '(.*)' } }, '[literal-wildcard]'],
    [{ a: { path: '/files/:rest(.*)' } }, '[odd-parameter-name]'],
    [{ a: { path: '/a', redirect: '/x' } }, '[redirect-not-a-name]'],
    [{ a: { path: '/a', redirect: { route: 'https://example.com' } } }, '[redirect-not-a-name]'],
    [{ a: { path: '/a', redirect: () => '/x' } }, 'is a function'],
    [{ a: { path: '/a', component: 'a-page' } }, 'called element'],
    [{ login: { path: '/admin/login' }, admin: lazy }, '"login" is reached only past the guard of "admin"'],
    [{ login: { path: '/login' }, members: { ...lazy, path: undefined } }, '[route-behind-subtree]'],
  ])('warns once of %j', (routes, text) => {
    testApp({ routes }).app.router.match('/');
    expect(takeWarnings()).toEqual(__DEV__ ? [expect.stringContaining(text)] : []);
  });

  it.each([
    under('/', 'x'),
    under('/blog', '/posts'),
    under('/blog', '.rss'),
    under('/blog', '-archive'),
    under('/blog', '[/:id]'),
    under('/blog[/]', 'x'),
    under('/page-', ':number'),
    under('/blog', '\\s'),
    under('/blog', '/', { mayTerminate: false }),
    under(undefined, '/'),
    under(regex('/(?<a>.)/', '/%a%/'), 'x'),
    { a: { path: '/files/\\*' } },
    { a: { path: '/five*star' } },
    { admin: lazy, login: { path: '/admin/login' } },
    { rest: { path: '/:rest', constraints: { rest: '.*' } }, members: { ...lazy, path: undefined } },
    { other: { path: '/administrator' }, admin: lazy },
  ])('says nothing of %j', (routes) => {
    testApp({ routes }).app.router.match('/');
    expect(takeWarnings()).toEqual([]);
  });
});

describe('options that contradict each other', () => {
  it.each([
    { view: page, element: 'a-page' },
    { redirect: 'b', view: page },
    { redirect: 'b', element: 'a-page' },
    { redirect: 'b', import: page },
  ])('%o is refused wherever a table is given', (route) => {
    const routes = { a: { path: '/a', children: { b: route } } };
    const error = /Route "a\/b" has both \w+ and \w+ \[conflicting-options]/;
    expect(() => defineRoutes(routes)).toThrow(error);
    expect(() => testApp({ routes })).toThrow(error);
    const { router } = testApp({ routes: { a: { path: '/old' } } }).app;
    expect(() => router.addRoutes(routes)).toThrow(error);
    expect(router.match('/old').name).toBe('a');
  });

  it.runIf(__DEV__).each([
    [{ props: page }, 'props, but no element [conflicting-options]'],
    [{ view: page, key: page }, 'key, but no element'],
    [{ import: page, defaults: { controller: 'a' } }, 'both import and defaults.controller'],
    [{ element: 'a-page', actions: { POST: 'save' } }, 'no code to find them in'],
    [{ view: 'text' }, 'is not a function [bad-option]'],
    [{ import: Promise.resolve({}) }, "import: () => import('./page.js')"],
    [{ children: Promise.resolve({}) }, 'are a promise'],
    [{ element: class {} }, 'is not a tag name'],
    [{ element: 'User-Page' }, 'is not a tag name'],
    [{ element: '<a-page>' }, 'is not a tag name'],
  ])('%o is refused in development', (route, text) => {
    expect(() => defineRoutes({ a: route })).toThrow(text);
  });

  it.each([
    { view: page, import: page, actions: { POST: 'save' } },
    { element: 'a-page', import: page, props: page, key: page, defaults: { controller: 'plain data' } },
    { element: 'a-page', redirect: 'a/b', children: { b: { path: '/b' } } },
  ])('%o is allowed', (route) => {
    expect(defineRoutes({ a: route }).a).toBe(route);
  });
});

it.each([
  [{ element: 'a-page' }, {}, 'a/index'],
  [{}, { view: page }, 'a/index'],
  [{ mayTerminate: false }, {}, 'a/index'],
])('under %o, the child %o with no path takes the URL of its parent', (parent, index, name) => {
  const stack = new TreeRouteStack({ a: { path: '/a', ...parent, children: { index } } });
  expect(stack.match('/a').name).toBe(name);
  if (parent.mayTerminate !== false) expect(stack.assemble('a')).toBe('/a');
});
