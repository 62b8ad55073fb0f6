import { cpSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { createProject } from '../../test/server-project.js';
import { serveFolder } from '../demo/support/static-host.js';

const test = base.extend({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const project = createProject();
      cpSync(new URL('app', import.meta.url), project.root, { recursive: true });
      await project.prerender();
      const server = await serveFolder(project.outDir);
      await use(server.origin);
      server.close();
      project.remove();
    },
    { scope: 'worker' },
  ],
  async page({ page }, use) {
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Runs in the page before its scripts. It holds the first action, and notes what each frame shows. */
function watchFrames() {
  window.actionRuns = 0;
  window.inAction = () => (window.actionRuns++ ? undefined : new Promise((resume) => (window.resume = resume)));
  const shownIn = (node) => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || node.localName === 'style') return [];
    const children = (node.shadowRoot ?? node).childNodes;
    const inside = [...(node.assignedNodes?.() ?? children)].flatMap(shownIn);
    if (!node.matches('h1,p,a,button,header,.tall')) return inside;
    const { top, left, height } = node.getBoundingClientRect();
    return [`${inside.join('')} ${[top + scrollY, left, height].map(Math.round)} ${getComputedStyle(node).color}`];
  };
  window.shown = new Set();
  window.frameCount = 0;
  function note() {
    const lines = shownIn(document.querySelector('route-outlet')).filter((line) => line.trim());
    window.shown.add([document.title, document.documentElement.lang, document.body.className, ...lines].join('\n'));
    window.frameCount++;
    requestAnimationFrame(note);
  }
  // From just before the app's script runs, once the stylesheets are in, as they are for a browser's first paint.
  document.addEventListener('readystatechange', () => (window.serverTags = [...document.head.children]), {
    once: true,
  });
  const start = () =>
    document.styleSheets.length === 3 && window.ran?.length === 3 ? note() : requestAnimationFrame(start);
  start();
}

async function someFrames(page) {
  const from = await page.evaluate(() => window.frameCount);
  await page.waitForFunction((count) => window.frameCount > count + 2, from);
}

async function openHeld(page, origin) {
  await page.addInitScript(watchFrames);
  await page.goto(`${origin}/posts/1`);
  await page.waitForFunction(() => !!window.resume);
  await someFrames(page);
}

async function goLive(page) {
  await page.evaluate(() => window.resume());
  await page.waitForFunction(() => window.isLive);
  await someFrames(page);
}

test('every frame before, during and after the takeover shows the same', async ({ page, origin }) => {
  await openHeld(page, origin);
  await page.evaluate(() => scrollTo(0, 50));
  await goLive(page);
  const frames = await page.evaluate(() => [...window.shown]);
  expect(frames).toHaveLength(1);
  const parts = ['Frame of the site', 'rgb(0, 128, 0)', 'By Ada', 'Likes: 3', 'A note in light DOM', 'Home'];
  expect(parts.filter((part) => frames[0].split(part).length === 2)).toEqual(parts);
  expect(await page.evaluate(() => [Math.round(scrollY), window.actionRuns, window.hacked])).toEqual([
    50,
    1,
    undefined,
  ]);
  await page.getByRole('button').click();
  await expect(page.getByRole('button')).toHaveText('Likes: 4');
});

test('head tags are adopted: none is added, removed, fetched again or run again', async ({ page, origin }) => {
  await openHeld(page, origin);
  await goLive(page);
  const { added, removed, ran, fetched } = await page.evaluate(() => ({
    added: [...document.head.children].filter((tag) => !window.serverTags.includes(tag)).map((tag) => tag.outerHTML),
    removed: window.serverTags.filter((tag) => !tag.isConnected).map((tag) => tag.outerHTML),
    ran: window.ran,
    fetched: performance.getEntriesByType('resource').map(({ name }) => name),
  }));
  expect({ added, removed, ran }).toEqual({ added: [], removed: [], ran: ['file', 'head', 'body'] });
  expect(fetched).toEqual([...new Set(fetched)]);
});

