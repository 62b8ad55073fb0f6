import { describe, expect, it } from 'vitest';
import { TreeRouteStack } from '../index.js';

const paramsOf = (route, url, options?) => new TreeRouteStack({ route }, options).match(url)?.params ?? null;

describe('patterns', () => {
  it.each([
    ['/about', {}, '/about', {}],
    ['/about', {}, '/about?a=/b#c', {}],
    ['/about', {}, '/about#a?b', {}],
    ['/about', {}, '/about/', null],
    ['/about', {}, '/About', null],
    ['/about', {}, '//about', null],
    ['/about', {}, 'https://example.com/about?x', {}],
    ['/about', {}, 'http://[', null],
    ['/:user-id', {}, '/7', { 'user-id': '7' }],
    ['/:id', {}, '/', null],
    ['/:id', {}, '/a/b', null],
    ['/:id:-edit', {}, '/a-b-edit', { id: 'a-b' }],
    ['/:from{-}-:to', {}, '/1-2-3', { from: '1', to: '2-3' }],
    ['/:name{-.}[.:type]', {}, '/a.b.c', { name: 'a', type: 'b.c' }],
    ['/a[/:b[/:c]]', {}, '/a', {}],
    ['/a[/:b[/:c]]', {}, '/a/1/2', { b: '1', c: '2' }],
    ['/a[/x/:x][/y/:y]', {}, '/a/y/2', { y: '2' }],
    ['/a[/x/:x][/y/:y]', {}, '/a/y/2/x/1', null],
    ['[/:locale]', {}, '/', {}],
    ['/things\\:batch\\[\\]', {}, '/things:batch[]', {}],
    ['/:id', { id: Number }, '/007', { id: 7 }],
    ['/:id', { id: Number }, '/0', { id: 0 }],
    ['/:id', { id: Number }, '/-1', null],
    ['/:id', { id: Number }, '/1e3', null],
    ['/:id', { id: Number }, '/9007199254740992', null],
    ['/:kind', { kind: ['a.b', 'c/d'] }, '/c/d', { kind: 'c/d' }],
    ['/:kind', { kind: ['a.b'] }, '/axb', null],
    ['/:id', { id: 'a|b' }, '/ab', null],
    ['/:id:-x', { id: '^(\\d)\\1$' }, '/11-x', { id: '11' }],
    ['/:id', { id: /[a-z]+/gim }, '/ABC', { id: 'ABC' }],
    ['/:id', { id: /^[a-z]+$/m }, '/a%0A1', null],
    ['/:word', { word: '\\p{L}+' }, '/caf%C3%A9', { word: 'café' }],
    ['/:path', { path: '[!-~]+' }, '/a/b', { path: 'a/b' }],
    ['/:path', { path: '\\S+' }, '/a/b', { path: 'a/b' }],
    ['/:path[/]', { path: '.+' }, '/a/b/', { path: 'a/b/' }],
    ['/:path[/]', { path: '.+?' }, '/a/b/', { path: 'a/b' }],
    ['/[:path]', { path: '.*' }, '/', {}],
  ])('%s with %o reads %s', (path, constraints, url, expected) => {
    expect(paramsOf({ path, constraints }, url)).toEqual(expected);
  });

  it.each([
    ['/%252F', '%2F'],
    ['/a%2Fb', 'a/b'],
    ['/a+b%20c', 'a+b c'],
    ['/%F0%9F%98%80', '😀'],
    ['/100%', '100%'],
    ['/%zz%20%E0%A4%A', '%zz %E0%A4%A'],
    ['/%C3%A9%FF%C3%A9', 'é%FFé'],
  ])('decodes %s once', (url, text) => {
    expect(paramsOf({ path: '/:text' }, url)).toEqual({ text });
  });

  it('never takes an encoded slash for a separator', () => {
    expect(paramsOf({ path: '/a/b' }, '/a%2Fb')).toBeNull();
    expect(paramsOf({ path: '/:a/:b', constraints: { a: '.*' } }, '/x/y%2Fz')).toEqual({ a: 'x', b: 'y/z' });
  });
});

