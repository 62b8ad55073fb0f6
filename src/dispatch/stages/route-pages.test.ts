import { html, LitElement } from 'lit';
import { describe, expect, it } from 'vitest';
import { defineModule, headTitle } from '../../index.js';
import { dispatch } from '../../testing/index.js';

function define(name, render) {
  customElements.define(
    name,
    class extends LitElement {
      static properties = { userId: {}, tab: {} };
      constructor() {
        super();
        this.tab = 'first';
      }
      render() {
        return render(this);
      }
    },
  );
}
define(
  'user-page',
  ({ userId, tab }) => html`${headTitle(`User ${userId}`)}<h1>${userId} ${tab}</h1><route-outlet></route-outlet>`,
);
define('named-page', () => html`<slot name="side"></slot>`);

const shows = (text) => () => () => html`<p>${text}</p>`;

describe('a route that names its page', () => {
  it('gives an element the parameters that it declares, and puts its child in its outlet', async () => {
    const children = { posts: { path: '/posts', view: () => html`${headTitle('Posts')}<h2>Posts</h2>` } };
    const routes = { user: { path: '/users/:userId', element: 'user-page', children } };
    const result = await dispatch({ routes }, '/users/7/posts?tab=query');
    expect(result).toMatchObject({ status: 200, route: 'user/posts', controller: undefined });
    expect(result.html).toMatch(/<h1>7 first<\/h1><route-outlet>.*<h2>Posts<\/h2><\/route-outlet>/);
  });

  it('keeps the default of a property for which props gives undefined, and escapes the others', async () => {
    const routes = { user: { path: '/', element: 'user-page', props: () => ({ userId: '<b>', tab: undefined }) } };
    expect((await dispatch({ routes }, '/')).html).toContain('<h1>&lt;b&gt; first</h1>');
  });

  it('shows a 404 view after a parent that has only named slots', async () => {
    const errors = { notFound: () => html`<p>Lost</p>` };
    const routes = { named: { path: '/named', element: 'named-page', errors, children: { tab: { path: '/tab' } } } };
    const result = await dispatch({ routes }, '/named/nothing');
    expect([result.status, result.html]).toEqual([404, expect.stringMatching(/<\/named-page><p>Lost<\/p>$/)]);
  });

  it('lets a view return a redirect or a 404', async () => {
    const routes = {
      away: { path: '/away', view: ({ redirect }) => redirect('/') },
      lost: { path: '/lost', view: ({ notFound }) => notFound() },
    };
    expect(await dispatch({ routes }, '/away')).toMatchObject({ status: 302, redirect: '/' });
    expect((await dispatch({ routes }, '/lost')).status).toBe(404);
  });

  it('takes controller, action and module for plain data', async () => {
    const admin = defineModule({
      name: 'admin',
      controllers: { secret: () => ({ indexAction: shows('secret') }) },
      layout: (content) => html`admin ${content}`,
      onBootstrap(app) {
        app.on('route', () => false, { module: 'admin' });
        app.on('route', () => false, { controller: 'secret' });
      },
    });
    const view = ({ params }) => html`<p>${Object.values(params).join(' ')}</p>`;
    const routes = { docs: { path: '/:module/:controller/:action', view } };
    const result = await dispatch({ routes, modules: [admin] }, '/admin/secret/index');
    expect(result).toMatchObject({ html: '<p>admin secret index</p>', module: undefined, controller: undefined });
  });

  it('belongs to the module that declares it, for layouts and listeners', async () => {
    const admin = defineModule({
      name: 'admin',
      routes: { admin: { path: '/admin', children: { users: { path: '/users', view: () => html`users` } } } },
      layout: (content) => html`admin ${content}`,
      onBootstrap: (app) => app.on('route', ({ query }) => !query.has('out'), { module: 'admin' }),
    });
    expect(await dispatch({ modules: [admin] }, '/admin/users')).toMatchObject({
      html: 'admin users',
      module: 'admin',
    });
    expect((await dispatch({ modules: [admin] }, '/admin/users?out')).status).toBe(403);
  });

  it('takes the nearest of an import and a named controller, and follows a forward', async () => {
    const code = { indexAction: shows('blog'), awayAction: ({ forward }) => forward('other') };
    const children = {
      away: { path: '/away', defaults: { action: 'away' } },
      other: { path: '/other', defaults: { controller: 'other' } },
    };
    const config = {
      routes: {
        site: {
          defaults: { controller: 'other' },
          children: { blog: { path: '/blog', import: async () => code, children } },
        },
      },
      controllers: { other: () => ({ indexAction: shows('other') }) },
    };
    const pages = await Promise.all(['/blog', '/blog/away', '/blog/other'].map((url) => dispatch(config, url)));
    expect(pages.map((page) => page.html)).toEqual(['<p>blog</p>', '<p>other</p>', '<p>other</p>']);
  });

  it("runs a form's action from the import of a view", async () => {
    const saveAction = ({ form, redirect }) => redirect(`/note?${form.get('text')}`);
    const routes = {
      note: { path: '/note', view: () => 'Note', import: async () => ({ saveAction }), actions: { POST: 'save' } },
    };
    expect((await dispatch({ routes }, '/note')).html).toBe('Note');
    expect((await dispatch({ routes }, '/note', { form: { text: 'hi' } })).redirect).toBe('/note?hi');
  });
});
