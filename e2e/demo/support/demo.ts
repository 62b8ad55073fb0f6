import { test as base, expect } from '@playwright/test';
import { startDevServer } from './dev-server.js';
import { serveFolder } from './static-host.js';

export { expect };

function driverOf(page, server) {
  const errors = [];
  const requests = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  const isLive = () => !!customElements.get('route-outlet') && !document.querySelector('route-outlet[aria-busy]');
  const link = (name, scope = page) => scope.getByRole('link', { name, exact: true });

  const demo = {
    ...server,
    requests,
    link,
    /** The errors that have reached the window. Any that a test does not take fail it. */
    takeErrors: () => errors.splice(0),
    settled: () => page.waitForFunction(isLive),
    async open(path) {
      await page.goto(server.origin + path);
      await demo.settled();
    },
    /** Goes to a path as a click on a link would, with no page load. */
    async go(path) {
      await page.evaluate((href) => {
        const anchor = document.body.appendChild(Object.assign(document.createElement('a'), { href }));
        anchor.click();
        anchor.remove();
      }, path);
      await demo.settled();
    },
    async isAt(path, heading) {
      const read = () => [location.href.slice(location.origin.length), document.querySelector('h1')?.textContent];
      await expect.poll(() => page.evaluate(read).catch(String)).toEqual([path, heading]);
      await demo.settled();
    },
    menu: (name) => link(name, page.locator('.menu')),
    choice: (group, name) => link(name, page.getByRole('group', { name: group, exact: true })),
    head: (selector, attribute) =>
      page.$$eval(`head ${selector}`, (tags, name) => tags.map((tag) => tag.getAttribute(name)), attribute),
    async submit() {
      await page.locator('form button').click();
      await demo.settled();
    },
  };
  return demo;
}

function testOn(start) {
  return base.extend({
    server: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
      async ({}, use) => {
        const server = await start();
        await use(server);
        await server.close();
      },
      { scope: 'worker' },
    ],
    async demo({ page, server }, use) {
      const demo = driverOf(page, server);
      await use(demo);
      expect(demo.takeErrors(), 'unexpected errors in the page').toEqual([]);
    },
  });
}

/** Tests of the production build. */
export const test = testOn(() => serveFolder('demo-dist'));

/** Tests under the Vite dev server. */
export const devTest = testOn(startDevServer);
