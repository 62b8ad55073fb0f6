import { describe, expect, it } from 'vitest';
import { TreeRouteStack } from '../index.js';

const build = (route, params?, options?, settings?) =>
  new TreeRouteStack({ route }, settings).assemble('route', params, options);
const withCode = (code) => expect.objectContaining({ code });

describe('optional parts', () => {
  it.each([
    ['/list[/page/:page]', { page: 1 }, {}, '/list'],
    ['/list[/page/:page]', { page: 1 }, { page: '1' }, '/list'],
    ['/list[/page/:page]', { page: 1 }, { page: 0 }, '/list/page/0'],
    ['/list[/page/:page]', { page: 1 }, { page: null }, '/list'],
    ['/list[/q/:q]', {}, { q: '' }, '/list'],
    ['/list[/]', {}, {}, '/list/'],
    ['/list[/page/:page[/]]', { page: 1 }, {}, '/list'],
    ['/x[/:a[/:b]]', { a: 'one' }, { b: 'z' }, '/x/one/z'],
    ['/x[/:a[/:b]]', {}, { b: 'z' }, '/x'],
    ['/x[/:a][/:b]', { a: 'one' }, { b: 'z' }, '/x/one/z'],
    ['/x[/p/:p][/:a][/:b][/q/:q]', { p: 1, a: 'one', q: 1 }, { b: 'z' }, '/x/one/z'],
    ['[/:locale]', { locale: 'en' }, {}, '/'],
  ])('%s with defaults %o and %o gives %s', (path, defaults, params, url) => {
    expect(build({ path, defaults }, params)).toBe(url);
  });

  it('keeps a default when another route would take the shorter URL', () => {
    const stack = new TreeRouteStack({
      list: { path: '/list[/:page]', defaults: { page: 1 } },
      intro: { path: '/list' },
    });
    expect(stack.assemble('list')).toBe('/list/1');
  });

  it("writes a parent's defaults in its children's URLs only with keepDefaults", () => {
    const urls = [false, true].flatMap((keepDefaults) => {
      const site = { path: '[/:locale]', constraints: { locale: ['en'] }, defaults: { locale: 'en' }, keepDefaults };
      const stack = new TreeRouteStack({ site, 'site/about': { path: '/about' } });
      return [stack.assemble('site'), stack.assemble('site/about')];
    });
    expect(urls).toEqual(['/', '/about', '/', '/en/about']);
  });

  it("leaves out a parent's kept default where it would lead to another route", () => {
    const stack = new TreeRouteStack({
      list: { path: '/list[/:page]', constraints: { page: Number }, defaults: { page: 1 }, keepDefaults: true },
      'list/feed': { path: '/feed' },
      item: { path: '/list/:id/:tab' },
    });
    expect(stack.assemble('list/feed')).toBe('/list/feed');
  });

  it("fills a parameter from an ancestor's or a descendant's default", () => {
    const stack = new TreeRouteStack({
      a: { path: '/:x', defaults: { y: 2 }, children: { b: { path: '/:y', defaults: { x: 1 } } } },
    });
    expect(stack.assemble('a/b')).toBe('/1/2');
  });
});

