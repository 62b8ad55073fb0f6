import { html } from 'lit';
import { describe, expect, it, vi } from 'vitest';
import { takeWarnings } from '../../../test/fail-on-warning.js';
import { controller, showing, testApp } from '../../../test/test-app.js';
import { TreeRouteStack } from '../../routing/index.js';
import { preloadCode } from '../stages/preload.js';
import { kernels } from './kernel.js';
import { loadAllSubtrees } from './subtrees.js';

const page = (name, path, more) => ({ path, defaults: { controller: name }, ...more });
const names = ['home', 'index', 'users', 'user', 'rest', 'other', 'plugin', 'deep'];
const controllers = Object.fromEntries(names.map((name) => [name, showing(name)]));
const table = { index: page('index'), users: page('users', '/users', { children: { user: page('user', '/:id') } }) };
const catchAll = page('rest', '/:rest', { constraints: { rest: '.+' }, priority: -1 });

function appWith(admin, routes, config) {
  const children = vi.fn(admin?.children ?? (async () => ({ routes: table })));
  const all = { home: page('home', '/'), ...routes, admin: { path: '/admin', ...admin, children } };
  const app = testApp({ routes: all, controllers, ...config });
  return { ...app, children, kernel: kernels.get(app.app) };
}

describe('matching', () => {
  it.each([
    ['/admin', 'index', 1],
    ['/admin/users', 'users', 1],
    ['/admin/users/7', 'user', 1],
    ['/admin/nothing', 'rest', 1],
    ['/administrator', 'rest', 0],
    ['/', 'home', 0],
  ])('%s shows %s, after %i downloads', async (path, text, downloads) => {
    const app = appWith({}, { catchAll });
    expect(await app.text(path)).toBe(text);
    expect(app.children).toHaveBeenCalledTimes(downloads);
  });

  it.each([
    [{ path: '/admin/' }, 'users', '/admin/users'],
    [{ path: '[/:locale]/admin', constraints: { locale: ['de'] } }, '/users', '/de/admin/users'],
    [{ path: '/org/:org' }, '/users', '/org/acme/users'],
    [{ path: '/admin[/]' }, 'users', '/admin/users'],
    [{ path: undefined }, '/users', '/users'],
    [{ path: '/' }, 'users', '/users'],
    [{ path: '/[:locale/]' }, 'users', '/de/users'],
    [{ path: '/[:locale/]' }, 'users', '/users'],
    [{ mayTerminate: false }, '/users', '/admin/users'],
    [{ path: undefined, host: 'example.com' }, '/users', '/users'],
  ])('finds a child under %j', async (parent, path, url) => {
    const app = appWith({ ...parent, children: async () => ({ default: { users: page('users', path) } }) });
    expect(await app.text(url)).toBe('users');
    takeWarnings();
  });

  it('loads for a method that the parent has no action for', async () => {
    const routes = { users: page('saver', '/users', { actions: { DELETE: 'remove' } }) };
    const saver = controller({ removeAction: () => () => 'removed' });
    const parent = { actions: { POST: 'save' }, children: async () => ({ routes }) };
    const app = appWith(parent, { catchAll }, { controllers: { ...controllers, saver } });
    expect(await app.text('/admin/users', { method: 'DELETE' })).toBe('removed');
    takeWarnings();
  });

  it('keeps the parent as the page of its own URL when there is no index child', async () => {
    const app = appWith({ ...page('other', '/admin'), children: async () => ({ routes: { users: table.users } }) });
    expect(await app.text('/admin')).toBe('other');
  });

  it('matches as the same table does when it is written in place', async () => {
    const inner = { b: { path: '/:id', children: { c: { path: '/edit' } } }, a: { path: '/new' } };
    const around = (children) => ({
      early: { path: '/:section/:x/:y' },
      shop: { path: '/shop', children },
      late: { path: '/shop/sale' },
    });
    const eager = new TreeRouteStack(around(inner));
    for (const path of ['/shop', '/shop/new', '/shop/7', '/shop/7/edit', '/shop/7/8', '/shop/sale', '/shopping']) {
      const { app, open } = testApp({ routes: around(async () => ({ routes: inner })) });
      await open(path);
      expect(app.router.match(path)?.name, path).toBe(eager.match(path)?.name);
    }
    takeWarnings();
  });

  it('goes to any depth, and each level waits for its own guard', async () => {
    const log = [];
    const level = (name, routes) => ({
      path: `/${name}`,
      guard: () => void log.push(`guard ${name}`),
      children: async () => (log.push(`load ${name}`), { routes }),
    });
    const app = testApp({ routes: { a: level('a', { b: level('b', { c: page('deep', '/c') }) }) }, controllers });
    expect(await app.text('/a/b/c')).toBe('deep');
    expect(log.indexOf('guard a')).toBeLessThan(log.indexOf('load a'));
    expect(log.indexOf('guard b')).toBeLessThan(log.indexOf('load b'));
  });

  it('loads the target of a redirect option', async () => {
    const app = appWith({}, { old: { path: '/people/:id', redirect: 'admin/users/user' } });
    expect((await app.open('/people/7')).redirect).toBe('/admin/users/7');
  });

  it("shows the subtree's own 404 view", async () => {
    const routes = { users: page('users', '/users', { errors: { notFound: () => html`no such user page` } }) };
    const app = appWith({ children: async () => ({ routes }) });
    expect(await app.open('/admin/users/a/b')).toMatchObject({ status: 404, text: 'no such user page' });
  });
});