async function expectShellBack(page, origin) {
  await openHeld(page, origin);
  await goLive(page);
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page).toHaveTitle('Shell');
  expect(
    await page.evaluate(() => ({
      metas: [...document.querySelectorAll('meta[content]')].map(({ content }) => content),
      helperTags: document.querySelectorAll(':is(link,style,script)[data-head]').length,
      roots: [document.documentElement.lang, document.body.className],
    })),
  ).toEqual({ metas: ['Default', '/shell.png', '1200'], helperTags: 0, roots: ['en', ''] });
}

test("the next page gets the shell's own title, tags and attributes back", ({ page, origin }) =>
  expectShellBack(page, origin));

test('so it does after a page of version 0.1.0, which holds them in a template', async ({ page, origin }) => {
  const served = await (await fetch(`${origin}/posts/1`)).text();
  const body = served.replace(
    /<template data-head="[^"]+">/,
    '<template data-head=""><title>Shell</title><meta name="description" content="Default">' +
      '<meta property="og:image" content="/shell.png"><meta property="og:image:width" content="1200">',
  );
  expect(body).not.toBe(served);
  await page.route('**/posts/1', (route) => route.fulfill({ contentType: 'text/html', body }));
  await expectShellBack(page, origin);
});

test("the size of the shell's og:image never describes a page's own", async ({ page, origin }) => {
  const images = () => page.$$eval('meta[property^="og:image"]', (tags) => tags.map(({ content }) => content));
  await openHeld(page, origin);
  expect(await images()).toEqual(['/post.png']);
  await goLive(page);
  expect(await images()).toEqual(['/post.png']);
  await page.getByRole('link', { name: 'Home' }).click();
  await expect.poll(images).toEqual(['/shell.png', '1200']);
  await page.getByRole('link', { name: 'Read' }).click();
  await expect.poll(images).toEqual(['/post.png']);
});

test('a link works while the first action is still running', async ({ page, origin }) => {
  await openHeld(page, origin);
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page.locator('h1')).toHaveText('Home');
  expect(await page.evaluate(() => [location.pathname, window.actionRuns])).toEqual(['/', 1]);
});

test("the controller's chunk is fetched while the app's own is still on its way", async ({ page, origin }) => {
  const chunkRequested = page.waitForRequest(/assets\/post-.*\.js/);
  await page.route(/assets\/index-.*\.js/, (route) => chunkRequested.then(() => route.continue()));
  await page.goto(`${origin}/posts/1`);
  await expect.poll(() => page.evaluate(() => window.isLive)).toBe(true);
});

test('404.html becomes the page of a URL that was not prerendered', async ({ page, origin }) => {
  await page.goto(`${origin}/posts/2`);
  await expect(page.getByText('By Ada')).toBeVisible();
  await expect(page.locator('meta[name=robots]')).toHaveCount(0);
  await expect(page.locator('h1')).toHaveCount(1);
});

test('the built-in error page has its styles before the app starts', async ({ page, origin }) => {
  const styleOf = () => page.locator('section').evaluate(({ style }) => style.cssText);
  await page.route(/assets\/index-.*\.js/, (route) => route.abort());
  await page.goto(`${origin}/none`);
  const served = await styleOf();
  expect(served).toContain('max-width');
  await page.unrouteAll();
  await page.reload();
  await page.waitForFunction(() => window.isLive);
  expect(await styleOf()).toBe(served);
});

test.describe('with JavaScript off', () => {
  test.skip(({ browserName }) => browserName === 'firefox', "Firefox's driver cannot turn JavaScript off");
  test.use({ javaScriptEnabled: false });

  test('a redirect leads on, elements show their content, and links work', async ({ page, origin }) => {
    await page.goto(`${origin}/old`);
    await expect(page.getByRole('button')).toHaveText('Likes: 3');
    await page.getByRole('link', { name: 'Home' }).click();
    await expect(page.locator('h1')).toHaveText('Home');
  });
});
