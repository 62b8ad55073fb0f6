// Nested page elements that a server or the prerenderer has rendered, and the browser's takeover of them.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { test as base, expect } from '@playwright/test';
import { keepAlive } from 'lit-route-stack';
import { createHandler } from 'lit-route-stack/server';
import { createProject } from '../../test/server-project.js';
import { deepText } from '../kit/support/page-elements.js';
import { listen } from '../kit/support/site.js';
import { config, kinds } from './app/config.js';

const test = base.extend({
  /** The development build, which reports each mismatch. `?served` and `?plain` ask a server for the prerendered page's twin. */
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const project = createProject();
      cpSync(new URL('app', import.meta.url), project.root, { recursive: true });
      await project.prerender({}, { resolve: { conditions: ['browser', 'development'] } });
      const shell = project.read('200.html');
      const handlers = {
        '?served': createHandler(config, { shell }),
        '?plain': createHandler({ ...config, modules: [keepAlive()] }, { shell }),
      };
      function answer(request) {
        const { pathname, search } = new URL(request.url);
        if (search) return handlers[search](request);
        const isScript = pathname.endsWith('.js');
        const file = join(project.outDir, isScript ? pathname : `${pathname}.html`);
        if (!existsSync(file)) return new Response(null, { status: 204 });
        return new Response(readFileSync(file), {
          headers: { 'content-type': isScript ? 'text/javascript' : 'text/html' },
        });
      }
      const server = await listen(getRequestListener(answer, { overrideGlobalObjects: false }));
      await use(server.origin);
      server.close();
      project.remove();
    },
    { scope: 'worker' },
  ],
  async page({ page }, use) {
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on(
      'console',
      (message) => /^lit-route-stack|\[[a-z-]+\]/.test(message.text()) && problems.push(message.text()),
    );
    await use(page);
    expect(problems).toEqual([]);
  },
});

const headOf = (page) =>
  page.evaluate(() => [document.title, document.querySelector('meta[name=description]').content]);
const go = (page, url) => page.evaluate((url) => app.navigate(url), url);

/** Starts the app, and gives the names of the server's elements that it has thrown away. */
async function start(page) {
  await page.waitForFunction(() => !!window.app);
  return page.evaluate(async () => {
    const inside = (root) =>
      [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? inside(each.shadowRoot) : [])]);
    const served = inside(document.querySelector('main'));
    await app.start();
    await new Promise((resolve) => setTimeout(resolve));
    return served.filter((each) => !each.isConnected).map((each) => each.localName);
  });
}

for (const kind of kinds) {
  for (const [name, query] of [
    ['prerendered', ''],
    ['rendered on request', '?served'],
    ['rendered without hydration', '?plain'],
  ]) {
    test(`three levels under <${kind}-parent>, ${name}`, async ({ page, origin }) => {
      const state = async () => [await deepText(page), ...(await headOf(page))];
      const expected = ['User 7 Posts of 7 0 Post 1 end', '1 - Posts - User 7 - Site', 'posts'];
      await page.goto(`${origin}/${kind}/7/posts/1${query}`);
      expect(await state()).toEqual(expected);
      const lost = await start(page);
      if (query !== '?plain') expect(lost).toEqual([]);
      expect(await state()).toEqual(expected);

      await page.locator('button').click();
      await go(page, `/${kind}/7/posts/2`);
      expect(await state()).toEqual(['User 7 Posts of 7 1 Post 2 end', '2 - Posts - User 7 - Site', 'posts']);
      await go(page, `/${kind}/7/about`);
      expect(await state()).toEqual(['User 7 About end', 'User 7 - Site', 'user']);

      await go(page, '/');
      await go(page, `/${kind}/7/posts/1`);
      await expect(page.locator('button')).toHaveText(kind.startsWith('kept') ? '1' : '0');
    });
  }

  test(`<${kind}-parent> that is hydrated at its own URL takes a child later`, async ({ page, origin }) => {
    await page.goto(`${origin}/${kind}/7`);
    expect(await start(page)).toEqual([]);
    await go(page, `/${kind}/7/about`);
    expect(await deepText(page)).toBe('User 7 About end');
  });
}
