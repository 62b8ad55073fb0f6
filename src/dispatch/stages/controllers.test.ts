import { describe, expect, test, vi } from 'vitest';
import { controller, showing, testApp } from '../../../test/test-app.js';
import { controllersFrom, defineModule } from '../../index.js';
import { fromLaminas } from '../../laminas/index.js';

const routes = { any: { path: '/:controller[/:action]' } };

test('an action name picks the export, and the code is imported once', async () => {
  const load = vi.fn(controller({ indexAction: () => () => 'index', showAllAction: () => () => 'all' }));
  const { text } = testApp({ routes, controllers: { blog: load } });
  expect(load).not.toHaveBeenCalled();
  expect([await text('/blog'), await text('/blog/show-all'), await text('/blog/show_all')]).toEqual([
    'index',
    'all',
    'all',
  ]);
  expect(load).toHaveBeenCalledOnce();
});

test('a default-exported class is made anew for each dispatch', async () => {
  class Blog {
    calls = [];
    onDispatch() {
      this.calls.push('before');
    }
    indexAction() {
      return () => [...this.calls, 'action'].join();
    }
  }
  const { text } = testApp({ routes, controllers: { blog: controller({ default: Blog }) } });
  expect([await text('/blog'), await text('/blog')]).toEqual(['before,action', 'before,action']);
});

test.each([
  ['/', 'no-route'],
  ...['nope', 'constructor', '__proto__', 'toString'].map((name) => [`/${name}`, 'no-controller']),
  ...['nope', 'secret', 'default', 'constructor', '__proto__', 'onDispatch', 'value'].map((name) => [
    `/blog/${name}`,
    'no-action',
  ]),
  ['/blog/gone', 'not-found'],
])('%s is a 404 for the reason %s, and reaches nothing else', async (path, reason) => {
  const secret = vi.fn();
  const blog = controller({ secret, default: secret, valueAction: 7, goneAction: ({ notFound }) => notFound() });
  const { open, reported } = testApp({ routes, controllers: { blog }, errors: { notFound: (info) => info.reason } });
  expect(await open(path)).toMatchObject({ status: 404, text: reason });
  expect([secret.mock.calls, reported]).toEqual([[], []]);
});

test('an action that returns no view is an error that names it', async () => {
  const { open } = testApp({ routes, controllers: { blog: controller({ listAction: () => ({ posts: [] }) }) } });
  expect((await open('/blog/list')).error.message).toContain('Action "list" of "blog" returned no view');
});

test.runIf(__DEV__)('a near miss is named in development', async () => {
  const { open } = testApp({ routes, controllers: { blog: showing('') } });
  expect((await open('/blgo')).error.message).toContain('Did you mean "blog"?');
  expect((await open('/blog/indx')).error.message).toContain('Did you mean "indexAction"?');
});

test('onDispatch runs before each action, and may end the request', async () => {
  const indexAction = vi.fn(() => () => 'page');
  const onDispatch = ({ query, redirect }) => query.has('out') && redirect('/login');
  const { open } = testApp({ routes, controllers: { blog: controller({ onDispatch, indexAction }) } });
  expect(await open('/blog?out')).toMatchObject({ redirect: '/login', status: 302 });
  expect(indexAction).not.toHaveBeenCalled();
  expect((await open('/blog')).text).toBe('page');
});

test("a controller is looked up in its route's module first, and the module parameter overrides that", async () => {
  const moduleNamed = (name) =>
    defineModule({
      name,
      routes: { [name]: { path: `/${name}[/as/:module]`, defaults: { controller: 'index' } } },
      controllers: { index: showing(name) },
    });
  const { text } = testApp({
    modules: [moduleNamed('shop'), moduleNamed('admin')],
    routes: { home: { path: '/', defaults: { controller: 'index' } } },
    controllers: { index: showing('app') },
  });
  const texts = [await text('/'), await text('/shop'), await text('/admin'), await text('/shop/as/admin')];
  expect(texts).toEqual(['app', 'shop', 'admin', 'admin']);
});

test('__NAMESPACE__ resolves as in Laminas', async () => {
  const defaults = { __NAMESPACE__: 'Blog\\Controller', controller: 'Blog\\Controller\\Index' };
  const { text } = testApp({
    routes: fromLaminas({ blog: { type: 'Segment', options: { route: '/blog[/:controller]', defaults } } }),
    controllers: { 'Blog\\Controller\\Index': showing('index'), 'Blog\\Controller\\RecentPosts': showing('recent') },
  });
  expect([await text('/blog'), await text('/blog/recent-posts')]).toEqual(['index', 'recent']);
});

describe('controllersFrom', () => {
  const load = () => {};

  test('names controllers after their files', () => {
    const files = [
      './c/blog-post.ts',
      './c/UserController.ts',
      '/src/cart.controller.js',
      './c/controller.ts',
      './c/a.test.ts',
    ];
    const names = Object.keys(controllersFrom(Object.fromEntries(files.map((file) => [file, load]))));
    expect(names).toEqual(['blog-post', 'user', 'cart', 'controller']);
  });

  test('with a namespace, names them as PHP classes', () => {
    const controllers = controllersFrom({ './c/NewsController.ts': load, './c/Press.js': load }, { namespace: 'A\\B' });
    expect(Object.keys(controllers)).toEqual(['A\\B\\NewsController', 'A\\B\\Press']);
  });

  test('refuses two files of one name, and eager imports', () => {
    expect(() => controllersFrom({ './a/index.ts': load, './b/index.ts': load })).toThrow(
      './a/index.ts and ./b/index.ts',
    );
    expect(() => controllersFrom({ './a.ts': {} })).toThrow('./a.ts was imported eagerly');
  });
});
