import fc from 'fast-check';
import { defineModule, pairs, regex, TreeRouteStack } from 'lit-route-stack';
import { expect, it, vi } from 'vitest';
import { filesAt } from '../../server/chunks/chunk-table.js';
import { surveyApp } from './survey.js';
import { scriptOf, tableOf, withScript } from './table-script.js';

const controllersNamed = (...names) => Object.fromEntries(names.map((name) => [name, async () => ({})]));
const to = (controller, path, more) => ({ path, defaults: { controller }, ...more });

/** Gives a function from a URL to the names of the parts that index.html would ask for. */
async function askerFor(config) {
  const names = (parts) => parts.map((part) => part.replace(/^controller .*:/, ''));
  const table = tableOf(await surveyApp(config), (parts) => ({ scripts: names(parts), styles: [] }));
  const ask = (path, host = 'localhost') => (table ? filesAt(table, host, path, '').join() : '');
  return Object.assign(ask, { table });
}

it('asks for the controller that the router chooses, in any table', async () => {
  // Random tables shadow their own routes.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const part = fc.constantFrom(
    '/a',
    '/a',
    '/b',
    '/c',
    '/:x',
    '/:n',
    '/:rest',
    '[/:l]',
    '[/a]',
    '/a-:y',
    '[.:z]',
    '[/]',
  );
  const constraints = { n: Number, l: ['a', 'de'], rest: /[ab/]+/ };
  const route = (children) =>
    fc.record({
      path: fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
      constraints: fc.constant(constraints),
      defaults: fc.record({ controller: fc.constantFrom('p', 'p', 'p', 'q', 'r') }),
      priority: fc.constantFrom(0, 0, 1),
      children,
    });
  const table = (children) => fc.array(route(children), { maxLength: 5 }).map((routes) => ({ ...routes }));
  const segments = ['/a', '/b', '/c', '/de', '/7', '/a-b', '/a.b', '/'];
  const longer = (paths) => paths.flatMap((path) => segments.map((segment) => path + segment));
  const paths = [...segments, ...longer(segments), ...longer(longer(segments))];
  let matched = 0;

  const property = fc.asyncProperty(table(table(fc.constant({}))), async (routes) => {
    const router = new TreeRouteStack(routes);
    const ask = await askerFor({ routes, controllers: controllersNamed('p', 'q', 'r') });
    for (const path of paths) {
      const match = router.match(path);
      // Routes with many parameters that compete for the same text are left out.
      if (!match || match.chain.some(({ definition }) => /(\[\.:z|:rest).*(\[\.:z|:rest)/.test(definition.path)))
        continue;
      matched++;
      if (ask(path) !== match.params.controller) throw new Error(`${path} asks for "${ask(path)}"`);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 60 });
  expect(matched).toBeGreaterThan(1000);
  warn.mockRestore();
});

it('knows hosts, methods, words, redirects, other kinds of path and controllers that the URL names', async () => {
  const layout = async () => ({});
  const ask = await askerFor({
    baseUrl: '/läden',
    translate: (key, locale) => (locale === 'de' ? 'über' : key),
    controllers: controllersNamed('about', 'tenant', 'old', 'list', 'send', 'blog', 'Shop\\CartItem'),
    routes: {
      any: { path: '/any/:controller[/:action]', defaults: { __NAMESPACE__: 'Shop' } },
      about: to('about', '[/:locale]/{about}', { constraints: { locale: ['de'] }, layout }),
      moved: { path: '/moved', redirect: 'about' },
      list: to('list', '/list', { children: { filtered: { path: pairs() } } }),
      old: to('old', regex(/\/old\/(?<id>\d+)\.html/, '/old/%id%.html')),
      send: to('send', '/list', { method: 'POST' }),
      tenant: to('tenant', '/list', { host: ':name.example.com' }),
    },
  });
  const expected = {
    '/any/blog/show': 'blog',
    '/any/cart-item': 'Shop\\CartItem',
    '/any/none': '',
    '/de/%C3%BCber': 'about,layout of route about',
    '/about/': 'about,layout of route about',
    '/moved': 'about,layout of route about',
    '/list': 'list',
    '/list/page/2': 'list',
    '/old/7.html': 'old',
    '/old/x.html': '',
    '/%E0%A4%A': '',
  };
  expect(Object.fromEntries(Object.keys(expected).map((path) => [path, ask(`/l%C3%A4den${path}`)]))).toEqual(expected);
  expect([ask('/l%C3%A4den/list', 'a.example.com'), ask('/list')]).toEqual(['tenant', '']);
});

it('knows a class that ends in Controller by the word that URLs use for it', async () => {
  const [cart, list] = ['Shop\\Controller\\CartController', 'Shop\\Controller\\ProductListController'];
  const ask = await askerFor({
    controllers: controllersNamed(cart, list),
    routes: { shop: { path: '/shop/:controller[/:action]', defaults: { __NAMESPACE__: 'Shop\\Controller' } } },
  });
  expect([ask('/shop/cart'), ask('/shop/product-list/sms')]).toEqual([cart, list]);
});

it('names nothing of a guarded route, and does not take its URL for another route', async () => {
  const admin = defineModule({
    name: 'admin',
    routes: { users: to('users', '/users'), toUsers: { path: '/people', redirect: 'users' } },
    controllers: controllersNamed('users'),
    layout: async () => ({}),
    onBootstrap: (app) => app.on('route', () => false, { module: 'admin' }),
  });
  const all = defineModule({ name: 'all', routes: { page: to('page', '/:slug') } });
  const ask = await askerFor({
    modules: [all, admin],
    controllers: controllersNamed('page', 'secret', 'bills'),
    onBootstrap: (app) => app.on('route', () => false, { controller: 'bills' }),
    routes: {
      account: { path: '/account', guard: () => false, children: { keys: to('secret', '/keys') } },
      any: { path: '/any/:controller', constraints: { controller: ['bills', 'users'] } },
    },
  });
  expect(ask.table.files).toEqual(['page']);
  const paths = ['/users', '/people', '/account/keys', '/any/bills', '/any/users', '/other'];
  expect(paths.map((path) => ask(path))).toEqual(['', '', '', '', '', 'page']);
});

it('knows a section by its first segments', async () => {
  const children = { list: { path: '/list[/:page]' }, edit: { path: '/:id/edit' } };
  const { table } = await askerFor({
    controllers: controllersNamed('a', 'b'),
    routes: { b: to('b', '/v1/b', { children }), a: to('a', '/v1/a', { children }) },
  });
  expect(JSON.stringify(table.branches)).toBe('[["[^/]*/v1",[["/a",0],["/b",1]]]]');
});

it('keeps the text of a path from ending the script', async () => {
  const { table } = await askerFor({ controllers: controllersNamed('a'), routes: { a: to('a', '/</script><!--ü') } });
  expect(scriptOf(table)).not.toMatch(/<\/|<!|ü/);
});

it.each([
  '<!doctype html><head><meta charset="utf-8"><title><script></title>§<link rel="stylesheet"><script src="a"></script>',
  '<html><script src="a"></script><meta charset="utf-8"><base href="/a/"><!-- <base> <script> -->§</head>',
  '<head><script type="importmap">{}</script>§<script type="module" src="a"></script><header><base-thing>',
  '§<script type="module" src="a"></script><route-outlet></route-outlet>',
])('puts the script in its place in %s', (html) => {
  expect(withScript(html.replace('§', ''), '§')).toBe(html);
});