describe('values', () => {
  it.each([
    [undefined, 'a/b?c#d%', '/a%2Fb%3Fc%23d%25'],
    [undefined, "a+b,c:d@e'é", "/a+b,c:d@e'%C3%A9"],
    [undefined, '\\other.test', '/%5Cother.test'],
    [undefined, 'cut \ud83d', '/cut%20%EF%BF%BD'],
    ['.*', 'a/b c', '/a/b%20c'],
    ['.*', '/other.test', '/%2Fother.test'],
    ['[^/]+', 'a/b', '/a%2Fb'],
  ])('with the constraint %s, %j is written %s', (constraint, value, url) => {
    expect(build({ path: '/:value', constraints: { value: constraint } }, { value })).toBe(url);
  });

  it('ignores parameters that the route does not use', () => {
    expect(build({ path: '/:id' }, { id: 1, controller: 'blog', other: Object.create(null) })).toBe('/1');
  });

  it.each([
    [{ path: '/:id' }, {}, 'missing-parameter'],
    [{ path: '/:id' }, { id: '' }, 'missing-parameter'],
    [{ path: '/:constructor' }, {}, 'missing-parameter'],
    [{ path: '/:id', constraints: { id: Number } }, { id: 1.5 }, 'invalid-parameter'],
    [{ path: '/x[/:id]', constraints: { id: ['a'] } }, { id: 'b' }, 'invalid-parameter'],
    [{ path: '/:name{.}' }, { name: 'a.b' }, 'invalid-parameter'],
    [{ host: ':tenant.example.com' }, { tenant: 'other.test' }, 'invalid-parameter'],
    [{ host: ':tenant.example.com' }, { tenant: 'a@b' }, 'unsafe-url'],
    [{ path: '/:id' }, { id: '..' }, 'unsafe-url'],
    [{ path: '/:path', constraints: { path: '.*' } }, { path: 'a/./b' }, 'unsafe-url'],
    [{ path: '/a', mayTerminate: false }, {}, 'route-has-no-url'],
    [{ path: '/a', scheme: 'https' }, {}, 'missing-origin'],
  ])('%o with %o throws %s', (route, params, code) => {
    expect(() => build(route, params)).toThrow(withCode(code));
  });

  it('names the culprit in every build, and suggests the nearest name in development', () => {
    const stack = new TreeRouteStack({ post: { path: '/:id', constraints: { id: /\d{4}/ } } });
    expect(() => stack.assemble('post', { id: 32 })).toThrow('Route "post" refuses "32" for "id"');
    expect(() => stack.assemble('psot')).toThrow(
      __DEV__ ? 'Did you mean "post"?' : /^No route is named "psot" \[unknown-route]$/,
    );
  });
});

describe('the rest of the URL', () => {
  const route = { path: '/a' };

  it.each([
    [{ query: { tag: ['x', null, 'y&z'], n: 0, off: false, no: undefined } }, '/a?tag=x&tag=y%26z&n=0&off=false'],
    [{ query: new URLSearchParams('a=1&a=2') }, '/a?a=1&a=2'],
    [{ query: '?a=1', fragment: 'é b' }, '/a?a=1#%C3%A9%20b'],
    [{ query: {}, fragment: '' }, '/a'],
  ])('writes %o', (options, url) => {
    expect(build(route, {}, options)).toBe(url);
  });

  it.each([[{ tag: 'a' }], [[{ tag: 'a' }]], [[[{}]]], [new Map()], [Object.create(null)]])(
    'refuses %o as a query value',
    (filter) => expect(() => build(route, {}, { query: { filter } })).toThrow(/"filter" is an object \[invalid-query]/),
  );

  it('writes a query value that has a text of its own, whatever the text', () => {
    const query = { next: new URL('https://example.com/'), q: '[object Object]' };
    expect(Object.fromEntries(new URL(build(route, {}, { query }), query.next).searchParams)).toEqual({
      next: 'https://example.com/',
      q: '[object Object]',
    });
  });

  it("is absolute on request or for a host or scheme, and keeps the origin's port", () => {
    const settings = { origin: 'http://localhost:5173/', baseUrl: '/shop' };
    expect(build(route, {}, { absolute: true }, settings)).toBe('http://localhost:5173/shop/a');
    expect(build({ ...route, scheme: 'https' }, {}, {}, settings)).toBe('https://localhost:5173/shop/a');
    expect(build({ ...route, host: ':t.localhost' }, { t: 'x' }, {}, settings)).toBe('http://x.localhost:5173/shop/a');
    expect(build({ ...route, host: 'example.com' })).toBe('https://example.com/a');
  });
});
