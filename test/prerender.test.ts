import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { prerender } from 'lit-route-stack/vite';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { elementsOf } from './server-app.js';
import { createProject } from './server-project.js';

const imports = `import { html } from 'lit';
  import { controllersFrom, headLink, headMeta, hreflang, HttpError, url } from 'lit-route-stack';`;

const blog = {
  'config.js': `${imports}
    const to = (controller, action) => ({ controller, action });
    export const config = {
      baseUrl: import.meta.env.BASE_URL,
      controllers: controllersFrom(import.meta.glob('./controllers/*')),
      errors: { notFound: () => html\`<h1>Lost</h1>\` },
      onBootstrap: (app) => app.router.addRoute('late', { path: '/late/', defaults: to('home', 'plain') }),
      routes: {
        home: { path: '/', defaults: to('home') },
        post: { path: '[/:locale]/blog/:slug', constraints: { locale: ['en', 'de'] },
          defaults: { locale: 'en', ...to('blog') }, layout: () => import('./frame.js') },
        old: { path: '/old', redirect: { route: 'post', params: { slug: 'moved' } } },
        send: { path: '/send', method: 'POST', defaults: to('home', 'plain') },
        hidden: { path: '/hidden', defaults: to('home', 'hidden') },
        copy: { path: '/copy', defaults: to('home', 'copy') },
        locked: { path: '/locked', defaults: to('home', 'locked') },
        search: { path: '/search', defaults: to('home', 'search') },
        unused: { path: '/unused' },
      },
    };`,
  'controllers/home.js': `${imports}
    import logo from '../logo.svg?no-inline';
    const base = import.meta.env.BASE_URL;
    export const indexAction = () => () => html\`<h1>Home</h1><img src=\${logo}>
      <route-link route="post" .params=\${{ slug: 'grüße & co' }}>Post</route-link>
      <a href="\${base}search?q=a#top"></a><a href="\${base}terms.pdf"></a><a href="\${base}legal"></a>
      <a href="\${base}api/users"></a><a href="\${base}blog/endless" rel="nofollow"></a>
      <a href="https://other.example/gone"></a><a href="mailto:a@example.com"></a>\`;
    export const plainAction = () => () => 'Plain';
    export const hiddenAction = () => () => headMeta().setName('robots', 'noindex');
    export const copyAction = () => () => headLink({ rel: 'canonical', href: url('home') });
    export const lockedAction = () => new HttpError(403);
    export const searchAction = ({ query, notFound }) => (query.has('q') ? () => 'Found' : notFound());`,
  'controllers/blog.ts': `${imports}
    import styles from '../post.module.css';
    import { shout } from '../shared.js';
    export const indexAction = ({ params }: { params: { slug: string } }) => () =>
      html\`\${hreflang(['en', 'de'])}<h1 class=\${styles.title}>\${shout(params.slug)}</h1>\`;`,
  'frame.js': `import { shout } from './shared.js'; export default (content) => [shout('frame'), content];`,
  'shared.js': 'export const shout = (text) => text.toUpperCase() + SUFFIX;',
  'post.module.css': '.title { color: red }',
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'public/terms.pdf': 'Terms',
  'public/legal.html': 'Legal',
};
const define = { SUFFIX: '"!"' };

