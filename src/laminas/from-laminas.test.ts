import { describe, expect, it, vi } from 'vitest';
import { TreeRouteStack } from '../routing/index.js';
import { fromLaminas } from './index.js';

const stackOf = (config) => new TreeRouteStack(fromLaminas(config), { origin: 'https://example.com' });
const literal = (route, rest?) => ({ type: 'Literal', options: { route, defaults: [] }, ...rest });
const segment = (route, options?, rest?) => ({ type: 'Segment', options: { route, ...options }, ...rest });

describe('the table', () => {
  const routes = { home: literal('/') };

  it.each([[routes], [{ routes }], [{ router: { routes }, controllers: [] }]])('is found in %j', (config) => {
    expect(stackOf(config).match('/').name).toBe('home');
  });

  it('may be empty, or have routes named like a wrapper or with a slash', () => {
    expect(fromLaminas([])).toEqual({});
    const stack = stackOf({ router: literal('/a'), routes: literal('/b'), 'x/y': literal('/c') });
    expect(['/a', '/b', '/c'].map((url) => stack.match(url).name)).toEqual(['router', 'routes', 'x/y']);
  });

  it.each([
    'literal',
    'LITERAL',
    'Zend\\Mvc\\Router\\Http\\Literal',
    '\\Zend\\Router\\Http\\Literal',
    'Laminas\\Router\\Http\\Literal',
  ])('knows the type %s', (type) => expect(stackOf({ home: literal('/', { type }) }).match('/').name).toBe('home'));
});

describe('several modules', () => {
  const shop = { router: { routes: { shop: literal('/shop', { child_routes: { list: segment('/:page') } }) } } };
  const addition = { may_terminate: true, child_routes: { cart: literal('/cart') } };
  const cart = { router: { routes: { shop: addition } } };
  const namesAt = (stack, ...urls) => urls.map((url) => stack.match(url)?.name);

  it('merge from a list, in which a later one may change any option', () => {
    const moved = { routes: { shop: { options: { route: '/store' } } } };
    const stack = stackOf([shop, [], { view_manager: { a: 1 } }, cart, moved]);
    expect(namesAt(stack, '/store', '/store/2', '/store/cart')).toEqual(['shop', 'shop/list', 'shop/cart']);
    expect(Object.keys(shop.router.routes.shop.child_routes)).toEqual(['list']);
  });

  it('add children to a route of an earlier table, at any depth', () => {
    const deep = { shop: { child_routes: { cart: { child_routes: { pay: literal('/pay') } } } } };
    const stack = stackOf(shop).addRoutes(fromLaminas(cart)).addRoutes(fromLaminas(deep));
    expect(namesAt(stack, '/shop/2', '/shop/cart', '/shop/cart/pay')).toEqual([
      'shop/list',
      'shop/cart',
      'shop/cart/pay',
    ]);
    expect(() => stackOf(cart)).toThrow('No route is named "shop"');
    expect(() => fromLaminas({ shop: { ...addition, priority: 1 } })).toThrow(
      'convert both configurations in one list',
    );
  });

  it('let a converted route be added under a parent', () => {
    const stack = stackOf(shop).addRoute('shop/cart', fromLaminas({ cart: literal('/cart') }).cart);
    expect([stack.assemble('shop/cart'), stack.match('/cart')]).toEqual(['/shop/cart', null]);
    expect(stack.removeRoute('shop').hasRoute('shop/cart')).toBe(false);
  });

  it('are told from a table that is a list', () => {
    expect(Object.keys(fromLaminas([literal('/a'), literal('/b')]))).toEqual(['0', '1']);
  });
});

it.each([
  ['Laminas\\Router\\Http\\TreeRouteStack', undefined],
  ['Laminas\\Mvc\\I18n\\Router\\TranslatorAwareTreeRouteStack', 'stays untranslated'],
  ['App\\Router\\LanguageTreeRouteStack', 'match() and assemble()'],
])('says in development what is lost with the router_class %s', (router_class, lost) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(stackOf({ router: { router_class, routes: { a: literal('/a') } } }).match('/a').name).toBe('a');
  expect(warn.mock.calls).toEqual(__DEV__ && lost ? [[expect.stringContaining(lost)]] : []);
});

