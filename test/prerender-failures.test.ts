import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { prerender } from 'lit-route-stack/vite';
import { describe, expect, it } from 'vitest';
import { catchAll } from './prerender-project.js';

describe('the build fails', () => {
  it('on broken links, naming the pages that hold them', async () => {
    const site = catchAll(`(path, { notFound }) =>
      ({ '/': link('/a', '/b'), '/a': link('gone'), '/b': link('/gone?x', '/gone.pdf') })[path] ?? notFound()`);
    await expect(site.prerender({ urls: ['/typo'] })).rejects.toThrow(`Broken pages:
  /typo (linked from the urls option) answered 404
  /gone (linked from /a, /b) answered 404
  /gone.pdf (linked from /b) answered 404`);
  });

  it('on a link to a page with no code, saying what is missing', async () => {
    const site = catchAll(`(path, { forward }) =>
      ({ '/': link('/a', '/b'), '/a': forward('gone') })[path] ?? forward('all', { action: 'gone' })`);
    await expect(site.prerender()).rejects.toThrow(`
  /a (linked from /) answered 404: controllers has no "gone"
  /b (linked from /) answered 404: the controller "all" has no action "gone"`);
  });

  it('on a config file that starts the app', async () => {
    const site = catchAll(`() => link()`, {
      'main.js': `import { createApp } from 'lit-route-stack'; createApp({}).start();`,
    });
    await expect(site.prerender({ config: './main.js' })).rejects.toThrow('Keep the config in a file of its own');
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
