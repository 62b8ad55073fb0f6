import { html } from 'lit';
import { HttpError, responseHeaders } from 'lit-route-stack';
import { dataCache, read } from 'lit-route-stack/data';
import { hydration } from 'lit-route-stack/hydrate';
import { dispatch } from 'lit-route-stack/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundle } from '../scripts/bundle-size.js';
import { elementsOf, serveActions } from './server-app.js';

const actions = {
  show: () => html`<h1>${'Shown'}</h1>`,
  refuse: async ({ whenLoaded }) => (await whenLoaded('page'), new HttpError(403)),
  hide: ({ setStatus }) => (setStatus(403), html`<h1>Hidden</h1>`),
  divert: async ({ whenLoaded, forward }) => (await whenLoaded('page'), forward('pages', { action: 'show' })),
};
const configWith = (load) => ({
  modules: [hydration()],
  routes: { page: { path: '/:action', defaults: { controller: 'pages' }, load } },
});

it('writes what a load gave as text that cannot end its script', async () => {
  const text = '</script><!--<script>\u2028';
  const { body } = await serveActions(
    actions,
    {},
    configWith(() => text),
  ).ask('/show');
  const scripts = elementsOf(body).filter((element) => element.tag === 'script' && !element.src);
  expect(scripts).toMatchObject([{ type: 'application/json' }]);
  expect(JSON.parse(scripts[0].text).loads).toEqual([['page', expect.any(String), [text]]]);
});

it('hands nothing to a visitor who is turned away, nor with the answer to a form', async () => {
  const { ask } = serveActions(
    actions,
    {},
    configWith(() => 'Secret'),
  );
  expect((await ask('/show')).body).toContain('Secret');
  for (const path of ['/refuse', '/hide', '/divert']) expect((await ask(path)).body).not.toContain('Secret');
  expect((await ask('/show', { method: 'POST' })).body).not.toMatch(/Secret|lit-part/);
});

it('hands over the queries that the page has read, and no others', async () => {
  async function show(context) {
    context.service('queryClient').setQueryData(['other'], 'Unread');
    const length = await read(context, { queryKey: ['own'], queryFn: () => 'Whole', select: (text) => text.length });
    context.setStatus(+context.query.get('status'));
    return html`${length}`;
  }
  const { ask } = serveActions({ show }, {}, { modules: [dataCache(), hydration()] });
  expect((await ask('/show?status=200')).body.match(/Whole|Unread/g)).toEqual(['Whole']);
  expect((await ask('/show?status=403')).body).not.toContain('Whole');
});

it('warns once, on the server, of a value that it cannot hand over', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { ask } = serveActions(
    actions,
    {},
    configWith(() => ({ list: [{ run() {} }] })),
  );
  for (let round = 0; round < 2; round++) expect((await ask('/show')).body).toContain('Shown');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/load of "page".*\.list\[0\]\.run.*not-handed-over/)]]);
});

it("leaves a test's HTML without comments", async () => {
  const controllers = { pages: async () => ({ showAction: actions.show }) };
  expect((await dispatch({ ...configWith(), controllers }, '/show')).html).toBe('<h1>Shown</h1>');
});

it('needs no cache, and the other entries need none of its peers', async () => {
  const peersOf = async (imports) =>
    new Set((await bundle(imports)).modules.flatMap((id) => /devalue|ssr-client|query-core/.exec(id) ?? []));
  expect(await peersOf({ 'lit-route-stack/hydrate': ['hydration'] })).toEqual(new Set(['devalue', 'ssr-client']));
  expect(await peersOf({ 'lit-route-stack/data': ['dataCache', 'read'] })).toEqual(new Set(['query-core']));
  expect(await peersOf({ 'lit-route-stack': ['createApp', 'responseHeaders'] })).toEqual(new Set());
});

describe('services', () => {
  const cached = () => (responseHeaders().set('cache-control', 'public, s-maxage=60, max-age=5'), html`Prices`);
  const varied = () => (responseHeaders().set('vary', 'Cookie'), cached());
  const serveWith = (user, names = ['user']) =>
    serveActions(
      { ...actions, cached, varied },
      { services: () => ({ user, key: 'Key' }) },
      { ...configWith(() => 'Secret'), modules: [hydration({ services: names })], services: { user() {}, key() {} } },
    );

  it('hands over those that it names, also with an error page, which brings nothing else', async () => {
    const { ask } = serveWith({ name: 'Ann' });
    expect((await ask('/show')).body.match(/Ann|Key|Secret/g)).toEqual(['Ann', 'Secret']);
    for (const path of ['/refuse', '/none'])
      expect((await ask(path)).body.match(/Ann|Key|Secret|lit-part/g)).toEqual(['Ann']);
  });

  it("keeps a page with a visitor's value out of shared caches, unless it varies by cookie", async () => {
    const cachingOf = async (user, path) => (await serveWith(user).ask(path)).headers['cache-control'];
    expect(await cachingOf('Ann', '/cached')).toBe('private, max-age=5');
    expect(await cachingOf('Ann', '/varied')).toMatch(/^public/);
    expect(await cachingOf(null, '/cached')).toMatch(/^public/);
  });

  it('names a service that does not exist, or cannot be handed over', async () => {
    const { ask, errors } = serveWith('Ann', ['usr']);
    expect([(await ask('/show')).status, errors]).toMatchObject([500, [{ code: 'unknown-factory' }]]);
    expect(() => hydration({ services: 'user' })).toThrow('bad-server-option');

    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect((await serveWith({ signOut() {} }).ask('/show')).status).toBe(200);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/service "user".*\.signOut.*not-handed-over/)]]);
  });
});
