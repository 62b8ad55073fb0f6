import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { routeStack } from 'lit-route-stack/vite';
import { createProject } from '../../test/server-project.js';
import { expect, listen, test } from './support/site';

const configWith = (api, more = '') => `import { html } from 'lit'; import { hashHistory } from 'lit-route-stack';
  const get = async (url, init) => (await fetch(url, init)).text();
  const postUrl = ({ id }) => '/api/posts/' + encodeURIComponent(id);
  const actions = {
    post: ({ params, signal }) => [get(postUrl(params), { signal }), get('${api}/api/me')],
    secret: () => [get('/api/secret')],
    signed: () => [get('/api/signed', { headers: { authorization: 'ann' } })],
    written: () => [get('/api/written', { method: 'POST' }).then(() => get('/api/written'))],
    twice: () => [get('/api/twice').then(() => get('/api/twice'))],
    aborted() {
      const controller = new AbortController();
      const answer = get(new Request('/api/never', { signal: controller.signal }));
      controller.abort();
      return [answer.catch(({ name }) => name)];
    },
  };
  const controllers = Object.fromEntries(Object.entries(actions).map(([name, ask]) => [name, async () => ({
    async indexAction(context) {
      const answers = await Promise.all(ask(context));
      return () => html\`<h1>\${answers.join(' | ')}</h1>\`;
    },
  })]));
  const to = (controller, url, more) => ({ path: '/' + controller, defaults: { controller }, fetchEarly: [url], ...more });
  export const config = { baseUrl: import.meta.env.BASE_URL, controllers, ${more} routes: {
    posts: { path: '/posts', fetchEarly: ['${api}/api/me'], children: { post: to('post', '/api/posts/:id', { path: '/:id' }) } },
    secret: to('secret', '/api/secret', { guard() {} }),
    signed: to('signed', '/api/signed'),
    written: to('written', '/api/written'),
    twice: to('twice', '/api/twice'),
    aborted: to('aborted', '/api/never'),
  } };`;

/** Builds the app, and serves it as a static host would, beside an API on its own origin and on another. */
async function withApp(page, { more, options, vite, policy, mayWaitForEntry }, run) {
  let asked, entry;
  function answerApi({ method, url, headers }, response) {
    asked.push(method === 'GET' ? url : `${method} ${url}`);
    if (url === '/api/never') return;
    const count = asked.filter((each) => each === url).length;
    response
      .writeHead(200, { 'cache-control': 'no-store', 'access-control-allow-origin': '*' })
      .end(`${url} ${headers.authorization ?? count}`);
  }
  const api = await listen(answerApi);
  const project = createProject({ 'config.js': configWith(api.origin, more) });
  await project.build({ ...vite, plugins: [routeStack({ config: './config.js', ...options })] });
  const host = await listen(async (request, response) => {
    const { url } = request;
    if (url.startsWith('/api/')) return answerApi(request, response);
    const headers = { 'cache-control': 'no-store', ...(policy && { 'content-security-policy': policy }) };
    if (extname(url) !== '.js')
      return response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(project.read('index.html'));
    if (url.includes('/index-')) await entry;
    const file = join(project.outDir, url.slice(url.indexOf('/assets/')));
    response.writeHead(200, { 'content-type': 'text/javascript', ...headers }).end(readFileSync(file));
  });

  /** The entry script is held back until the `early` requests have come. */
  async function open(path, early, heading, late = []) {
    let letGo;
    entry = new Promise((resolve) => (letGo = resolve));
    await page.goto('about:blank');
    asked = [];
    const loading = page.goto(host.origin + path);
    if (!mayWaitForEntry) await expect.poll(() => asked.toSorted()).toEqual(early);
    letGo();
    await loading;
    await expect(page.locator('h1')).toHaveText(heading);
    expect(asked.slice(0, early.length).toSorted()).toEqual(early);
    expect(asked.slice(early.length).toSorted(), 'the requests after the entry came').toEqual(late);
  }
  try {
    await run(open);
  } finally {
    api.close();
    host.close();
    project.remove();
  }
}

