import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { test as base, expect } from '@playwright/test';
import { createHandler } from 'lit-route-stack/server';
import { createProject } from '../../test/server-project.js';
import { listen } from '../kit/support/site.js';
import { config } from './hydrated/config.js';

const policy = "default-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types lit-html";

/** Serves a build's files and pages under a strict CSP. What is no file goes to the handler. */
function serve(folder, handler) {
  return listen(
    getRequestListener(
      async (request) => {
        const path = join(folder, new URL(request.url).pathname);
        const file = path.endsWith('.js')
          ? path
          : !handler && [`${path}.html`, join(folder, '404.html')].find(existsSync);
        const headers = { 'content-type': path === file ? 'text/javascript' : 'text/html' };
        const response = file ? new Response(readFileSync(file), { headers }) : await handler(request);
        response.headers.set('content-security-policy', policy);
        return response;
      },
      { overrideGlobalObjects: false },
    ),
  );
}

const test = base.extend({
  /** The app four ways: rendered on request in each build, prerendered, and without hydration. */
  sites: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const [built, development] = [createProject(), createProject()];
      for (const { root } of [built, development])
        cpSync(new URL('hydrated', import.meta.url), root, { recursive: true });
      await built.prerender();
      await development.build({ resolve: { conditions: ['browser', 'development'] } });
      const shell = built.read('200.html');
      const servers = {
        production: await serve(built.outDir, createHandler(config, { shell })),
        development: await serve(development.outDir, createHandler(config, { shell: development.read('index.html') })),
        prerendered: await serve(built.outDir),
        plain: await serve(built.outDir, createHandler({ ...config, modules: [] }, { shell })),
      };
      await use(Object.fromEntries(Object.entries(servers).map(([name, { origin }]) => [name, origin])));
      for (const server of Object.values(servers)) server.close();
      for (const project of [built, development]) project.remove();
    },
    { scope: 'worker' },
  ],
  async warnings({ page }, use) {
    const warnings = [];
    page.on('console', (message) => message.text().startsWith('lit-route-stack') && warnings.push(message.text()));
    await use(warnings);
  },
  async page({ page }, use) {
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await use(page);
    // The policy refuses the styles that a server writes inline, and Firefox reports that as an error.
    expect(errors.filter((message) => !message.includes('blocked an inline style'))).toEqual([]);
  },
});

/** Opens a page whose app has not started, and notes the elements that the server has written. */
async function open(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => !!window.app);
  await page.evaluate(() => {
    const inside = (root) =>
      [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? inside(each.shadowRoot) : [])]);
    window.served = inside(document.querySelector('main'));
  });
}
const start = (page) => page.evaluate(() => app.start());
const lostElements = (page) =>
  page.evaluate(() =>
    served.filter((each) => !each.isConnected && !each.matches('[data-stand-in]')).map((each) => each.localName),
  );

async function fillIn(page) {
  await page.locator('[name=name]').fill('Ada');
  await page.locator('[name=text]').fill('Two\nlines');
  await page.locator('[name=news]').check();
  await page.locator('[name=topic]').selectOption('b');
  await page.locator('[name=tags]').selectOption(['a', 'c']);
  await page.locator('[name=photo]').evaluate((input) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File(['dots'], 'me.png'));
    input.files = chosen.files;
  });
  await page.locator('[name=bound]').fill('Edited');
}

/** For a caret that was one step from the end. */
async function expectCaretKept(page) {
  await page.keyboard.type('-');
  await expect(page.locator('[name=bound]')).toHaveValue('Edite-d');
  await page.locator('[name=bound]').fill('Edited');
}

async function expectFilledIn(page) {
  await page.keyboard.type('!');
  const fields = await page.evaluate(() => {
    const data = new FormData(document.querySelector('form'));
    return { ...Object.fromEntries(data), tags: data.getAll('tags'), photo: data.get('photo').name };
  });
  const choices = { news: 'on', topic: 'b', tags: ['a', 'c'], photo: 'me.png' };
  expect(fields).toEqual({ name: 'Ada', bound: 'Edited!', text: 'Two\nlines', ...choices });
}

for (const build of ['production', 'development']) {
  test(`the ${build} build keeps the server's nodes and data, and brings them to life`, async ({
    page,
    sites,
    warnings,
  }) => {
    await open(page, `${sites[build]}/post`);
    await page.locator('[name=note]').fill('Early');
    await fillIn(page);
    await page.keyboard.press('ArrowLeft');
    await start(page);

    await expectCaretKept(page);
    await expectFilledIn(page);
    expect(await lostElements(page)).toEqual([]);
    expect(await page.evaluate(() => [runs, window.hacked])).toEqual([[], undefined]);
    await expect(page.locator('h1')).toHaveText('</script><!--<script>window.hacked = true</script>');
    await expect(page.locator('time, #side, li, aside p')).toHaveText(['Related', '2024', 'server', 'a', 'b']);
    // The element has heard of what was typed, and has its styles though the CSP has refused the server's <style>.
    await expect(page.locator('output')).toHaveText('Early');
    await expect(page.locator('output')).toHaveCSS('color', 'rgb(0, 128, 0)');

    await page.evaluate(() => void defineLate());
    for (const button of await page.getByRole('button', { name: 'Likes' }).all()) await button.click();
    await expect(page.getByRole('button', { name: 'Likes' })).toHaveText(['Likes: 4', 'Likes: 8']);
    expect(await lostElements(page)).toEqual([]);
    await page.locator('light-list i').first().click();
    await expect(page.locator('light-list')).toHaveText('Tagsb');

    await page.evaluate(() => app.refresh());
    await expect(page.locator('#side')).toHaveText('browser');
    await page.getByRole('link', { name: 'Home' }).click();
    await expect(page.locator('h1, aside p')).toHaveText(['Home']);
    await expect(page).toHaveTitle('Shell');
    expect([await page.evaluate(() => runs), warnings]).toEqual([['post'], []]);
  });
}

