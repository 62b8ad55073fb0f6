import { html } from 'lit';
import { defineModule, routeLink } from 'lit-route-stack';
import { menu } from 'lit-route-stack/navigation';
import { dispatch } from 'lit-route-stack/testing';
import { expect, test, vi } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

const heading = (text) => () => html`<h1>${text}</h1>`;

function adminWith(options) {
  const reports = { year: { path: '/:year', view: heading('Report') } };
  const routes = {
    users: {
      path: '/users',
      view: heading('Users'),
      meta: { navigation: { label: 'Users' } },
      import: async () => ({ saveAction: ({ redirect, url }) => redirect(url('admin/users')) }),
      actions: { POST: 'save' },
    },
    reports: { path: '/reports', children: async () => ({ routes: reports }) },
  };
  const children = vi.fn(async () => ({ routes }));
  return { path: '/admin', meta: { navigation: { label: 'Admin' } }, children, ...options };
}

const linksIn = (body) => elementsOf(body).flatMap(({ tag, text, href }) => (tag === 'a' ? `${text} ${href}` : []));
const serve = (admin, options, config) =>
  serveActions({}, options, {
    ...config,
    routes: { page: { path: '/', view: heading('Home') }, admin, ...config?.routes },
  });

test.each([
  ['shares its routes', []],
  [
    'adds routes of its own',
    [defineModule({ name: 'plugin', onBootstrap: ({ router }) => router.addRoute('extra', { path: '/extra' }) })],
  ],
])('a server loads a subtree once for all requests, where each %s', async (_, modules) => {
  const admin = adminWith();
  const { ask, errors } = serve(admin, {}, { modules });
  const paths = ['/admin/users', '/admin/reports/2024', '/admin/nothing', '/'];
  const statusesOf = async () => (await Promise.all(paths.map((path) => ask(path)))).map(({ status }) => status);
  expect([await statusesOf(), await statusesOf()]).toEqual(Array(2).fill([200, 200, 404, 200]));
  expect([admin.children.mock.calls.length, errors]).toEqual([1, []]);
});

test.each([
  ['POST', 303],
  ['PUT', 405],
])('a %s into a subtree that has not loaded gives %i', async (method, status) => {
  const init = { method, body: new URLSearchParams({ a: '1' }), headers: { origin: 'http://localhost' } };
  expect((await serve(adminWith()).ask('/admin/users', init)).status).toBe(status);
});

test('a server that does not render tells a page of a subtree from a missing one', async () => {
  const statusOf = async (path) => (await serve(adminWith(), { render: false }).ask(path)).status;
  expect([await statusOf('/admin/users'), await statusOf('/admin/nothing')]).toEqual([200, 404]);
});

test('a failed load is a 500 for that subtree alone, and the next request tries again', async () => {
  const admin = adminWith();
  admin.children.mockRejectedValueOnce(new Error('lost')).mockRejectedValueOnce(new Error('lost'));
  const { ask, errors } = serve(admin);
  const statuses = [(await ask('/admin/users')).status, (await ask('/')).status, (await ask('/admin/users')).status];
  expect([statuses, errors.map(({ code }) => code)]).toEqual([[500, 200, 200], ['chunk-failed']]);
});

test('the first page has the href of each link into a subtree', async () => {
  const view = () =>
    html`<a href=${routeLink('admin/reports/year', { year: 2024 })}>Report</a>
      <route-link route="admin/users">Users</route-link>`;
  const { ask } = serve(adminWith(), {}, { routes: { page: { path: '/', view } } });
  const { body } = await ask('/');
  expect(body).toContain('href="/admin/reports/2024"');
  expect((await ask('/')).body).toBe(body);
});

test('a menu is the same whatever earlier requests have loaded', async () => {
  const { ask } = serve(adminWith(), {}, { layout: (content) => html`${menu()}${content}` });
  expect(linksIn((await ask('/')).body)).toEqual(['Admin /admin']);
  expect(linksIn((await ask('/admin/users')).body)).toEqual(['Admin /admin', 'Users /admin/users']);
  expect(linksIn((await ask('/')).body)).toEqual(['Admin /admin']);
});

test('dispatch goes into a subtree, and stops at its guard', async () => {
  const admin = adminWith({ guard: ({ query }) => query.has('key') });
  expect((await dispatch({ routes: { admin } }, '/admin/reports/2024')).status).toBe(403);
  expect(admin.children).not.toHaveBeenCalled();
  const result = await dispatch({ routes: { admin } }, '/admin/reports/2024?key');
  expect(result).toMatchObject({ status: 200, route: 'admin/reports/year', params: { year: '2024' } });
});

test.each([
  ['/', 'all rest'],
  ['/?page=2', 'all rest'],
  ['/?feed=mine&page=2', 'mine'],
  ['/?sort=new', 'all'],
])('at %s a server marks the tabs: %s', async (path, marked) => {
  const view = () => html`
    <a href=${routeLink('home', {}, { compareQuery: ['feed'] })}>all</a>
    <a href=${routeLink('home', {}, { query: { feed: 'mine' }, compareQuery: ['feed'] })}>mine</a>
    <a href=${routeLink('home', {}, { ignoreQuery: ['page'] })}>rest</a>`;
  const links = elementsOf((await dispatch({ routes: { home: { path: '/', view } } }, path)).html);
  const textsOf = (test) => links.filter(test).map(({ text }) => text);
  expect(textsOf((link) => link.class === 'active').join(' ')).toBe(marked);
  expect(textsOf((link) => link['aria-current'] === 'page').join(' ')).toBe(marked);
});