const forPost = (id) => [['/api/me', `/api/posts/${id}`], `/api/posts/${id} 1 | /api/me 1`];

test('the data is asked for once, before the entry has come, under a base and a nonce', ({ page }) => {
  const vite = { base: '/shop/', html: { cspNonce: 'abc' } };
  return withApp(page, { vite, policy: "script-src 'nonce-abc'; connect-src http://127.0.0.1:*" }, async (open) => {
    await open('/shop/posts/7?a#b', ...forPost(7));
    expect(await page.evaluate(() => String(fetch)), 'fetch is put back').toContain('[native code]');
    await open('/shop/posts/..%2F..%2Fadmin%3Fa%23%5C%C3%BC', ...forPost('..%2F..%2Fadmin%3Fa%23%5C%C3%BC'));
    await open('/shop/secret', [], '/api/secret 1', ['/api/secret']);
  });
});

test('only the first plain fetch gets the early answer, and none after a write', ({ page }) =>
  withApp(page, {}, async (open) => {
    await open('/signed', ['/api/signed'], '/api/signed ann', ['/api/signed']);
    await open('/twice', ['/api/twice'], '/api/twice 2', ['/api/twice']);
    await open('/written', ['/api/written'], '/api/written 2', ['/api/written', 'POST /api/written']);
    await open('/aborted', ['/api/never'], 'AbortError');
  }));

test('it follows hash history', ({ page }) =>
  withApp(page, { more: 'history: hashHistory(),' }, (open) => open('/#/posts/a?b', ...forPost('a'))));

test('it works from a file under a policy with no nonce', ({ page, browserName }) => {
  // WebKit at times runs an async script only once the entry has come. Each URL must still be asked for only once.
  const setup = { options: { inline: false }, policy: "script-src 'self'", mayWaitForEntry: browserName === 'webkit' };
  return withApp(page, setup, (open) => open('/posts/a?b', ...forPost('a')));
});

test.describe('in development', () => {
  test.use({ build: 'development' });
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      window.warnings = [];
      console.warn = (message) => window.warnings.push(message.split('\n')[0]);
    }),
  );
  const warningsOf = (page, code) => page.evaluate((code) => warnings.filter((text) => text.includes(code)), code);

  test('a URL that the page never fetches, or fetches in another way, gets a warning', async ({ page, site }) => {
    await site.open('/posts/7', () => {
      async function indexAction() {
        await Promise.all([fetch('/api/7'), fetch('/api/signed', { headers: { authorization: 'ann' } })]);
        return () => 'Post';
      }
      const fetchEarly = ['/api/:id', '/api/other/:id', '/api/signed'];
      const routes = { post: { path: '/posts/:id', defaults: { controller: 'post' }, fetchEarly } };
      return createApp({ routes, controllers: { post: async () => ({ indexAction }) } })
        .start()
        .then(() => {});
    });
    await expect
      .poll(() => warningsOf(page, 'fetchEarly'))
      .toEqual([expect.stringMatching(/other\/7 .*never fetched/), expect.stringMatching(/signed .*with headers/)]);
  });

  test("Vite's base with no baseUrl gets a warning, unless it is for assets alone", async ({ page, site }) => {
    const head = '<script type="text/plain" src="/shop/@vite/client"></script>';
    async function warningsAt(url, path, baseUrl) {
      const start = ({ path, baseUrl }) => {
        const routes = { home: { path, defaults: { controller: 'home' } } };
        const controllers = { home: async () => ({ indexAction: () => () => 'Home' }) };
        return createApp({ routes, controllers, baseUrl })
          .start()
          .then(() => {});
      };
      await site.open(url, start, { head, data: { path, baseUrl } });
      return warningsOf(page, 'missing-base-url');
    }
    expect(await warningsAt('/shop/', '/')).toEqual([expect.stringContaining("Vite's base is /shop/")]);
    expect(await warningsAt('/shop/a', '/a', '/shop/')).toEqual([]);
    expect(await warningsAt('/', '/')).toEqual([]);
    expect(await warningsAt('/shop/b', '/shop/b')).toEqual([]);
  });
});