describe('routes', () => {
  it('takes a Literal literally, also when it is percent-encoded', () => {
    expect(stackOf({ a: literal('/a:b[c]%20d') }).match('/a:b[c]%20d').params).toEqual({});
    expect(stackOf({ a: segment('/caf%C3%A9/:id') }).assemble('a', { id: 1 })).toBe('/caf%C3%A9/1');
  });

  it.each([
    [undefined, false],
    ['0', false],
    ['true', true],
    [1, true],
  ])('reads may_terminate %j as %s', (may_terminate, matches) => {
    const stack = stackOf({
      a: literal('/a', { may_terminate, child_routes: { b: literal('/b', { may_terminate: false }) } }),
    });
    expect([!!stack.match('/a'), !!stack.match('/a/b')]).toEqual([matches, true]);
  });

  it('reads a priority given as text', () => {
    expect(stackOf({ a: literal('/a', { priority: '10' }), b: segment('/:b') }).match('/a').name).toBe('a');
  });

  it("builds with a parent's defaults kept, and a child's own defaults only", () => {
    const child_routes = { page: segment('/page[/:action]') };
    const stack = stackOf({
      site: segment('[/:lang]', { defaults: { lang: 'en', action: 'index' } }, { child_routes }),
    });
    expect(stack.assemble('site/page')).toBe('/en/page');
    expect(stack.assemble('site/page', { action: 'index' })).toBe('/en/page/index');
  });

  it('converts Hostname, Scheme, Placeholder, Method and Wildcard', () => {
    const under = (type, options, child) => ({ type, options, child_routes: { x: child } });
    const wildcard = { type: 'Wildcard', options: { key_value_delimiter: '=' } };
    const method = under('Method', { verb: 'post, put' }, under('Placeholder', [], wildcard));
    const stack = stackOf({
      x: under('Hostname', { route: ':t.example.com' }, under('Scheme', { scheme: 'https' }, method)),
    });
    const url = 'https://acme.example.com/a=1/b=2';
    expect(stack.match(url, { method: 'PUT' }).params).toEqual({ t: 'acme', a: '1', b: '2' });
    expect(stack.match(url)).toBeNull();
    expect(stack.assemble('x/x/x/x/x', { t: 'acme', a: 1, b: 2 })).toBe(url);
  });

  it("writes a Wildcard's defaults, but for those that choose the code", () => {
    const all = { type: 'Wildcard', options: { defaults: { action: 'list', limit: 5 } } };
    const stack = stackOf({ a: literal('/a', { may_terminate: true, child_routes: { all } }) });
    expect(stack.assemble('a/all')).toBe('/a/limit/5');
    expect(stack.assemble('a/all', { by: 'ada', limit: 9 })).toBe('/a/limit/9/by/ada');
  });

  it.each([
    ['[-\\w%]+', '/caf%C3%A9-%20%2F%F0%9F%98%80', 'café- /😀'],
    ['[\\p{L}\\d%]+', '/a%20%F0%9F%98%80', 'a 😀'],
    ['[-\\w%]+', '/a.b', undefined],
    ['[-\\w%]+', '/a/b', undefined],
    ['[a-z%]+', '/a%20b', undefined],
    ['[^%]+', '/100%25', undefined],
  ])('lets %s, written for encoded text, read %s', (constraint, url, value) => {
    const stack = stackOf({ a: segment('/:q', { constraints: { q: constraint } }) });
    expect(stack.match(url)?.params.q).toBe(value);
    if (value) expect(stack.assemble('a', { q: value })).toBe(url);
  });

  it('joins chain_routes and prototypes under one name', () => {
    const stack = stackOf({
      router: {
        prototypes: { id: segment('/:id[/:tab]', { constraints: { id: '\\d+' }, defaults: { tab: 'main' } }) },
        routes: {
          user: segment(
            '[/:lang]/user',
            { defaults: { lang: 'en' } },
            {
              chain_routes: ['id'],
              may_terminate: true,
              child_routes: { edit: literal('/edit') },
            },
          ),
          bare: 'id',
        },
      },
    });
    expect(stack.match('/user/7')).toMatchObject({ name: 'user', params: { lang: 'en', id: '7', tab: 'main' } });
    expect(['user', 'user/edit', 'bare'].map((name) => stack.assemble(name, { id: 7 }))).toEqual([
      '/en/user/7',
      '/en/user/7/main/edit',
      '/7',
    ]);
  });

  it('converts the explicit Part and Chain types', () => {
    const chain = { type: 'Chain', options: { routes: [literal('/b'), segment('/:id')] } };
    const stack = stackOf({ a: { type: 'Part', options: { route: literal('/a'), child_routes: { chain } } } });
    expect([stack.match('/a'), stack.match('/a/b/7').name]).toEqual([null, 'a/chain']);
  });

  it.each([
    ['/(?P<a>\\d)(?P=a)', '/11', '/12'],
    ["/(?'a'\\d)\\++", '/1++', '/1'],
    ['/(?<a>[]+(?>]+)', '/]+(', '/a'],
    ['/(?<a>[\\p{L}\\_\\-]+)', '/é_-', '/1'],
    ['/(?!new)(?<a>\\w+?)', '/old', '/new'],
  ])('reads the expression %s', (regex, good, bad) => {
    const stack = stackOf({ a: { type: 'Regex', options: { regex, spec: '/%a%' } } });
    expect([stack.match(good)?.name, stack.match(bad)]).toEqual(['a', null]);
  });
});