describe('the tree', () => {
  it('tries higher priority, then the last declared', () => {
    const stack = new TreeRouteStack({
      urgent: { path: '/:id', constraints: { id: '1' }, priority: 1 },
      any: { path: '/:id' },
      digits: { path: '/:id', constraints: { id: Number } },
      rest: { path: '/[:path]', constraints: { path: '.*' }, priority: -1 },
    });
    expect(['/1', '/2', '/a', '/a/b'].map((url) => stack.match(url).name)).toEqual(['urgent', 'digits', 'any', 'rest']);
  });

  it('tries a parent first, but makes it give back what a child needs', () => {
    const stack = new TreeRouteStack({
      user: { path: '/user[/:id]', constraints: { id: '\\w+' }, children: { edit: { path: '/edit[/:tab]' } } },
    });
    expect(stack.match('/user/edit').name).toBe('user');
    expect(stack.match('/user/edit/name')).toMatchObject({ name: 'user/edit', params: { tab: 'name' } });
    expect(stack.match('/user/7/edit').chain.map(({ name }) => name)).toEqual(['user', 'user/edit']);
  });

  it('merges parameters from the root down, over defaultParams', () => {
    const child = { path: '[/:c]', defaults: { b: 'child', c: 'child' } };
    const route = { path: '/:a/:b', defaults: { a: 'parent', d: 'parent' }, mayTerminate: false, children: { child } };
    const options = { defaultParams: { d: 'app', e: 'app' } };
    expect(paramsOf(route, '/1/2/3', options)).toEqual({ a: '1', b: 'child', c: '3', d: 'parent', e: 'app' });
  });

  it('ends no URL at a group', () => {
    const stack = new TreeRouteStack({
      group: { defaults: { module: 'site' }, children: { home: { path: '/' } } },
      api: { path: '/api', mayTerminate: false, children: { ping: { path: '/ping' } } },
    });
    expect(stack.match('/')).toMatchObject({ name: 'group/home', params: { module: 'site' } });
    expect(stack.match('/api')).toBeNull();
  });

  it('gives each match its own parameters', () => {
    const stack = new TreeRouteStack({ home: { path: '/', defaults: { a: 1 } } }, { defaultParams: { b: 2 } });
    const match = stack.match('/').setParam('a', 3).setParam('b', 0);
    expect([match.getParams(), match.getParam('b', 9), match.getParam('constructor', 9)]).toEqual([
      { a: 3, b: 0 },
      0,
      9,
    ]);
    expect(match.getMatchedRouteName()).toBe('home');
    expect(stack.match('/').params).toEqual({ a: 1, b: 2 });
  });
});

describe('hosts, schemes and methods', () => {
  const tenant = { host: '[www.]:tenant.example.com', path: '/', constraints: { tenant: '[a-z]+' } };

  it('reads the host from the URL, or else from the origin', () => {
    expect(paramsOf(tenant, 'https://www.ACME.example.com:8080/')).toEqual({ tenant: 'acme' });
    expect(paramsOf(tenant, '/', { origin: 'https://acme.example.com' })).toEqual({ tenant: 'acme' });
    expect(paramsOf(tenant, 'https://a.b.example.com/')).toBeNull();
    expect(paramsOf(tenant, '/')).toBeNull();
  });

  it('checks the scheme', () => {
    expect(paramsOf({ scheme: 'https', path: '/' }, 'https://example.com')).toEqual({});
    expect(paramsOf({ scheme: 'https', path: '/' }, 'http://example.com')).toBeNull();
  });

  it('checks the method, with HEAD as GET', () => {
    const stack = new TreeRouteStack({
      form: {
        path: '/',
        mayTerminate: false,
        children: { show: { method: 'get' }, send: { method: ['POST', 'PUT'] } },
      },
    });
    const names = [undefined, 'HEAD', 'put', 'DELETE'].map((method) => stack.match('/', { method })?.name);
    expect(names).toEqual(['form/show', 'form/show', 'form/send', undefined]);
  });
});

describe('translated words', () => {
  const words = { de: { about: 'über-uns', page: 'seite' } };
  const create = () =>
    new TreeRouteStack(
      {
        site: {
          path: '[/:locale]',
          constraints: { locale: ['en', 'de'] },
          defaults: { locale: 'en' },
          children: { about: { path: '/{about}[/{page}-:page]' } },
        },
      },
      { translate: (key, locale) => words[locale]?.[key] },
    );

  it("follow the URL's locale", () => {
    expect(create().match('/de/%C3%BCber-uns/seite-2').params).toEqual({ locale: 'de', page: '2' });
    expect(create().match('/about').params).toEqual({ locale: 'en' });
    expect(create().match('/de/about')).toBeNull();
    expect(create().match('/über-uns')).toBeNull();
  });

  it('follow defaultParams as it changes', () => {
    const stack = create();
    expect(stack.assemble('site/about')).toBe('/about');
    stack.defaultParams.locale = 'de';
    expect(stack.assemble('site/about', { page: 2 })).toBe('/de/%C3%BCber-uns/seite-2');
    stack.defaultParams = { locale: 'en' };
    expect(stack.assemble('site/about')).toBe('/about');
  });
});

describe('limits', () => {
  it('refuses a path of over 8,192 characters, whatever its query', () => {
    expect(paramsOf({ path: '/:a' }, `/${'a'.repeat(8191)}?${'q'.repeat(9000)}`).a).toHaveLength(8191);
    expect(paramsOf({ path: '/:a' }, `/${'a'.repeat(8192)}`)).toBeNull();
  });

  it('finds the one reading of a long URL among nested catch-alls', () => {
    const route = { path: '/:a/x/:b/y/:c', constraints: { a: '.*', b: '.*', c: '.*' } };
    expect(paramsOf(route, `/q/x/r/y${'/x'.repeat(4000)}`)).toMatchObject({ a: 'q', b: 'r' });
  });

  it('tests a constraint a bounded number of times when many optional parts nearly match', () => {
    let tests = 0;
    const words = Object.assign(['a'], { includes: (text) => ++tests && text === 'a' });
    const names = Array.from({ length: 40 }, (_, index) => `p${index}`);
    const path = `${names.map((name) => `[/:${name}]`).join('')}/end`;
    const constraints = Object.fromEntries(names.map((name) => [name, words]));
    expect(paramsOf({ path, constraints }, '/a'.repeat(30))).toBeNull();
    expect(tests).toBeGreaterThan(0);
    expect(tests).toBeLessThan(40 * 30 * 2);
  });
});
