import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { build } from 'vite';
import { test as base } from '../../webkit/fixtures';

export { expect };

const inSupport = (file) => fileURLToPath(new URL(file, import.meta.url));
const types = { '.js': 'text/javascript', '.css': 'text/css' };

/** The package says that its files have no side effects, so an import of globals.ts would be dropped. */
const keepGlobals = {
  name: 'keep-globals',
  transform: (code, id) => (id.endsWith('/support/globals.ts') ? { code, moduleSideEffects: true } : null),
};

export async function bundle(input, condition, ...plugins) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    plugins,
    resolve: { conditions: ['browser', 'module', condition] },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input },
    },
  });
  return output[0].code;
}

export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export const test = base.extend({
  build: ['production', { option: true }],
  /** Names one of the histories in `histories.ts`, which `boot()` then uses by default. */
  history: [undefined, { option: true }],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  bundles: [({}, use) => use({}), { scope: 'worker' }],

  /** A server that answers every page with one shell, which runs the test's `setup` function on each load. */
  async site({ page, bundles, build, history }, use) {
    const globals = history ? 'histories.ts' : 'globals.ts';
    const code = (bundles[`${globals} ${build}`] ??= await bundle(inSupport(globals), build, keepGlobals));
    const files = { '/globals.js': history ? `window.historyName = '${history}';${code}` : code };
    const requests = [];
    const fileHeaders = { 'cache-control': 'no-store' };
    let shell;
    let shellHeaders;

    const server = await listen(async (request, response) => {
      const path = request.url.split('?')[0];
      requests.push(request.method === 'GET' ? path : `${request.method} ${path}`);
      const type = types[extname(path)];
      if (!type && !(path in files))
        return response
          .writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-store', ...shellHeaders })
          .end(shell);
      const body = typeof files[path] === 'function' ? await files[path]() : files[path];
      response
        .writeHead(body === undefined ? 404 : 200, { 'content-type': type ?? 'text/html', ...fileHeaders })
        .end(body);
    });

    const site = {
      origin: server.origin,
      files,
      fileHeaders,
      count: (path) => requests.filter((request) => request === path).length,
      /** Waits for the promise that `setup` returns, and gives its value. */
      ready: async () => {
        await page.waitForFunction(() => 'ready' in window);
        return page.evaluate(() => window.ready);
      },
      async open(url, setup = () => boot(), options = {}) {
        const { head = '', body = '<route-outlet></route-outlet>', scripts = '/', data } = options;
        files['/setup.js'] =
          `import './globals.js'; window.ready = Promise.resolve((${setup})(${JSON.stringify(data)}));`;
        shellHeaders = options.headers;
        files['/init.js'] = page.initScripts?.join(';\n');
        const initScripts = files['/init.js'] ? '<script src="/init.js"></script>' : '';
        shell = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shell</title><link rel="icon" href="data:,">${initScripts}${head}
          <script type="module" src="${scripts}setup.js"></script></head><body>${body}</body></html>`;
        await page.goto(url.startsWith('http') ? url : server.origin + url);
        return site.ready();
      },
      /** Navigates, and gives the status. */
      go: (url, options) =>
        page.evaluate(async ([url, options]) => (await app.navigate(url, options)).status, [url, options]),
      /** Waits until the address bar and the view are those of one page. */
      async isAt(path, heading) {
        await expect
          .poll(() =>
            page
              .evaluate(() => [
                location.href.slice(location.origin.length),
                document.querySelector('h1')?.textContent,
                !!window.app?.pending,
              ])
              .catch(String),
          )
          .toEqual([path, heading, false]);
      },
      log: () => page.evaluate(() => log),
      /** The errors that have reached the window. Any that a test does not take fail it. */
      takeErrors: () => page.evaluate(() => window.errors?.splice(0) ?? []),
      head: (selector, attribute) =>
        page.$$eval(
          `head ${selector}`,
          (tags, name) => tags.map((tag) => (name ? tag.getAttribute(name) : tag.textContent)),
          attribute,
        ),
      scrollY: () => page.evaluate(() => Math.round(scrollY)),
      focused: () =>
        page.evaluate(() => {
          let element = document.activeElement;
          while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
          return element.id || element.localName;
        }),
    };
    await use(site);
    const errors = await site.takeErrors().catch(() => []);
    server.close();
    expect(errors, 'unexpected errors in the page').toEqual([]);
  },
});
