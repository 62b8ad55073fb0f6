import { execFileSync } from 'node:child_process';
import { html } from 'lit';
import { headLink, HttpError, responseHeaders } from 'lit-route-stack';
import { FormError } from 'lit-route-stack/forms';
import { dispatch } from 'lit-route-stack/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serveActions, shell } from './server-app.js';

const hello = () => html`<h1>Hello</h1>`;
const post = (fields, headers) => ({ method: 'POST', body: new URLSearchParams(fields), headers });

describe('a method that the path does not take', () => {
  const to = (action) => ({ controller: 'pages', action });
  const routes = {
    page: { path: '/page', method: 'GET', defaults: to('hello') },
    send: { path: '/send', method: 'POST', defaults: to('hello') },
    show: { path: '/items/:id', method: 'GET', defaults: to('gone') },
    remove: { path: '/items/:id', method: 'DELETE', defaults: to('hello') },
    profile: { path: '/profile', defaults: to('hello'), actions: { POST: 'hello', DELETE: 'hello' } },
    locked: { path: '/locked', method: ['GET', 'PUT'], defaults: to('locked') },
  };
  const actions = { hello, gone: ({ notFound }) => notFound(), locked: () => new HttpError(405) };
  const onBootstrap = ({ router }) => void router.addRoute('late', { path: '/late', method: 'PATCH' });
  const { ask } = serveActions(actions, {}, { routes, onBootstrap });
  const json = { body: '{}', headers: { 'content-type': 'application/json' } };

  it.each([
    ['/send', {}, 405, 'POST'],
    ['/send', { method: 'HEAD' }, 405, 'POST'],
    ['/send', post({ _method: 'PUT' }), 405, 'POST'],
    ['/send', { method: 'POST', ...json }, 415],
    ['/page', post({}), 405, 'GET, HEAD'],
    ['/page', { method: 'PUT', ...json }, 405, 'GET, HEAD'],
    ['/items/1', { method: 'PUT' }, 405, 'GET, HEAD, DELETE'],
    ['/items/1', { method: 'OPTIONS' }, 405, 'GET, HEAD, DELETE'],
    ['/items/1', post({ _method: 'DELETE' }), 200],
    ['/items/1', {}, 404],
    ['/profile', { method: 'PUT' }, 405, 'GET, HEAD, POST, DELETE'],
    ['/profile', post({ _method: 'PATCH' }), 405, 'GET, HEAD, POST, DELETE'],
    ['/profile', { method: 'DELETE' }, 200],
    ['/late', { method: 'OPTIONS' }, 405, 'PATCH'],
    ['/locked', { method: 'PUT' }, 405, 'GET, HEAD'],
    ['/nowhere', post({}), 404],
    ['/nowhere', { method: 'OPTIONS' }, 404],
  ])('%s %j is %i', async (path, init, status, allow) => {
    const response = await ask(path, init);
    expect([response.status, response.headers.allow]).toEqual([status, allow]);
  });

  it('is 405 in a test too', async () => {
    expect((await dispatch({ routes }, '/send')).status).toBe(405);
  });
});

describe('the page that a refused form names', () => {
  const secret = vi.fn(() => html`<h1>Secret</h1><form method="post" action="/send"></form>`);
  const actions = { api: secret, files: secret, open: secret, send: () => new FormError({ a: 'Wrong' }) };
  const { ask } = serveActions(actions, { exclude: ['/api'] });

  it.each(['/api/1', '/%61pi/1', '/open/../api/1', '/files/a.json'])(
    'is never %s, which GET is refused',
    async (path) => {
      secret.mockClear();
      for (const init of [post({ _page: path }), post({}, { referer: `http://localhost${path}` })])
        expect((await ask('/send', init)).status).toBe(422);
      expect(secret).not.toHaveBeenCalled();
    },
  );

  it('is found behind a proxy that ends TLS', async () => {
    expect((await ask('/send', post({}, { referer: 'https://localhost/open' }))).body).toContain('Secret');
  });
});

it.each([
  [200, 'http://site.test', undefined, { origin: 'http://site.test' }],
  [200, 'http://site.test', undefined, { origin: 'https://site.test' }],
  [200, 'http://site.test', undefined, { origin: 'https://site.test', 'x-forwarded-proto': 'https' }],
  [403, 'http://site.test', undefined, { origin: 'http://site.test', 'x-forwarded-proto': 'https, http' }],
  [403, 'http://site.test', undefined, { origin: 'http://site.test', forwarded: 'for=a;proto=https' }],
  [403, 'https://site.test', undefined, { origin: 'http://site.test' }],
  [403, 'https://site.test', undefined, { origin: 'https://site.test:8443' }],
  [403, 'https://site.test', undefined, { origin: 'null' }],
  [200, 'http://inner.test', 'https://site.test', { origin: 'https://site.test' }],
  [403, 'http://site.test', 'https://site.test', { origin: 'http://site.test' }],
])('answers %i to a form for %s, with the origin %s and %j', async (status, address, origin, headers) => {
  const { handler } = serveActions({ hello }, { origin });
  expect((await handler(new Request(`${address}/hello`, post({}, headers)))).status).toBe(status);
});

