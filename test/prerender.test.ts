import { prerender } from 'lit-route-stack/vite';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { catchAll, imports } from './prerender-project.js';
import { elementsOf } from './server-app.js';
import { createProject } from './server-project.js';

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
    expect(site.log).toContain(`${base}unused is not prerendered: its route answered 404: it names no controller`);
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

it('shows progress, and ends though the app leaves a timer running', async () => {
  const site = catchAll(`(path) => (setInterval(() => {}, 1000), link('/p' + Math.min(+path.slice(2) + 1, 259)))`);
  await site.prerender();
  expect(site.log.filter((line) => line.includes('prerendered'))).toEqual([
    'prerendered 250 of 251 URLs found so far',
    expect.stringContaining('260 pages prerendered'),
  ]);
  expect(site.read('404.html')).toContain('Page not found');
});

it('warns of a link that leaves the base, unless it is excluded', async () => {
  const site = catchAll(`() => link('/about', '/api/users', 'https://other.example/a')`);
  site.write({ 'index.html': '<base href="/shop/"><route-outlet></route-outlet>' });
  await site.prerender({ exclude: ['/api'] }, { base: '/shop/' });
  expect(site.log.filter((line) => line.includes('outside'))).toEqual([
    expect.stringContaining('/shop/ links to /about, which is outside /shop/'),
  ]);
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