describe('guards', () => {
  it.each([
    [() => false, { isBlocked: true }],
    [({ redirect }) => redirect('/'), { redirect: '/' }],
    [({ forward }) => forward('other'), { text: 'other' }],
    [() => () => 'go away', { text: 'go away' }],
  ])('download nothing when one answers %s', async (guard, result) => {
    const app = appWith({ guard });
    expect(await app.open('/admin/users')).toMatchObject(result);
    expect(app.children).not.toHaveBeenCalled();
  });

  it("see the child's meta and parameters on the first visit too", async () => {
    const routes = { user: page('user', '/:id', { meta: { role: 'owner' } }) };
    const guard = ({ match }) => (match.meta.role ? false : undefined);
    const app = appWith({ guard, children: async () => ({ routes }) });
    expect(await app.open('/admin/7')).toEqual({ isBlocked: true });
  });

  it('leave an unscoped listener to hear the complete match only', async () => {
    const app = appWith();
    const heard = [];
    app.app.on('route', ({ match }) => void heard.push(match.name));
    await app.open('/admin/users');
    expect(heard).toEqual(['admin/users']);
  });

  it('keep a preload from downloading', async () => {
    const guard = vi.fn();
    const app = appWith({ guard });
    await preloadCode(app.kernel, '/admin/users');
    expect([app.children.mock.calls, guard.mock.calls]).toEqual([[], []]);
  });
});

describe('names', () => {
  it('are refused with a code until their subtree has loaded', async () => {
    const { app, open } = appWith();
    expect(app.url('admin')).toBe('/admin');
    expect(() => app.url('admin/users/user', { id: 1 })).toThrow(/"admin" has loaded \[route-not-loaded]/);
    expect(() => app.url('nothing/users')).toThrow('[unknown-route]');
    await open('/admin');
    expect([app.url('admin'), app.url('admin/users/user', { id: 1 })]).toEqual(['/admin', '/admin/users/1']);
    expect(() => app.url('admin/nothing')).toThrow('[unknown-route]');
  });

  it('that were added to the parent earlier count as declared later', async () => {
    const routes = { any: page('user', '/:id'), users: page('users', '/users') };
    const { app, text } = appWith({ children: async () => ({ routes }) });
    app.router.addRoutes({ 'admin/plugin': page('plugin', '/plugin'), 'admin/users': page('other', '/users') });
    expect(app.url('admin/plugin')).toBe('/admin/plugin');
    expect([await text('/admin/plugin'), await text('/admin/users')]).toEqual(['plugin', 'other']);
    expect(await text('/admin/7')).toBe('user');
  });
});

describe('failures', () => {
  it.each([
    [{ other: table }, 'bad-subtree'],
    [{ default: class {} }, 'bad-subtree'],
    [{ routes: { good: page('users', '/users'), bad: { path: '/[x' } } }, 'malformed-pattern'],
  ])('a module with %o gives %s, and adds no route', async (exports, code) => {
    const { app, open } = appWith({ children: async () => exports });
    expect(await open('/admin/users')).toMatchObject({ status: 500, error: { code } });
    expect(app.router.hasRoute('admin/good')).toBe(false);
  });

  it('a subtree whose parent is removed while it loads is dropped', async () => {
    const { app, open } = appWith({ children: async () => (app.router.removeRoute('admin'), { routes: table }) });
    expect((await open('/admin/users')).status).toBe(404);
    expect(app.router.hasRoute('admin/users')).toBe(false);
  });

  it('a table that imports itself is refused', async () => {
    const again = { children: async () => ({ routes: { again } }) };
    const app = testApp({ routes: { again } });
    expect((await app.open('/x')).error.code).toBe('bad-subtree');
    await expect(loadAllSubtrees(kernels.get(app.app))).rejects.toThrow('[bad-subtree]');
  });

  it.runIf(__DEV__)('a child that does not start a segment gets a warning', async () => {
    await appWith({ children: async () => ({ routes: { feed: page('other', '.xml') } }) }).open('/admin');
    expect(takeWarnings()).toContainEqual(expect.stringContaining('[unreachable-lazy-route]'));
  });
});
