import { QueryClient, skipToken, timeoutManager } from '@tanstack/query-core';
import { html } from 'lit';
import { describe, expect, test, vi } from 'vitest';
import { HttpError } from '../index.js';
import { createHandler } from '../server/index.js';
import { dispatch } from '../testing/index.js';
import { dataCache, read, readLater } from './index.js';

const shell = '<!doctype html><html><head></head><body><route-outlet></route-outlet></body></html>';

function appWith(indexAction, { load, ...options } = {}) {
  return {
    routes: { page: { path: '/', defaults: { controller: 'page' }, load } },
    controllers: { page: async () => ({ indexAction }) },
    modules: [dataCache({ preload: true })],
    ...options,
  };
}

const showing = (query) => async (context) => html`<p>${await read(context, query)}</p>`;

describe('in the test kit', () => {
  test('a load and an action share one request, and a late part stays pending', async () => {
    const [queryFn, lateFn] = [vi.fn(async () => 'Post'), vi.fn()];
    const query = { queryKey: ['post'], queryFn };
    const config = appWith(
      async (context) => {
        const { isPending } = readLater(context, { queryKey: ['late'], queryFn: lateFn });
        const length = await read(context, { ...query, select: (text) => text.length });
        return html`<p>${await context.whenLoaded('page')} ${length} ${isPending}</p>`;
      },
      { load: (context) => read(context, query) },
    );
    expect((await dispatch(config, '/')).html).toBe('<p>Post 4 true</p>');
    expect([queryFn.mock.calls.length, lateFn.mock.calls.length]).toEqual([1, 0]);
  });

  test('a filled client stands in for the API, for late parts too', async () => {
    const queryClient = new QueryClient();
    queryClient.setQueryData(['post'], 'Post');
    queryClient.setQueryData(['late'], 0);
    const config = appWith(async (context) => {
      const late = readLater(context, { queryKey: ['late'] });
      const broken = readLater(context, { queryKey: ['late'], select: () => JSON.parse('') });
      return html`<p>${await read(context, { queryKey: ['post'] })} ${late.data} ${broken.error.name}</p>`;
    });
    expect((await dispatch(config, '/', { services: { queryClient } })).html).toBe('<p>Post 0 SyntaxError</p>');
  });

  test('a 404 is the 404 view', async () => {
    const queryFn = () => Promise.reject(new HttpError(404));
    expect(await dispatch(appWith(showing({ queryKey: ['post'], queryFn })), '/')).toMatchObject({ status: 404 });
  });

  test('a submission reads what it has written, in its action and its loads', async () => {
    let stored = 'old';
    const query = { queryKey: ['post'], queryFn: async () => stored };
    const config = appWith(
      async (context) => {
        await context.whenLoaded('page');
        stored = 'new';
        const text = await read(context, query);
        return () => html`<p>${text} ${context.loaded('page')}</p>`;
      },
      { load: (context) => read(context, query) },
    );
    expect((await dispatch(config, '/', { method: 'POST' })).html).toBe('<p>new new</p>');
  });

  test('a request that is cancelled without end fails the page', async () => {
    const queryFn = vi.fn(async ({ client }) => (await 0, client.cancelQueries()));
    const { error } = await dispatch(appWith(showing({ queryKey: ['post'], queryFn })), '/');
    expect(error.code).toBe('restless-data');
    expect(queryFn).toHaveBeenCalledTimes(20);
  });

  test('skipToken keeps a late part pending, and is refused by read', async () => {
    const query = { queryKey: ['post'], queryFn: skipToken };
    const late = (context) => html`<p>${readLater(context, query).isPending}</p>`;
    expect((await dispatch(appWith(late), '/')).html).toBe('<p>true</p>');
    expect((await dispatch(appWith(showing(query)), '/')).error.code).toBe('bad-read');
  });

  test('a submission that names its keys runs only the loads that have read them again', async () => {
    const runsFor = async (only) => {
      const load = vi.fn((context) => read(context, { queryKey: ['post', 1], queryFn: () => 'Post' }));
      async function action(context) {
        await context.whenLoaded('page');
        context.invalidate({ only });
        return html`<p>Saved</p>`;
      }
      await dispatch(appWith(action, { load }), '/', { method: 'POST' });
      return load.mock.calls.length;
    };
    expect([await runsFor([]), await runsFor([['user']]), await runsFor([['post']])]).toEqual([1, 1, 2]);
  });

  test.runIf(__DEV__)('one key in place of a list of keys is named', async () => {
    const action = ({ invalidate }) => invalidate({ only: ['post', 1] });
    expect((await dispatch(appWith(action), '/')).error.code).toBe('bad-invalidate');
  });

  test('mistakes are named', async () => {
    const query = { queryKey: ['post'], queryFn: () => 'Post' };
    const codeOf = async (...app) => (await dispatch(appWith(...app), '/')).error.code;
    expect(await codeOf(showing(query), { modules: [] })).toBe('no-data-cache');
    expect(await codeOf(() => read(query))).toBe('bad-read');
    expect(await codeOf(showing(() => query))).toBe('bad-read');
    expect(await codeOf(showing({ ...query, queryKey: 'post' }))).toBe('bad-read');
    expect(() => dataCache({ client: new QueryClient() })).toThrow('client must be a function');
  });
});

