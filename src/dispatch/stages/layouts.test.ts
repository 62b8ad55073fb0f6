import { expect, test, vi } from 'vitest';
import { controller, showing, testApp, wrapper } from '../../../test/test-app.js';
import { defineModule } from '../../index.js';

function withLayouts(exports) {
  const children = { item: { path: '/item', layout: async () => ({ layout: wrapper('item') }) } };
  const shop = defineModule({
    name: 'shop',
    layout: async () => ({ default: wrapper('module') }),
    routes: { shop: { path: '/shop', defaults: { controller: 'shop' }, layout: wrapper('route'), children } },
  });
  return testApp({
    modules: [shop],
    layout: wrapper('app'),
    controllers: { shop: controller({ indexAction: () => () => 'view', ...exports }) },
  });
}

const choosing =
  (chosen) =>
  ({ layout }) => (layout(chosen), () => 'view');

test.each([
  [{}, 'app(module(route(item(view))))'],
  [{ layout: wrapper('own') }, 'own(view)'],
  [{ layout: null }, 'view'],
  [{ layout: wrapper('own'), indexAction: choosing(wrapper('chosen')) }, 'chosen(view)'],
  [{ layout: wrapper('own'), indexAction: choosing(null) }, 'view'],
  [{ indexAction: choosing(async () => ({ default: wrapper('lazy') })) }, 'lazy(view)'],
])('layouts nest, unless the controller or the action replaces them: %#', async (exports, expected) => {
  expect(await withLayouts(exports).text('/shop/item')).toBe(expected);
});

test('a lazy layout with no layout in it is an error that says so', async () => {
  const { open } = withLayouts({ layout: async () => ({ other: 1 }) });
  expect(await open('/shop')).toMatchObject({ status: 500, error: { code: 'bad-layout' } });
});

function withLoad(load, issues = showing('issues')) {
  return testApp({
    routes: {
      org: {
        path: '/:org',
        children: {
          project: {
            path: '/:project',
            load,
            layout: (content, { loaded }) => `${loaded('org/project')}: ${content}`,
            children: { issue: { path: '/:issue', defaults: { controller: 'issues' } } },
          },
        },
      },
    },
    controllers: { issues },
    layout: wrapper('app'),
    errors: { error: ({ error }) => error.message, notFound: () => '404' },
  });
}

test("load runs again only when its route's or an ancestor's parameters change, or on reload", async () => {
  const load = vi.fn(async ({ params }) => `${params.org}/${params.project}`);
  const { text } = withLoad(load);
  const runsAfter = async (...args) => (await text(...args), load.mock.calls.length);
  expect(await text('/o/p/1')).toBe('app(o/p: issues)');
  expect([await runsAfter('/o/p/2?x'), await runsAfter('/o/q/2'), await runsAfter('/n/q/2')]).toEqual([1, 2, 3]);
  expect(await runsAfter('/n/q/2', { isReload: true })).toBe(4);
});

test('load and the action run at once, and the action can wait for the data', async () => {
  let actionStarted;
  const started = new Promise((resolve) => (actionStarted = resolve));
  async function indexAction({ whenLoaded }) {
    actionStarted();
    const project = await whenLoaded('org/project');
    return () => `in ${project}`;
  }
  const { text } = withLoad(() => started.then(() => 'kit'), controller({ indexAction }));
  expect(await text('/o/p/1')).toBe('app(kit: in kit)');
});

test('a failed load takes its layout away and is not kept; a load may redirect or give a 404', async () => {
  const load = vi
    .fn()
    .mockRejectedValueOnce(new Error('down'))
    .mockImplementationOnce(({ notFound }) => notFound())
    .mockImplementationOnce(({ redirect }) => redirect('/else'))
    .mockResolvedValue('up');
  const { open, text } = withLoad(load);
  expect([await text('/o/p/1'), await text('/o/p/1')]).toEqual(['app(down)', 'app(404)']);
  expect([(await open('/o/p/1')).redirect, await text('/o/p/1')]).toEqual(['/else', 'app(up: issues)']);
});

test('a failed action is shown in the layout whose load worked; a guard keeps load from running', async () => {
  const load = vi.fn(async () => 'data');
  const { app, text } = withLoad(load, controller({ indexAction: ({ loaded }) => loaded('org/project') }));
  expect(await text('/o/p/1')).toMatch(/^app\(data: The load of .*org\/project.* has not run/);
  app.on('dispatch', () => () => 'refused');
  expect([await text('/o/q/1'), load.mock.calls.length]).toEqual(['app(refused)', 1]);
});