describe("route classes of the app's own", () => {
  const step = (route, type = 'App\\StepRoute') => ({ ...segment(route), type });
  const table = {
    order: { ...step('/order/:id'), child_routes: { pay: step('/pay', '\\app\\steproute'), old: step('/o', 'Old') } },
    help: literal('/help', { chain_routes: [step('/:topic')] }),
  };

  it('converts them as the types that they extend', () => {
    const types = { 'App\\StepRoute': 'segment', old: 'Laminas\\Router\\Http\\Literal' };
    const stack = new TreeRouteStack(fromLaminas(table, { types }));
    expect(stack.match('/order/7/pay')).toMatchObject({ name: 'order/pay', params: { id: '7' } });
    expect(stack.assemble('order/old', { id: 7 })).toBe('/order/7/o');
    expect(stack.match('/help/forms').params.topic).toBe('forms');
  });

  it('lists every unknown type in one error, those under an unknown parent too', () => {
    expect(() => fromLaminas(table)).toThrow(
      'Laminas route "order" and 2 more: unknown type "App\\StepRoute"\n' +
        'Laminas route "order/old": unknown type "Old" [laminas-type]',
    );
  });

  it.each([
    [{ Old: 'segmnt' }, 'gives "Old" the type "segmnt". Use one of literal, segment'],
    [{ Old: 'constructor' }, 'gives "Old" the type'],
    [['segment'], 'must be an object'],
  ])('refuses the types %j', (types, reason) => {
    expect(() => fromLaminas(table, { types })).toThrow(reason);
  });
});

describe('what cannot be converted', () => {
  const constrained = (id) => segment('/:id', { constraints: { id } });

  it.each([
    [{ type: 'App\\Route\\Literal' }, 'unknown type "App\\Route\\Literal"'],
    [{ type: 'constructor' }, 'unknown type'],
    [{ options: { route: '/' } }, 'it needs a "type"'],
    [{ type: 'Regex', options: { regex: '/' } }, '"options" needs "spec"'],
    [segment('/a', { child_routes: [] }), '"child_routes" belongs beside "options"'],
    [segment('/a', { defaults: 'x' }), '"defaults" must be an array'],
    [segment('/a['), 'bad "["'],
    [literal('/a', { priority: 'high' }), '"priority" must be a number'],
    ['missing', 'no prototype is named "missing"'],
    [7, 'it must be an array'],
    [constrained('\\d++'), 'possessive'],
    [constrained('(?>a)'), 'atomic'],
    [constrained('(?i)a'), 'modifier'],
    [constrained('[[:alpha:]]+'), 'POSIX'],
    [constrained('\\Aa\\z'), 'anchor'],
    [constrained('[\\h]'), 'escape'],
    [constrained('[%z-a]'), 'in the expression [%z-a]'],
    [constrained('(a'), 'in the expression (a'],
  ])('names the route for %j', (bad, reason) => {
    const convert = () => fromLaminas({ shop: literal('/shop', { child_routes: { bad } }) });
    expect(convert).toThrow('"shop/bad"');
    expect(convert).toThrow(reason);
  });

  it('refuses a prototype that uses itself, and text that is not yet parsed', () => {
    expect(() => fromLaminas({ routes: { a: 'p' }, prototypes: { p: 'p' } })).toThrow('"a": a prototype uses itself');
    expect(() => fromLaminas('{}')).toThrow('takes a parsed table, not string');
  });
});