describe('on a server', () => {
  test('each request has a cache of its own', async () => {
    let visitors = 0;
    const handle = createHandler(appWith(showing({ queryKey: ['me'], queryFn: async () => `Visitor ${++visitors}` })), {
      shell,
    });
    const visit = async () => /Visitor \d/.exec(await (await handle(new Request('http://localhost/'))).text())[0];
    expect([...(await Promise.all([visit(), visit()])), await visit()]).toEqual([
      'Visitor 1',
      'Visitor 2',
      'Visitor 3',
    ]);
  });

  test('no timer and no fetch outlives its request, whatever the options ask for', async () => {
    const timers = new Set();
    const start = (_, delay) => (delay ? [...timers.add({ delay })].at(-1) : {});
    const stop = (timer) => timers.delete(timer);
    timeoutManager.setTimeoutProvider({
      setTimeout: start,
      setInterval: start,
      clearTimeout: stop,
      clearInterval: stop,
    });
    let unawaited;
    const client = () =>
      new QueryClient({ defaultOptions: { queries: { gcTime: 60_000, retry: 3, refetchInterval: 1000 } } });
    const config = appWith(
      async (context) => {
        const queryClient = context.service('queryClient');
        await queryClient.fetchQuery({ queryKey: ['direct'], queryFn: () => 1 });
        queryClient.prefetchQuery({
          queryKey: ['slow'],
          queryFn: ({ signal }) => new Promise(() => (unawaited = signal)),
        });
        await read(context, { queryKey: ['post'], queryFn: () => 1 });
        const failed = await read(context, {
          queryKey: ['down'],
          queryFn: () => Promise.reject(new Error('Down')),
        }).catch(String);
        return html`<p>${failed} ${timers.size > 0}</p>`;
      },
      { modules: [dataCache({ client })] },
    );
    const response = await createHandler(config, { shell })(new Request('http://localhost/'));
    expect(await response.text()).toContain('Error: Down true');
    await new Promise(setImmediate);
    expect([timers.size, unawaited.aborted]).toEqual([0, true]);
  });

  test('a read that the page did not wait for is not started again when the request ends', async () => {
    const queryFn = vi.fn(() => new Promise(() => {}));
    const config = appWith((context) => {
      read(context, { queryKey: ['slow'], queryFn }).catch(() => {});
      return context.notFound();
    });
    expect((await createHandler(config, { shell })(new Request('http://localhost/'))).status).toBe(404);
    await new Promise(setImmediate);
    expect(queryFn).toHaveBeenCalledTimes(1);
  });
});
