import { html, LitElement } from 'lit';
import { currentRoute, hashHistory, headLink, headMeta, headTitle, HttpError, url } from 'lit-route-stack';
import { menu } from 'lit-route-stack/navigation';
import { createHandler } from 'lit-route-stack/server';
import scrape from 'open-graph-scraper';
import { describe, expect, it } from 'vitest';
import { elementsOf, serveActions, shell } from './server-app.js';

const hello = () => () => html`<h1>Hello</h1>`;
const fail = (error) => () => Promise.reject(error);

describe('the document', () => {
  it('has a doctype, the merged head and the view inside the outlet', async () => {
    const post = () => () => html`${headTitle('Post')}${headMeta().setName('description', 'Own')}<h1>Post</h1>`;
    const { status, headers, body } = await serveActions({ post }).ask('/post');
    expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
    expect(body).toMatch(/^<!doctype html><html lang="en">/);
    expect(body).toContain('<route-outlet><main><h1>Post</h1></main></route-outlet>');
    const live = elementsOf(body);
    expect(live.filter(({ tag }) => tag === 'title')).toMatchObject([{ text: 'Post - Site' }]);
    expect(live.filter(({ name }) => name === 'description')).toMatchObject([{ content: 'Own' }]);
  });

  it('has real links, also for a client that knows no shadow DOM', async () => {
    const routes = { about: { path: '/about', meta: { navigation: { label: 'About us' } } } };
    const links = () => () => html`${menu()}
      <route-link route="page" .params=${{ action: 'a', id: 7 }}>Text</route-link>
      <route-link route="page" params='{"action":"b"}'><b>Bold</b></route-link>`;
    const { body } = await serveActions({ links }, {}, { routes }).ask('/links');
    const hrefs = (markup) => elementsOf(markup).flatMap(({ tag, href }) => (tag === 'a' ? [href] : []));
    expect(hrefs(body.replace(/<template.*?<\/template>/g, ''))).toEqual(['/about', '/a/7', '/b']);
    expect(body).toContain('<a part="link" href="/a/7">Text</a>');
  });

  it('takes its base from <base href>, and its origin from the option', async () => {
    const self = () => () => url(null, {}, { reuse: true, absolute: true });
    const options = { shell: shell.replace('<title>', '<base href="/shop/"><title>'), origin: 'https://example.com' };
    const { ask } = serveActions({ self }, options);
    expect((await ask('/shop/self')).body).toContain('<main>https://example.com/shop/self</main>');
    expect((await ask('/self')).status).toBe(404);
  });

  it.each([
    ['a byte order mark', `\uFEFF${shell}`],
    ['capitals and CRLF', shell.toUpperCase().replaceAll('\n', '\r\n')],
    ['no doctype, html, head or body', '<title>Shell</title><route-outlet></route-outlet>'],
    ['an outlet in a comment', shell.replace('<body>', '<body><!-- <route-outlet></route-outlet> -->')],
  ])('comes from a shell with %s', async (_, text) => {
    const { body } = await serveActions({ hello }, { shell: text }).ask('/hello');
    expect(body).toMatch(
      /^<!doctype html><html[^>]*><head>\s*<meta charset="(utf|UTF)-8"[^]*<title>Site<\/title>[^]*<\/head>/,
    );
    expect(body).toContain('<route-outlet><main><h1>Hello</h1></main></route-outlet>');
  });

  it.each([true, false])('keeps what follows <route-outlet />, with render: %s', async (render) => {
    const text = shell.replace('<route-outlet>Loading</route-outlet>', '<route-outlet id="a/>" /><footer>End</footer>');
    const { body } = await serveActions({ hello }, { shell: `\uFEFF${text}`, render }).ask('/hello');
    expect(body).toContain('</route-outlet><footer>End</footer>');
  });

  it('shows a link preview the tags of the page, and none that they replace', async () => {
    const defaults = `<meta property="og:title" content="Shell <b>"><meta property="og:site_name" content="Site">
      <meta property="og:image" content="https://example.com/shell.png"><meta property="og:image:width" content="9">
      <link rel="canonical" href="https://example.com/">`;
    const post = () => () => html`${headLink({ rel: 'canonical', href: 'https://example.com/post' })}
      ${headMeta().setName('description', 'Own').setProperty('og:title', 'Post').setProperty('og:image', 'https://example.com/post.png')}`;
    const { ask } = serveActions({ post, hello }, { shell: shell.replace('</head>', `${defaults}</head>`) });
    const preview = async (path) => (await scrape({ html: (await ask(path)).body })).result;

    const own = await preview('/post');
    expect(own).toMatchObject({ ogTitle: 'Post', ogDescription: 'Own', ogSiteName: 'Site' });
    expect([own.ogUrl, own.ogImage]).toEqual([
      'https://example.com/post',
      [{ url: 'https://example.com/post.png', type: 'png' }],
    ]);
    // The shell is shared, and the page before has left no mark on it.
    expect(await preview('/hello')).toMatchObject({
      ogTitle: 'Shell <b>',
      ogDescription: 'Default',
      ogImage: [{ url: 'https://example.com/shell.png', width: '9' }],
    });
  });

  it('is left out for HEAD', async () => {
    expect(await serveActions({ hello }).ask('/hello', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  });
});

describe('the status', () => {
  const { ask } = serveActions(
    {
      hello,
      away: ({ redirect }) => redirect('/hello?a=1'),
      kept: ({ redirect }) => redirect('/hello', { status: 307 }),
      abroad: ({ redirect }) => redirect('https://other.example/', { external: true }),
      next: ({ redirect, query }) => redirect(query.get('to')),
      gone: ({ notFound }) => notFound(),
      conflict: fail(new HttpError(409)),
      guarded: hello,
    },
    {},
    {
      routes: { old: { path: '/old', redirect: { route: 'page', params: { action: 'hello' } } } },
      onBootstrap: (app) => app.on('route', ({ params }) => (params.action === 'guarded' ? false : undefined)),
    },
  );

  it.each([
    ['/old', 301, '/hello'],
    ['/away', 302, '/hello?a=1'],
    ['/kept', 307, '/hello'],
    ['/hello/', 308, '/hello'],
    ['/abroad', 302, 'https://other.example/'],
    ['/next?to=//other.example', 500],
    ['/next?to=/.//other.example', 302, 'http://localhost//other.example'],
    ['/guarded', 403],
    ['/no/such/route', 404],
    ['/missing', 404],
    ['/gone', 404],
    ['/conflict', 409],
  ])('of %s is %i', async (path, status, location) => {
    const response = await ask(path);
    expect([response.status, response.headers.location]).toEqual([status, location]);
  });

  it('is 404 for a path beyond the length that routes match', async () => {
    expect((await ask(`/hello/${'a'.repeat(9000)}`)).status).toBe(404);
  });

  it('is 405 for a method that no page takes', async () => {
    expect(await ask('/hello', { method: 'OPTIONS' })).toMatchObject({
      status: 405,
      headers: { allow: 'GET, HEAD, POST, PUT, PATCH, DELETE' },
    });
  });

  const secret = new Error('The password is hunter2');
  const throwSecret = () => {
    throw secret;
  };
  customElements.define(
    'failing-box',
    class extends LitElement {
      render = throwSecret;
    },
  );

  it.each([
    ['an action', { page: fail(secret) }],
    ['a view', { page: () => throwSecret }],
    ['an element', { page: () => () => html`<failing-box></failing-box>` }],
    ['a layout', { page: hello }, {}, { layout: (_content) => throwSecret() }],
    ['the error view too', { page: fail(secret) }, {}, { errors: { error: throwSecret } }],
    ['the services option', { page: hello }, { services: throwSecret }],
  ])('is 500, with no message or stack trace, when %s throws', async (_, ...app) => {
    const { ask, errors } = serveActions(...app);
    const { status, body } = await ask('/page');
    expect(status).toBe(500);
    expect(body).toContain('Something went wrong');
    expect(body).not.toMatch(/hunter2|server\.test|\bat .*:\d+/);
    expect(errors).toContain(secret);
  });

  it("aborts the action's signal when the client leaves, and reports nothing", async () => {
    const client = new AbortController();
    const slow = ({ signal }) => (client.abort(), signal.throwIfAborted(), hello());
    const { ask, errors } = serveActions({ slow });
    expect([(await ask('/slow', { signal: client.signal })).status, errors]).toEqual([499, []]);
  });
});

describe.each([true, false])('with render: %s', (render) => {
  const routes = { page: { path: '/:rest', constraints: { rest: /.*/ }, defaults: { controller: 'pages' } } };
  const catchAll = (options) => serveActions({ index: hello }, { render, exclude: ['/api'], ...options }, { routes });

  it.each(['/api', '/api/users?a', '/%61pi/users', '//api/users', '/assets/gone-1a2b.js', '/logo.PNG', '/a.css?v=2'])(
    '%s never gets the shell',
    async (path) => expect(await catchAll().ask(path)).toMatchObject({ status: 404, body: 'Not found\n' }),
  );

  it.each(['/apiary', '/users/jane.doe', '/docs/v1.2'])('%s is a page', async (path) => {
    expect((await catchAll().ask(path)).status).toBe(200);
  });

  it('assets says which paths name files', async () => {
    expect((await catchAll({ assets: false }).ask('/wiki/node.js')).status).toBe(200);
    expect((await catchAll({ assets: /^\/static\// }).ask('/static/a')).status).toBe(404);
  });
});

it('render: false serves the bare shell, and imports no controller', async () => {
  let imports = 0;
  const { ask } = serveActions({}, { render: false }, { controllers: { pages: () => imports++ } });
  expect(await ask('/blog/7?a=1')).toMatchObject({ status: 200, body: shell });
  expect(await ask('/no/such/route')).toMatchObject({ status: 404, body: shell });
  expect(await ask('/blog/7/')).toMatchObject({ status: 308, headers: { location: '/blog/7' } });
  expect(await ask('/blog/7', { method: 'POST' })).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
  expect(imports).toBe(0);
});

it('200 requests at once share no head, route or service', async () => {
  customElements.define(
    'route-id',
    class extends LitElement {
      render = () => html`${headMeta().setName('element', currentRoute().getParam('id'))}`;
    },
  );
  // Every action waits until all have started. They then end in the opposite order.
  const waiting = [];
  async function slow({ params, service, headMeta }) {
    service('basket').push(params.id);
    headMeta().appendName('action', params.id);
    await new Promise((resume) => waiting.unshift(resume) === 200 && waiting.forEach((each) => setImmediate(each)));
    const seen = [currentRoute().getParam('id'), url(null, {}, { reuse: true }), service('basket'), service('user')];
    return () => html`${headTitle(params.id)}<p>${seen.join(' ')}</p><route-id></route-id>`;
  }
  const { ask } = serveActions(
    { slow },
    { services: async (request) => ({ user: request.headers.get('cookie') }) },
    { services: { basket: () => [], user: () => 'nobody' } },
  );

  const ids = Array.from({ length: 200 }, (_, index) => `id${index}`);
  const responses = await Promise.all(ids.map((id) => ask(`/slow/${id}`, { headers: { cookie: id } })));
  for (const [index, id] of ids.entries()) {
    expect(responses[index].body.match(/\bid\d+/g)).toEqual(Array(7).fill(id));
  }
});

it('a request that changes its router changes no other', async () => {
  const changes = {
    none() {},
    add: (router) => router.addRoute('docs/extra', { path: '/extra' }),
    replace: (router) => router.addRoutes({ docs: { path: '/manual' } }),
    remove: (router) => router.removeRoute('docs/intro'),
    locale: (router) => (router.defaultParams.locale = 'de'),
  };
  const waiting = [];
  // Every request makes its change before any looks.
  async function change({ params, service }) {
    const own = service('router').current;
    changes[params.id](own);
    await new Promise((resume) => waiting.push(resume) >= 5 && waiting.forEach((each) => each()));
    const names = ['/docs/intro', '/docs/extra', '/manual'].map((path) => own.match(`/my/own${path}`)?.name ?? '-');
    return () => `[${names} ${own.defaultParams.locale} ${own.origin}]`;
  }
  const { handler } = serveActions(
    { change },
    {},
    {
      baseUrl: '/my/own',
      defaultParams: { locale: 'en' },
      routes: {
        page: { path: '/change/:id', defaults: { controller: 'pages', action: 'change' } },
        docs: { path: '/docs', children: { intro: { path: '/intro' } } },
      },
      services: { router: () => ({}) },
      onBootstrap: (app) => void (app.service('router').current = app.router),
    },
  );
  const ask = async (id) =>
    /\[(.*)\]<\/main>/.exec(await (await handler(new Request(`http://${id}.test/my/own/change/${id}`))).text())[1];
  expect(await Promise.all(Object.keys(changes).map(ask))).toEqual([
    'docs/intro,-,- en http://none.test',
    'docs/intro,docs/extra,- en http://add.test',
    '-,-,docs en http://replace.test',
    '-,-,- en http://remove.test',
    'docs/intro,-,- de http://locale.test',
  ]);
  expect(await ask('none')).toBe('docs/intro,-,- en http://none.test');
});

it.each([
  ['/shop/de/none/here', '/shop/de'],
  ['/shop/de/broken', '/shop/de'],
  ['/shop/broken', '/shop/'],
  ['/shop/fr/none', '/shop/'],
  ['/elsewhere', '/shop/'],
])('the built-in error page at %s is styled, and leads home to %s', async (path, home) => {
  const defaults = { controller: 'pages', locale: 'en' };
  const routes = {
    page: { path: '/[:locale]', constraints: { locale: /en|de/ }, defaults },
    broken: { path: '[/:locale]/broken', defaults },
  };
  const config = { baseUrl: '/shop', routes, errors: { showDetails: true } };
  const elements = elementsOf((await serveActions({ index: fail(new Error()) }, {}, config).ask(path)).body);
  expect(elements.filter(({ href, style }) => href || style)).toMatchObject([
    { tag: 'section' },
    { href: home },
    { tag: 'pre' },
  ]);
});

it('the built-in error page leads to the home of a locale that ends in a slash', async () => {
  const routes = { home: { path: '/:locale/', defaults: { controller: 'pages' } } };
  const { body } = await serveActions({}, {}, { routes }).ask('/de/none');
  expect(elementsOf(body).filter(({ href }) => href)).toMatchObject([{ href: '/de/' }]);
});

describe('a mistake throws at start-up, and names its fix', () => {
  it.each([
    [{ shell: 'dist/index.html' }, /not HTML text.*readFileSync/],
    [{ shell: Buffer.from(shell) }, /not HTML text/],
    [{ shell: '<my-app></my-app>' }, /0 <route-outlet>.*into the layout/],
    [{ shell: shell + shell }, /2 <route-outlet>/],
    [{ shell: Buffer.from(shell, 'utf16le').toString() }, /Save index.html as UTF-8/],
    [{ shell: Buffer.from(`${shell}Café.`, 'latin1').toString() }, /not UTF-8/],
    [{ shell: shell.replace('utf-8', 'windows-1252') }, /not UTF-8/],
    [{ origin: 'example.com' }, /scheme and host/],
    [{ strippedPrefix: 'shop' }, /Give a path/],
    [{ exclude: 'api' }, /list of paths/],
    [{ assets: '.js' }, /RegExp/],
    [{ maxFormBytes: '1mb' }, /maxFormBytes/],
    [{ linkHeader: { scripts: 'push' } }, /"push".*preload/],
  ])('%$', (options, message) => expect(() => serveActions({}, options)).toThrow(message));

  it('a rendered page as the shell', async () => {
    const { body } = await serveActions({ hello }).ask('/hello');
    expect(() => serveActions({}, { shell: body })).toThrow('200.html');
  });

  it('hash history, or a bad route', () => {
    expect(() => createHandler({ history: hashHistory() }, { shell })).toThrow('hashHistory');
    expect(() => createHandler({ routes: { bad: { path: '/[a' } } }, { shell })).toThrow('"bad"');
  });
});