test('a value that cannot be handed over is fetched again, and named', async ({ page, sites, warnings }) => {
  await open(page, `${sites.development}/money`);
  await start(page);
  expect([await page.evaluate(() => runs), await lostElements(page)]).toEqual([['money'], []]);
  expect(warnings).toEqual([expect.stringMatching(/load of "money".*\.price.*not-handed-over/)]);
});

test('what was read is in the cache, and the page follows it', async ({ page, sites, warnings }) => {
  await open(page, `${sites.development}/cached`);
  await start(page);
  await expect(page.locator('h1')).toHaveText('Ada, 1970, server, 250, Later');
  await page.evaluate(() => void app.service('queryClient').setQueryData(['user'], 'Grace'));
  await expect(page.locator('h1')).toHaveText('Grace, 1970, server, 250, Later');
  expect([await page.evaluate(() => runs), await lostElements(page)]).toEqual([['later', 'price'], []]);
  expect(warnings[0]).toMatch(/query \["price"\].*not-handed-over/);

  await open(page, `${sites.prerendered}/cached`);
  await start(page);
  await expect(page.locator('h1')).toHaveText('Ada, 1970, browser, 250, Later');
  expect(await lostElements(page)).toEqual([]);
});

test('a prerendered page renews its data in place', async ({ page, sites }) => {
  await open(page, `${sites.prerendered}/post?from=mail`);
  await fillIn(page);
  expect(await page.evaluate(async () => (await app.start(), [...runs]))).toEqual([]);
  await expect(page.locator('#side')).toHaveText('browser');
  await expectFilledIn(page);
  expect([await page.evaluate(() => runs), await lostElements(page)]).toEqual([['post'], []]);
});

test('so does a page that Back has loaded', async ({ page, sites, browserName }) => {
  test.skip(browserName === 'firefox', 'Firefox keeps the page alive in its back/forward cache');
  await open(page, `${sites.production}/post`);
  await page.goto(sites.plain);
  await page.goBack();
  await start(page);
  await expect(page.locator('#side')).toHaveText('browser');
});

test('404.html is replaced by the page of a URL that was not prerendered', async ({ page, sites }) => {
  await open(page, `${sites.prerendered}/other/values`);
  await start(page);
  await expect(page.locator('h1')).toHaveText(['browser']);
  await page.evaluate(() => app.navigate('/none'));
  await expect(page.locator('section')).toHaveCSS('max-width', '640px');
});

for (const build of ['production', 'development']) {
  test(`the ${build} build corrects what differs from the server's page`, async ({ page, sites, warnings }) => {
    await open(page, `${sites[build]}/other/values`);
    await page.locator('[name=inner]').fill('Inside');
    await fillIn(page);
    await start(page);
    await expectFilledIn(page);
    await expect(page.locator('h1.on.browser:visible, main > p')).toHaveText(['browser', 'Late']);
    await expect(page.locator('two-faced').locator('u, s, b')).toHaveText(['1', '2', 'browser']);
    await expect(page.locator('[name=inner]')).toHaveValue('Inside');
    expect(await lostElements(page)).toEqual(['u', 'u', 'input', 's']);

    await open(page, `${sites[build]}/other/templates`);
    await fillIn(page);
    await start(page);
    await expect(page.locator('li, h1')).toHaveText(['1', '2', 'In the browser']);
    await expectFilledIn(page);
    await page.evaluate(() => app.navigate('/'));
    await expect(page.locator('meta[name=once]')).toHaveCount(0);

    const expected = [/class of <h1> was "on server"/, /<two-faced> .* anew/, /\/other\/templates .* anew/];
    expect(warnings).toEqual(build === 'production' ? [] : expected.map((text) => expect.stringMatching(text)));
  });
}

test('without hydration, what was typed and the focus go to the new fields', async ({ page, sites }) => {
  await open(page, `${sites.plain}/post`);
  await page.locator('[name=note]').fill('Early');
  await fillIn(page);
  await page.keyboard.press('ArrowLeft');
  await page.evaluate(() => startPlain());
  await expectCaretKept(page);
  await expectFilledIn(page);
  await expect(page.locator('output')).toHaveText('Early');
  expect(await lostElements(page)).toContain('form');
});

test('nothing that was typed goes to another page', async ({ page, sites }) => {
  for (const site of ['plain', 'production']) {
    await open(page, `${sites[site]}/post`);
    await fillIn(page);
    await page.evaluate((site) => (site === 'plain' ? startPlain() : app.start(), app.navigate('/other/values')), site);
    await expect(page.locator('h1')).toHaveText('browser');
    await expect(page.locator('[name=name]')).toHaveValue('');
  }
});

test('routeLink() takes over the marks that the server has written', async ({ page, sites, warnings }) => {
  const marks = () => page.$$eval('main a', (links) => links.map((link) => [[...link.classList], link.ariaCurrent]));
  await open(page, `${sites.development}/other/links`);
  const served = [
    [['nav', 'x', 'active'], 'page'],
    [['active'], null],
  ];
  expect(await marks()).toEqual(served);
  await start(page);
  expect([await marks(), await lostElements(page), warnings]).toEqual([served, [], []]);

  await page.locator('#away').click();
  await expect.poll(marks).toEqual([
    [['nav', 'x'], null],
    [['active'], 'page'],
  ]);
});
