// What belongs to one request: its cache, its headers, its body, its app and its nonce.
import { QueryCache, QueryClient } from '@tanstack/query-core';
import { css, html, LitElement } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { currentApp, headLink, responseHeaders } from 'lit-route-stack';
import { dataCache, read } from 'lit-route-stack/data';
import { FormError } from 'lit-route-stack/forms';
import { describe, expect, it } from 'vitest';
import { elementsOf, serveActions } from './server-app.js';

describe('a QueryClient', () => {
  const actions = {
    async me(context) {
      return html`Hello ${await read(context, { queryKey: ['me'], queryFn: async () => context.params.id })}`;
    },
    form: ({ method }) => (method === 'GET' ? html`<form method="post"><input name="a" /></form>` : new FormError({})),
  };
  const [shared, given, queryCache] = [new QueryClient(), new QueryClient(), new QueryCache()];

  it.each([
    ['client', { client: () => shared }, {}],
    ['cache', { client: () => new QueryClient({ queryCache }) }, {}],
    ['service', {}, { services: () => ({ queryClient: given }) }],
  ])('is refused when requests share its %s', async (_, cacheOptions, options) => {
    const { ask, errors } = serveActions(actions, options, { modules: [dataCache(cacheOptions)] });
    const [ann, bob] = await Promise.all([ask('/me/ann'), ask('/me/bob')]);
    expect(ann.body).toContain('Hello ann');
    expect(bob).toMatchObject({ status: 500, body: expect.not.stringContaining('Hello') });
    expect(errors).toMatchObject([{ code: 'shared-query-client' }]);
  });

  it('may serve both apps of a refused form', async () => {
    const services = () => ({ queryClient: new QueryClient() });
    const { ask, errors } = serveActions(actions, { services }, { modules: [dataCache()] });
    const { status, body } = await ask('/form', { method: 'POST', body: new URLSearchParams('a=typed') });
    expect([status, body, errors]).toEqual([422, expect.stringContaining('value="typed"'), []]);
  });
});

it('sends what services writes to responseHeaders(), each request its own', async () => {
  async function services({ url }) {
    await new Promise((resolve) => setTimeout(resolve));
    responseHeaders().append('set-cookie', `seen=${url.at(-1)}`);
    return {};
  }
  const { ask } = serveActions({ show: () => html`Page`, go: ({ redirect }) => redirect('/show') }, { services });
  const answers = await Promise.all([
    ask('/show/1'),
    ask('/go/2'),
    ask('/none/3'),
    ask('/show/4', { method: 'OPTIONS' }),
  ]);
  expect(answers.map(({ headers }) => headers['set-cookie'])).toEqual(['seen=1', 'seen=2', 'seen=3', 'seen=4']);
});

it('names a body that was read before the handler, and runs no action', async () => {
  const { handler, errors } = serveActions({ save: () => expect.unreachable() });
  const read = new Request('http://localhost/save', { method: 'POST', body: new URLSearchParams('a=1') });
  await read.formData();
  const drained = new Request('http://localhost/save', { method: 'POST', headers: { 'content-length': '3' } });
  expect([(await handler(read)).status, (await handler(drained)).status]).toEqual([500, 500]);
  expect(errors).toMatchObject([{ code: 'body-already-read' }, { code: 'body-already-read' }]);
});

describe('currentApp() in an element', () => {
  customElements.define(
    'app-facts',
    class extends LitElement {
      client = currentApp().service('queryClient');
      render() {
        const app = currentApp(this);
        app.block(() => false)();
        if (this.hasAttribute('leave')) app.navigate('/');
        const facts = [app.service('user'), app.config.site, app.url('page', { action: 'a' }), app === currentApp()];
        return html`<p>${facts.join()},${this.client instanceof QueryClient}</p>`;
      }
    },
  );
  const { ask, errors } = serveActions(
    { show: async () => html`<app-facts></app-facts>`, leave: () => html`<app-facts leave></app-facts>` },
    { services: ({ url }) => ({ user: url.split('/').at(-1) }) },
    { modules: [dataCache()], services: { user: () => undefined }, config: { site: 'Shop' } },
  );

  it("gives its request's services, config and URLs", async () => {
    const answers = await Promise.all([ask('/show/ann'), ask('/show/bob')]);
    const texts = answers.map(({ body }) => elementsOf(body).find(({ tag }) => tag === 'p').text);
    expect(texts).toEqual(['ann,Shop,/a,true,true', 'bob,Shop,/a,true,true']);
  });

  it('names a method that needs a browser', async () => {
    expect((await ask('/leave')).status).toBe(500);
    expect(errors).toMatchObject([{ code: 'browser-only', message: expect.stringContaining('navigate()') }]);
  });
});

describe('under a policy with a nonce', () => {
  customElements.define(
    'styled-box',
    class extends LitElement {
      static styles = css`:host { color: green }`;
    },
  );
  const shell = `<!doctype html><meta property="csp-nonce" nonce="BUILD"><script type="module" src="/main.js" nonce="BUILD"></script>
    <link rel="modulepreload" href="/lit.js" nonce="BUILD"><route-outlet></route-outlet>`;
  const show = () => () =>
    html`${headLink().append({ rel: 'preload', as: 'image', href: '/a.png' })}<styled-box></styled-box>
      ${unsafeHTML('<script nonce="BUILD" id="injected"></script>')}`;
  const noncesIn = (body) => elementsOf(body).flatMap(({ tag, id, nonce }) => (nonce ? `${id ?? tag} ${nonce}` : []));

  it("gives the shell's nonce to elements' styles and to the Link header's code", async () => {
    const { headers, body } = await serveActions({ show }, { shell }).ask('/show');
    expect(noncesIn(body)).toContain('style BUILD');
    expect(headers.link).toBe('</lit.js>; rel="modulepreload"; nonce="BUILD", </a.png>; rel="preload"; as="image"');
  });

  it("puts each request's own in its place, but not into the page's markup", async () => {
    function nonce({ url }) {
      responseHeaders().set('content-security-policy', `script-src 'nonce-${url.at(-1)}'`);
      return url.at(-1);
    }
    const { headers, body } = await serveActions({ show }, { shell, nonce }).ask('/show/1');
    expect(noncesIn(body)).toEqual(['meta 1', 'script 1', 'link 1', 'style 1', 'injected BUILD']);
    expect(headers).toMatchObject({ 'content-security-policy': "script-src 'nonce-1'", 'cache-control': 'private' });
    expect(headers.link).toContain('nonce="1"');
    const bare = await serveActions({ show }, { shell, nonce, render: false }).ask('/show/2');
    expect(noncesIn(bare.body)).toEqual(['meta 2', 'script 2', 'link 2']);
  });

  it('refuses a nonce that cannot work', async () => {
    expect(() => serveActions({}, { nonce: () => 'a' })).toThrow(/cspNonce.*bad-server-option/);
    const { ask, errors } = serveActions({ show }, { shell, nonce: () => '"><' });
    expect([(await ask('/show')).status, errors]).toMatchObject([500, [{ code: 'bad-server-option' }]]);
  });
});