describe.each(['/', '/shop/'])('a site under %s', (base) => {
  let site;
  const hrefs = (file, wanted) =>
    elementsOf(site.read(file)).flatMap(({ rel, href }) => (rel === wanted ? [href] : []));
  const asset = (pattern) => base + site.files().find((file) => pattern.test(file));
  beforeAll(async () => {
    site = createProject(blog);
    await site.prerender({ urls: async () => [`${base}blog/listed`], exclude: [`${base}api`] }, { base, define });
  });
  afterAll(() => site.remove());

  it('has the routes with no parameters, the listed URLs and all that they link to', () => {
    const posts = ['grüße & co', 'listed', 'moved'].flatMap((slug) => [`blog/${slug}`, `de/blog/${slug}`]);
    const others = ['200', '404', 'copy', 'hidden', 'index', 'late/index', 'legal', 'locked', 'old', 'search'];
    expect(site.pages()).toEqual([...posts, ...others].map((name) => `${name}.html`).sort());
    expect(site.files().filter((file) => file.startsWith('.'))).toEqual([]);
    expect(site.read('legal.html')).toBe('Legal');
    expect(site.log).toContain(`${base}unused is not prerendered: its route answered 404`);
  });

  it("renders with the build's own defines, file names and class names", () => {
    const heading = elementsOf(site.read('blog/grüße & co.html')).find(({ tag }) => tag === 'h1');
    expect(heading.text).toBe('GRÜSSE & CO!');
    expect(site.read(asset(/blog-.*css$/).slice(base.length))).toContain(`.${heading.class}{`);
    expect(site.read('index.html')).toContain(`<img src="${asset(/logo-/)}">`);
  });

  it("preloads each page's own chunks, and links their CSS", () => {
    const lazy = (file) =>
      hrefs(file, 'modulepreload').filter((href) => !hrefs('200.html', 'modulepreload').includes(href));
    expect(lazy('index.html')).toEqual([/home-.*js$/, /head-link-/].map(asset));
    expect(lazy('blog/listed.html').sort()).toEqual([/blog-.*js$/, /frame-/, /head-link-/, /shared-/].map(asset));
    expect(hrefs('blog/listed.html', 'stylesheet')).toEqual([asset(/blog-.*css$/)]);
    expect(hrefs('index.html', 'stylesheet')).toEqual([]);
  });

  it('has 404.html, a refresh for a redirect, and the shell where only the browser can decide', () => {
    expect(site.read('404.html')).toMatch(/content="noindex".*<h1>Lost<\/h1>/s);
    expect(site.read('old.html')).toContain(`<noscript><meta http-equiv="refresh" content="0; url=${base}blog/moved"`);
    expect(site.read('200.html')).toContain('<route-outlet></route-outlet>');
    expect([site.read('locked.html'), site.read('search.html')]).toEqual(Array(2).fill(site.read('200.html')));
  });

  it('has a sitemap of the indexed pages, with their alternates', () => {
    const home = `https://example.com${base}`;
    const sitemap = site.read('sitemap.xml');
    const posts = ['gr%C3%BC%C3%9Fe%20&#38;%20co', 'listed', 'moved'].flatMap((slug) => [
      `blog/${slug}`,
      `de/blog/${slug}`,
    ]);
    expect(sitemap.match(/(?<=<loc>)[^<]*/g)).toEqual(['', 'late/', ...posts].sort().map((path) => home + path));
    expect(sitemap).toContain(`<url><loc>${home}de/blog/listed</loc>
  <xhtml:link rel="alternate" hreflang="en" href="${home}blog/listed"/>
  <xhtml:link rel="alternate" hreflang="de" href="${home}de/blog/listed"/>
  <xhtml:link rel="alternate" hreflang="x-default" href="${home}blog/listed"/></url>`);
  });

  it('is served by vite preview, with the bare shell for other URLs', async () => {
    const plugins = [prerender({ config: './config.js', origin: 'https://example.com' })];
    const address = { host: '127.0.0.1', port: 0 };
    const server = await preview({ root: site.root, base, configFile: false, plugins, preview: address });
    onTestFinished(() => server.close());
    const get = async (path) => (await fetch(server.resolvedUrls.local[0] + path)).text();
    expect(await get('?a')).toBe(site.read('index.html'));
    expect(await get('blog/listed')).toBe(site.read('blog/listed.html'));
    expect(await get('blog/other?a')).toBe(site.read('200.html'));
  });
});

/** A project whose one route catches every path, and runs `action` with that path. */
function catchAll(action, files) {
  const project = createProject({
    'config.js': `${imports}
      const link = (...hrefs) => () => hrefs.map((href) => html\`<a href=\${href}></a>\`);
      export const config = {
        routes: { all: { path: '/[:rest]', constraints: { rest: /.+/ }, defaults: { controller: 'all' } } },
        controllers: { all: async () => ({ indexAction: (context) => (${action})(context.location.pathname, context) }) },
      };`,
    ...files,
  });
  onTestFinished(project.remove);
  return project;
}

it('shows progress, and ends though the app leaves a timer running', async () => {
  const site = catchAll(`(path) => (setInterval(() => {}, 1000), link('/p' + Math.min(+path.slice(2) + 1, 259)))`);
  await site.prerender();
  expect(site.log.filter((line) => line.includes('prerendered'))).toEqual([
    'prerendered 250 of 251 URLs found so far',
    expect.stringContaining('260 pages prerendered'),
  ]);
  expect(site.read('404.html')).toContain('Page not found');
});

it("keeps the public folder's 404.html, and builds again over an earlier output", async () => {
  const site = catchAll(`() => link('/a')`, { 'public/404.html': 'Mine' });
  await site.prerender();
  site.write({ 'dist/a.html': 'Stale' });
  await site.prerender({}, { build: { emptyOutDir: false } });
  expect([site.read('404.html'), site.read('a.html')]).toEqual(['Mine', expect.stringContaining('<a href="/a">')]);
});

