import { describe, expect, test, vi } from 'vitest';
import { controller, showing, testApp } from '../../test/test-app.js';
import { kernels } from '../dispatch/app/kernel.js';
import { preloadCode } from '../dispatch/stages/preload.js';
import { controllersFrom, currentRoute, defineModule, url } from '../index.js';
import { menu } from '../menus/index.js';
import { fromLaminas } from './index.js';

const segment = (route, defaults, rest?) => ({ type: 'Segment', options: { route, defaults }, ...rest });
const __NAMESPACE__ = 'Admin\\Controller';
const routes = {
  ...fromLaminas({
    admin: segment('/admin[/:controller[/:action]]', { __NAMESPACE__, controller: 'UserList' }),
    direct: segment('/direct', { controller: 'Admin\\Controller\\UserList' }),
    any: segment('/any/:controller', {}),
  }),
  native: { path: '/native', defaults: { controller: 'Admin\\Controller\\UserListController' } },
};
const spellings = [
  ...['', '/user-list', '/UserList', '/userList', '/user_list', '/user.list', '/-user--list-', '/%55serList'],
  ...['/user-list-controller', '/UserListController', '/Admin%5CController%5CUserList', '/user-list/INDEX'],
].map((path) => `/admin${path}`);
const paths = [...spellings, '/direct', '/native', '/any/Admin%5CController%5CUserList'];

const named = (files) => controllersFrom(files, { namespace: __NAMESPACE__ });
const siteWith = (users, more?) => ({
  routes,
  controllers: {
    ...named({
      './UserListController.ts': users,
      './List.ts': showing('list'),
      './SuperUserList.ts': showing('super'),
    }),
    'Shop\\Controller\\Cart': controller({ indexAction: ({ forward }) => forward('Admin\\Controller\\UserList') }),
  },
  ...more,
});

async function textsAt({ text }, urls) {
  const texts = {};
  for (const each of urls) texts[each] = await text(each);
  return texts;
}
const all = (urls, text) => Object.fromEntries(urls.map((each) => [each, text]));

describe('a guard', () => {
  const guarded = [...paths, '/any/Shop%5CController%5CCart'];

  test('is needed: every spelling reaches the controller', async () => {
    expect(await textsAt(testApp(siteWith(showing('users'))), guarded)).toEqual(all(guarded, 'users'));
  });

  const scopes = ['UserList', 'user-list', 'userlist', 'UserListController', 'Controller\\UserList']
    .concat('Admin\\Controller\\UserList', '\\Admin\\Controller\\UserListController')
    .map((name) => ({ controller: name }));

  test.each([...scopes, { module: 'Admin' }])('scoped to %o holds for them all, preloading too', async (scope) => {
    const load = vi.fn(showing('users'));
    const site = testApp(siteWith(load));
    site.app.on('route', () => () => 'refused', scope);
    for (const path of paths) await preloadCode(kernels.get(site.app), path);
    expect(await textsAt(site, guarded)).toEqual(all(guarded, 'refused'));
    expect(load).not.toHaveBeenCalled();
  });

  test.each(scopes)('scoped to %o spares other controllers', async (scope) => {
    const site = testApp(siteWith(showing('users')));
    site.app.on('route', () => () => 'refused', scope);
    expect([await site.text('/admin/list'), await site.text('/admin/super-user-list')]).toEqual(['list', 'super']);
  });

  test.each(['back-office', 'Admin'])("scoped to the module %s holds on the app's own routes", async (module) => {
    const { controllers } = siteWith(showing('users'));
    const site = testApp({ routes, modules: [defineModule({ name: 'back-office', controllers })] });
    site.app.on('dispatch', () => () => 'refused', { module });
    expect(await textsAt(site, paths)).toEqual(all(paths, 'refused'));
  });

  test('is all that keeps the code from being preloaded', async () => {
    const load = vi.fn(showing('users'));
    await preloadCode(kernels.get(testApp(siteWith(load)).app), '/admin/user-list');
    expect(load).toHaveBeenCalledOnce();
  });
});

test.each(['UserList', 'user-list', 'Admin\\Controller\\UserList'])(
  'a menu page for %s is the current one under every spelling',
  async (name) => {
    const pages = [name, 'list'].map((each) => ({ label: each, route: 'admin', controller: each }));
    const site = testApp(
      siteWith(controller({ indexAction: () => () => menu() }), { config: { navigation: { default: pages } } }),
    );
    for (const path of spellings.filter((each) => !each.endsWith('INDEX'))) {
      const current = [...(await site.text(path)).matchAll(/aria-current="page"[^>]*>([^<]*)/g)];
      expect([path, current.map(([, label]) => label)]).toEqual([path, [name]]);
    }
  },
);

test("the URL's word and the full name can both be read, and the word is reused", async () => {
  let seen;
  const indexAction = (context) => () => {
    const route = currentRoute();
    seen = {
      params: { ...context.params },
      words: [route.getController(), route.getParam('__CONTROLLER__'), context.params.__CONTROLLER__],
      names: [route.getModule(), route.getControllerClass()],
      link: url(null, { action: 'edit' }, { reuse: true }),
    };
    return '';
  };
  const { open } = testApp(siteWith(controller({ indexAction })));
  const names = ['Admin', 'Admin\\Controller\\UserListController'];
  await open('/admin/user-list');
  expect(seen).toEqual({
    params: { __NAMESPACE__, controller: 'user-list' },
    words: ['user-list', 'user-list', 'user-list'],
    names,
    link: '/admin/user-list/edit',
  });
  await open('/direct');
  expect(seen).toMatchObject({ words: ['Admin\\Controller\\UserList', undefined, undefined], names });
});

test('the exact key wins over the one that ends in Controller, which needs a namespace', async () => {
  const files = { './Cart.ts': showing('exact'), './CartController.ts': showing('class') };
  const site = testApp({ routes, controllers: { ...named(files), shopController: showing('shop') } });
  expect([await site.text('/admin/cart'), (await site.open('/any/shop')).status]).toEqual(['exact', 404]);
});

describe('an action', () => {
  class Base {
    PDFExportAction() {
      return () => 'pdf';
    }
  }
  const exports = {
    default: class extends Base {},
    SMSAction: () => () => 'sms',
    logInAction: () => () => 'one',
    loginAction: () => () => 'other',
    transaction: () => () => 'no action',
  };

  test.each([
    ['sms', 'sms'],
    ['SMS', 'sms'],
    ['pdf-export', 'pdf'],
    ['log-in', 'one'],
    ['login', 'other'],
    ['LOGIN', 404],
    ['trans', 404],
  ])('named %s gives %s', async (action, expected) => {
    const { status, text } = await testApp(siteWith(controller(exports))).open(`/admin/user-list/${action}`);
    expect(status === 200 ? text : status).toBe(expected);
  });
});
