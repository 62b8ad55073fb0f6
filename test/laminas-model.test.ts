// What a Laminas developer expects of a request, on a server. e2e/kit/laminas-model.spec.ts asks the same of a browser.
import { html } from 'lit';
import { headLink, headScript } from 'lit-route-stack';
import { dispatch } from 'lit-route-stack/testing';
import { describe, expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

describe('_method in the query', () => {
  const named = (name) => () => html`<p>${name}</p>`;
  const actions = Object.fromEntries(['index', 'create', 'update', 'remove'].map((name) => [name, named(name)]));
  const article = {
    path: '/articles/:id',
    priority: 1,
    defaults: { controller: 'pages' },
    actions: { POST: 'create', PUT: 'update', DELETE: 'remove' },
  };
  const { ask } = serveActions(actions, {}, { routes: { article } });

  it.each([
    ['POST', '?_method=put', 'title=a', 'update'],
    ['POST', '?_method=DELETE', undefined, 'remove'],
    ['POST', '?_method=put', '_method=delete', 'remove'],
    ['POST', '?_method=put', '_method=post', 'create'],
    ['POST', '?_method=get', 'title=a', 'create'],
    ['PUT', '?_method=delete', 'title=a', 'update'],
    ['GET', '?_method=delete', undefined, 'index'],
  ])('%s %s with %s runs %s', async (method, query, fields, action) => {
    const { body } = await ask(`/articles/7${query}`, { method, body: fields && new URLSearchParams(fields) });
    expect(body).toContain(`<p>${action}</p>`);
  });

  it('counts in dispatch() too, with a form or without', async () => {
    const config = { routes: { article }, controllers: { pages: () => ({ updateAction: actions.update }) } };
    for (const options of [{ method: 'POST' }, { form: { title: 'a' } }])
      expect(await dispatch(config, '/articles/7?_method=put', options)).toMatchObject({
        status: 200,
        action: 'update',
      });
  });
});

it('writes a prepended icon before a stylesheet whose condition is true', async () => {
  const page = () => () =>
    headLink().prependStylesheet('/a.css', 'screen', true).headLink({ rel: 'icon', href: '/i.ico' }, 'PREPEND');
  const { body } = await serveActions({ page }).ask('/page');
  const links = elementsOf(body).filter(({ tag }) => tag === 'link');
  expect(links.map(({ href }) => href)).toEqual(['/i.ico', '/a.css']);
});

it.each([
  ['text/javascript', 'preload', '</a.js>; rel="preload"; as="script"; type="text/javascript"'],
  ['module', 'preload', '</a.js>; rel="modulepreload"'],
  ['module', 'prefetch', '</a.js>; rel="prefetch"; as="script"'],
  [undefined, 'preload', '</a.js>; rel="preload"; as="script"'],
])('the Link header of a script of type %s, as %s', async (type, scripts, link) => {
  const page = () => () => headScript().appendFile('/a.js', type);
  const { ask } = serveActions({ page }, { linkHeader: { scripts }, shell: '<route-outlet></route-outlet>' });
  expect((await ask('/page')).headers.link).toBe(link);
});

describe("the context's router and trigger", () => {
  const heard = [];
  const onBootstrap = (app) => {
    app.on('viewed', async ({ data, location, headTitle }) => {
      await Promise.resolve();
      heard.push([data, location.pathname]);
      headTitle(`Viewed ${data}`);
    });
    app.on('refused', () => Promise.reject(new Error('The listener failed')));
  };
  const { ask, errors } = serveActions(
    {
      match: ({ router }) => html`<p>${router.match('/view/7').params.id} ${router.hasRoute('extra')}</p>`,
      add: ({ router, url }) => (router.addRoute('extra', { path: '/extra/page/1' }), html`<p>${url('extra')}</p>`),
      view: async ({ trigger, params }) => (await trigger('viewed', params.id), html`<p>seen</p>`),
      refuse: ({ trigger }) => trigger('refused'),
    },
    {},
    { onBootstrap },
  );

  it("gives an action its request's own router", async () => {
    expect((await ask('/add')).body).toContain('<p>/extra/page/1</p>');
    expect((await ask('/match')).body).toContain('<p>7 false</p>');
  });

  it('runs listeners with the context of the request that triggered them', async () => {
    const pages = await Promise.all([ask('/view/1'), ask('/view/2')]);
    expect(heard.sort()).toEqual([
      ['1', '/view/1'],
      ['2', '/view/2'],
    ]);
    expect(pages.map(({ body }) => /<title>(.*?)</.exec(body)[1])).toEqual(['Viewed 1 - Site', 'Viewed 2 - Site']);
  });

  it('fails the action when a listener throws', async () => {
    expect([(await ask('/refuse')).status, errors.map(({ message }) => message)]).toEqual([
      500,
      ['The listener failed'],
    ]);
  });
});