it('cancels a body that it refuses as too large', async () => {
  const cancel = vi.fn();
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100)), cancel });
  const { ask } = serveActions({ hello }, { maxFormBytes: 1000 });
  expect((await ask('/hello', { method: 'POST', body, duplex: 'half' })).status).toBe(413);
  expect(cancel).toHaveBeenCalledOnce();
});

it.each([
  ['/a|b/[c]?d[]=1|^{`}\\&e=%7C%#f[#]', '/a%7Cb/%5Bc%5D?d%5B%5D=1%7C%5E%7B%60%7D%5C&e=%7C%25#f%5B%23%5D'],
  ['http://[2001:db8::1]:8080/[a]', 'http://[2001:db8::1]:8080/%5Ba%5D'],
])('writes %s in its headers as RFC 3986 allows', async (target, written) => {
  const { ask } = serveActions({
    away: ({ redirect }) => redirect(target, { external: true }),
    hint: () => () => html`${headLink({ rel: 'prefetch', href: target })}`,
  });
  expect((await ask('/away')).headers.location).toBe(written);
  expect((await ask('/hint')).headers.link).toBe(`<${written}>; rel="prefetch"`);
});

it("keeps every answer that had a visitor's services out of shared caches", async () => {
  const actions = { hello, away: ({ redirect }) => redirect('/hello', { status: 301 }) };
  const { ask } = serveActions(actions, { services: () => ({}) });
  for (const path of ['/hello', '/away', '/none']) expect((await ask(path)).headers['cache-control']).toBe('private');
  expect((await serveActions(actions).ask('/hello')).headers['cache-control']).toBeUndefined();
});

describe('responseHeaders()', () => {
  const cached = () => responseHeaders().set('cache-control', 'public, max-age=60');
  const actions = {
    async page({ params }) {
      await new Promise((resume) => setTimeout(resume));
      cached();
      responseHeaders().set('x-id', params.id);
      responseHeaders().set('content-type', 'text/plain');
      responseHeaders().set('link', '</own>; rel="help"');
      return () => html`${headLink({ rel: 'prefetch', href: '/next' })}`;
    },
    enter({ redirect }) {
      for (const cookie of ['a=1', 'b=2']) responseHeaders().append('set-cookie', cookie);
      return redirect('/page');
    },
    broken: () => (cached(), Promise.reject(new Error('Broken'))),
    closed: () => (responseHeaders().set('www-authenticate', 'Basic'), new HttpError(401)),
    contact: () => (cached(), html`<form method="post" action="/send"></form>`),
    send: () => new FormError({ a: 'Wrong' }),
  };

  it("are each request's own, beside those of the handler", async () => {
    const { ask } = serveActions(actions, { services: () => ({}) });
    expect((await Promise.all([ask('/page/1'), ask('/page/2')])).map(({ headers }) => headers)).toEqual(
      ['1', '2'].map((id) => ({
        'cache-control': 'public, max-age=60',
        'content-type': 'text/html; charset=utf-8',
        link: '</next>; rel="prefetch", </own>; rel="help"',
        'x-id': id,
      })),
    );
  });

  it('go with a redirect and a refusal, and a cookie makes the answer private', async () => {
    const { ask, handler } = serveActions(actions);
    const { headers } = await handler(new Request('http://localhost/enter', post({})));
    expect([headers.getSetCookie(), headers.get('cache-control')]).toEqual([['a=1', 'b=2'], 'private']);
    expect((await ask('/closed')).headers['www-authenticate']).toBe('Basic');
  });

  it('do not let a cache keep a failure or a refilled form', async () => {
    const { ask } = serveActions(actions);
    const answers = [await ask('/broken'), await ask('/send', post({ _page: '/contact' }))];
    expect(answers.map(({ status, headers }) => [status, headers['cache-control']])).toEqual([
      [500, undefined],
      [422, undefined],
    ]);
  });

  it('can be read in a test, and go nowhere outside a request', async () => {
    const routes = { home: { path: '/', defaults: { controller: 'pages', action: 'contact' } } };
    const { headers } = await dispatch(
      { routes, controllers: { pages: async () => ({ contactAction: actions.contact }) } },
      '/',
    );
    expect(headers.get('cache-control')).toBe('public, max-age=60');
    cached();
    expect([...responseHeaders()]).toEqual([]);
  });
});

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('answers 500 when onError %s, and logs both errors once', async (_, onError) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const error = new Error('First');
  const fail = () => Promise.reject(error);
  expect((await serveActions({ fail }, { onError }).ask('/fail')).status).toBe(500);
  expect((await serveActions({ hello }, { onError, services: fail }).ask('/hello')).status).toBe(500);
  expect(log.mock.calls).toEqual(Array(2).fill(expect.arrayContaining([error, expect.any(SyntaxError)])));
});

it('warns in development of a shell that was not built', () => {
  const sources = ['/src/main.js', './main.ts', '/assets/index-a1.js', '/@vite/client"></script><script src="/main.ts'];
  const program = `import { createHandler } from 'lit-route-stack/server';
    console.warn = (text) => /unbuilt-shell[^]*vite build/.test(text) && console.log(text.match(/loads (\\S+),/)[1]);
    for (const shell of ${JSON.stringify(sources.map((source) => shell.replace('/main.js', source)))})
      createHandler({}, { shell });`;
  const output = execFileSync(process.execPath, ['--conditions=development', '--input-type=module', '-e', program]);
  expect(String(output).trim().split('\n')).toEqual(sources.slice(0, 2));
});