it("preloads from a CDN that is Vite's base", async () => {
  const site = createProject({ ...blog, 'config.js': blog['config.js'].replace('import.meta.env.BASE_URL', "''") });
  onTestFinished(site.remove);
  await site.prerender({}, { base: 'https://cdn.example/v1/', define });
  expect(site.read('index.html')).toMatch(/modulepreload[^>]*href="https:\/\/cdn.example\/v1\/assets\/home-/);
});

describe('the build fails', () => {
  it('on broken links, naming the pages that hold them', async () => {
    const site = catchAll(`(path, { notFound }) =>
      ({ '/': link('/a', '/b'), '/a': link('gone'), '/b': link('/gone?x', '/gone.pdf') })[path] ?? notFound()`);
    await expect(site.prerender({ urls: ['/typo'] })).rejects.toThrow(`Broken pages:
  /typo (linked from the urls option) answered 404
  /gone (linked from /a, /b) answered 404
  /gone.pdf (linked from /b) answered 404`);
  });

  it('on a page that throws, naming the source file', async () => {
    const site = catchAll(`(path) => (path === '/' ? link('/a') : document.title)`);
    await expect(site.prerender()).rejects.toThrow(
      /\/a \(linked from \/\) failed: .*document is not defined.*isServer.*at .*config\.js:\d+/s,
    );
  });

  it('on a page that never ends', async () => {
    const site = catchAll(`() => new Promise(() => {})`);
    await expect(site.prerender({ pageTimeout: 2000 })).rejects.toThrow(
      '/ (linked from 404.html) failed: It took more than pageTimeout, 2000 ms',
    );
  });

  it('after 20 failed pages, without trying the rest', async () => {
    const site = catchAll(`(path) => (path === '/' || path === '/last' ? link() : new HttpError(503))`);
    const urls = [...Array.from({ length: 100 }, (_, index) => `/p${index}`), '/last'];
    await expect(site.prerender({ urls })).rejects.toThrow(/\/p19 .*HTTP 503\n.*\nCorrect/);
    expect(site.pages()).toEqual(['index.html']);
  });

  it('on redirects that go in a circle', async () => {
    const site = catchAll(
      `(path, { redirect }) => (path === '/' ? link('/a') : redirect(path === '/a' ? '/b' : '/a'))`,
    );
    await expect(site.prerender()).rejects.toThrow('/a (linked from /, /b) redirects in a circle');
  });

  it('at maxPages, on links that never end', async () => {
    const site = catchAll(`(path) => link('/' + (+path.slice(1) + 1))`);
    await expect(site.prerender({ maxPages: 10 })).rejects.toThrow(/maxPages, 10: the next is \/10, from \/9.*exclude/);
    expect(site.pages()).toHaveLength(10);
  });

  it('when two URLs need one file', async () => {
    await expect(catchAll(`() => link('/index')`).prerender()).rejects.toThrow('/index and / both need index.html');
  });

  it.each([
    [{ config: './none.js' }, {}, /"\.\/none\.js".*no such file/],
    [{ config: './empty.js' }, {}, /empty\.js must export the app's config/],
    [{ config: './browser.js' }, {}, /window is not defined.*only in a browser/],
    [{ urls: ['blog/7'] }, {}, /"blog\/7".*list of paths/],
    [{}, { base: './' }, /base is "\.\/"/],
    [{}, { base: '/shop/' }, /baseUrl: import\.meta\.env\.BASE_URL/],
  ])('on %j with %j', async (options, vite, message) => {
    const site = catchAll(`() => link()`, { 'empty.js': 'export const a = 1;', 'browser.js': 'window.a = 1;' });
    await expect(site.prerender(options, vite)).rejects.toThrow(message);
  });

  it.each([
    [{ config: {} }, "a file's path"],
    [{ origin: undefined }, 'scheme and host'],
    [{ maxPages: 50_001 }, 'from 1 to 50000'],
    [{ pageTimeout: Infinity }, 'pageTimeout'],
  ])('before it starts, on %j', (options, message) => {
    expect(() => prerender({ config: './config.js', origin: 'https://example.com', ...options })).toThrow(message);
  });
});

describe('nothing is written outside the output folder', () => {
  const outside = (site) => site.files(site.root).filter((file) => !file.startsWith('dist'));

  it.each(['/..%2F..%2Fout', '/..%5Cout', '/a%00b', '/a//b', `/${'a'.repeat(300)}`])('%# is refused', async (path) => {
    const site = catchAll(`() => link(${JSON.stringify(path)})`);
    const before = outside(site);
    await expect(site.prerender()).rejects.toThrow(`${path} cannot be a file's name`);
    expect(outside(site)).toEqual(before);
  });

  it('dot segments end at the root', async () => {
    const site = catchAll(`() => link('/../../a', '/%2e%2e/%2E%2E/b')`);
    const before = outside(site);
    await site.prerender({ urls: ['/../c'] });
    expect(site.pages()).toEqual(['200', '404', 'a', 'b', 'c', 'index'].map((name) => `${name}.html`));
    expect(outside(site)).toEqual(before);
  });

  it('a symbolic link is not followed', async () => {
    const site = catchAll(`() => link('/a', '/linked/deep/b')`, { 'private/a.html': 'Private' });
    mkdirSync(site.outDir);
    symlinkSync(join(site.root, 'private'), join(site.outDir, 'linked'));
    symlinkSync(join(site.root, 'private/a.html'), join(site.outDir, 'a.html'));
    await expect(site.prerender({}, { build: { emptyOutDir: false } })).rejects.toThrow('symbolic link');
    expect(site.files(join(site.root, 'private'))).toEqual(['a.html']);
    expect(readFileSync(join(site.root, 'private/a.html'), 'utf8')).toBe('Private');
  });
});
