import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { html } from 'lit';
import { flashMessenger, responseHeaders } from 'lit-route-stack';
import { dispatch } from 'lit-route-stack/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { serveActions } from './server-app.js';

const ATOM = 'application/atom+xml';
const feed = () => new Response('<feed/>', { headers: { 'content-type': ATOM } });
const to = (action) => ({ controller: 'pages', action });

it('sends the Response of an action, on a route that names its extension', async () => {
  const report = ({ params }) => new Response(`Report ${params.id}`, { status: 201 });
  const routes = {
    feed: { path: '/feed.xml', defaults: to('feed') },
    report: { path: '/reports/:id:.csv', defaults: to('report') },
  };
  const { ask, errors } = serveActions({ feed, report }, {}, { routes });
  expect(await ask('/feed.xml')).toEqual({ status: 200, headers: { 'content-type': ATOM }, body: '<feed/>' });
  expect(await ask('/feed.xml', { method: 'HEAD' })).toMatchObject({ headers: { 'content-type': ATOM }, body: '' });
  expect(await ask('/reports/7.csv')).toMatchObject({ status: 201, body: 'Report 7' });
  // /:action/:id matches this too, but does not ask for files.
  expect(await ask('/feed/logo.png')).toMatchObject({ status: 404, body: 'Not found\n' });
  expect(errors).toEqual([]);
  expect((await serveActions({ feed }, { exclude: ['/feed.xml'] }, { routes }).ask('/feed.xml')).status).toBe(404);
});

it('runs the guards of such a route', async () => {
  const routes = { feed: { path: '/feed.xml', defaults: to('feed'), guard: () => false } };
  expect((await serveActions({ feed }, {}, { routes }).ask('/feed.xml')).status).toBe(403);
});

it("joins the Response's headers with those of responseHeaders(), and keeps it out of shared caches", async () => {
  function file() {
    responseHeaders().set('x-kind', 'general');
    responseHeaders().set('x-frame-options', 'DENY');
    responseHeaders().append('set-cookie', 'a=1');
    return new Response('Text', { headers: { 'x-kind': 'own', 'set-cookie': 'b=2' } });
  }
  const { headers } = await serveActions({ file }).handler(new Request('http://localhost/file'));
  expect(headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  expect(Object.fromEntries(headers)).toMatchObject({
    'x-kind': 'own',
    'x-frame-options': 'DENY',
    'cache-control': 'private',
  });
});

it('passes on a fetched Response, whose body is decoded and whose headers are read-only', async () => {
  const upstream = createServer((_, response) =>
    response.setHeader('content-encoding', 'gzip').setHeader('content-type', 'text/csv').end(gzipSync('a,b')),
  );
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void upstream.close().closeAllConnections());
  const { ask } = serveActions({ file: () => fetch(`http://127.0.0.1:${upstream.address().port}/`) });
  const { headers, body } = await ask('/file');
  expect([body, headers['content-type'], headers['content-encoding']]).toEqual(['a,b', 'text/csv', undefined]);
  expect(headers['content-length']).toBeUndefined();
});

it('streams a body, and cancels it for HEAD', async () => {
  const cancel = vi.fn();
  const stream = () => new Response(new ReadableStream({ start: (body) => body.enqueue(new Uint8Array(3)), cancel }));
  const { handler } = serveActions({ stream });
  const { body } = await handler(new Request('http://localhost/stream'));
  expect((await body.getReader().read()).value).toHaveLength(3);
  await handler(new Request('http://localhost/stream', { method: 'HEAD' }));
  expect(cancel).toHaveBeenCalledOnce();
});

it('answers a form with it, and leaves waiting flash messages to the next page', async () => {
  function save(context) {
    flashMessenger(context).addInfoMessage('Saved');
    return Response.redirect('http://localhost/show', 303);
  }
  const { ask } = serveActions({ save, feed, show: () => () => html`${flashMessenger().render()}` });
  const saved = await ask('/save', { method: 'POST' });
  expect([saved.status, saved.headers.location]).toEqual([303, 'http://localhost/show']);
  const headers = { cookie: saved.headers['set-cookie'].split(';')[0] };
  expect((await ask('/feed', { headers })).headers['set-cookie']).toBeUndefined();
  expect((await ask('/show', { headers })).body).toContain('Saved');
});

it('names a Response that is returned twice, and never sends one that is thrown or loaded', async () => {
  const constant = new Response('Once');
  const actions = {
    constant: () => constant,
    thrown: () => Promise.reject(new Response('Secret')),
    show: () => html`Page`,
  };
  const routes = { loaded: { path: '/loaded', defaults: to('show'), load: () => new Response('Secret') } };
  const { ask, errors } = serveActions(actions, {}, { routes });
  expect([(await ask('/constant')).body, (await ask('/constant')).status]).toEqual(['Once', 500]);
  expect(errors).toMatchObject([{ code: 'body-already-read' }]);
  expect(await ask('/thrown')).toMatchObject({ status: 500, body: expect.not.stringContaining('Secret') });
  expect((await ask('/loaded')).body).toContain('<main>Page</main>');
});

it('is the response of dispatch', async () => {
  const controllers = { pages: async () => ({ feedAction: () => new Response('Gone', { status: 410 }) }) };
  const result = await dispatch(
    { routes: { feed: { path: '/feed.xml', defaults: to('feed') } }, controllers },
    '/feed.xml',
  );
  expect(result).toMatchObject({ status: 410, route: 'feed', html: '', error: undefined });
  expect(await result.response.text()).toBe('Gone');
});
