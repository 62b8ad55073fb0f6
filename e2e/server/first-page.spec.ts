import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { test as base, expect } from '@playwright/test';
import { headLink, responseHeaders } from 'lit-route-stack';
import { createHandler } from 'lit-route-stack/server';
import { createProject } from '../../test/server-project.js';
import { listen } from '../kit/support/site.js';
import { config } from './first-page/config.js';

// Keeps the last copy of each page, and serves that whenever it has one.
const SERVICE_WORKER = `addEventListener('fetch', (event) => event.respondWith(caches.open('pages').then(
  async (cache) => (await cache.match(event.request)) ?? fetch(event.request))));`;

const test = base.extend({
  project: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const project = createProject({ 'public/worker.js': SERVICE_WORKER, 'public/hinted.js': '' });
      cpSync(new URL('first-page', import.meta.url), project.root, { recursive: true });
      cpSync(new URL('hydrated/index.html', import.meta.url), join(project.root, 'index.html'));
      await project.build({ resolve: { conditions: ['browser', 'development'] }, html: { cspNonce: 'BUILD' } });
      await use(project);
      project.remove();
    },
    { scope: 'worker' },
  ],
  /** Starts a server for Ann, and opens one of its pages. The app has not been made yet. */
  async open({ page, project }, use) {
    let server;
    const requests = [];
    await use(async (path, options, changes) => {
      const shell = project.read('index.html');
      const services = () => ({ user: 'ann' });
      const handler = options?.handler ?? createHandler({ ...config, ...changes }, { shell, services, ...options });
      function answer(request) {
        const { pathname } = new URL(request.url);
        requests.push(pathname);
        if (!pathname.endsWith('.js')) return handler(request);
        const headers = { 'content-type': 'text/javascript' };
        return new Response(readFileSync(join(project.outDir, pathname)), { headers });
      }
      server = await listen(getRequestListener(answer, { overrideGlobalObjects: false }));
      await page.goto(server.origin + path);
      return requests;
    });
    server?.close();
  },
  async warnings({ page }, use) {
    const warnings = [];
    page.on('console', (message) => message.text().startsWith('lit-route-stack') && warnings.push(message.text()));
    await use(warnings);
  },
});

/** Resolves once a refresh that the first page has asked for would have run its loads. */
const start = (page, changes) =>
  page.evaluate(async (changes) => {
    const { status, error } = await window.create(changes).start();
    await new Promise((resolve) => setTimeout(resolve));
    return error?.code ?? status;
  }, changes);
const heard = (page) => page.evaluate(() => window.heard);
const PLAIN = { modules: [] };

test.describe('services', () => {
  test("the browser's guard knows the server's user, from createApp() on", async ({ page, open, warnings }) => {
    await open('/account');
    expect(await page.evaluate(() => window.create().service('user'))).toBe('ann');
    await page.evaluate(() => app.start());
    await expect(page.locator('h1')).toHaveText('Hello ann');
    expect([new URL(page.url()).pathname, warnings]).toEqual(['/account', []]);
  });

  test('and after an error page', async ({ page, open }) => {
    await open('/no/such/page');
    await start(page);
    await page.evaluate(() => app.navigate('/account'));
    await expect(page.locator('h1')).toHaveText('Hello ann');
  });

  test('without them, development says why the page has changed', async ({ page, open, warnings }) => {
    await open('/account', {}, PLAIN);
    await start(page, PLAIN);
    await expect
      .poll(() => warnings)
      .toEqual([expect.stringMatching(/\/account.*redirected to \/ \[first-page-differs/)]);
  });

  test("a cookie that a form's action sets in the browser is named", async ({ page, open, warnings }) => {
    await open('/');
    await start(page);
    await page.getByText('Remember').click();
    await expect.poll(() => warnings).toEqual([expect.stringMatching(/"theme".*cookie-in-browser/)]);
  });
});

test.describe('a Response', () => {
  for (const link of ['Feed', 'Latest']) {
    test(`is loaded in full from the link "${link}", in one new history entry`, async ({ page, open }) => {
      await open('/');
      await start(page);
      const entries = await page.evaluate(() => history.length);
      await page.getByText(link).click();
      await expect(page.locator('body')).toHaveText('Feed from the server');
      expect(await page.evaluate(() => history.length)).toBe(entries + 1);
    });
  }

  test('that is a download leaves the app running', async ({ page, open }) => {
    const requests = await open('/');
    await start(page);
    await page.evaluate(() => document.querySelector('[href="/download"]').click());
    await expect.poll(() => requests).toContain('/download');
    expect(await page.evaluate(() => [location.pathname, app.pending])).toEqual(['/', undefined]);
  });

  test('is an error where no page load can fetch it', async ({ page, open, project }) => {
    const handler = () => new Response(project.read('index.html'), { headers: { 'content-type': 'text/html' } });
    const requests = await open('/feed.xml', { handler });
    expect(await start(page)).toBe('response-needs-server');

    await page.evaluate(() => app.navigate('/'));
    const failure = page.evaluate(
      () => new Promise((hear) => app.on('dispatch.error', ({ error }) => hear(error.code))),
    );
    await page.getByText('Export').click();
    expect(await failure).toBe('response-needs-server');

    await page.evaluate(() => window.create({ history: window.hashHistory() }).start());
    expect(await page.evaluate(async () => (await app.navigate('/feed.xml')).error.code)).toBe('response-needs-server');
    expect(requests.filter((path) => !path.endsWith('.js'))).toEqual(['/feed.xml']);
  });
});

test.describe('fields', () => {
  const SAVED = JSON.stringify({ bio: '\nHello', plan: 'pro', terms: 'on' });

  test('are saved as they were, before any script has run and after', async ({ page, open, warnings }) => {
    await open('/edit');
    const edit = page.url();
    await page.getByText('Save').click();
    await expect(page.locator('output')).toHaveText(SAVED);

    await page.goto(edit);
    await start(page);
    expect([await heard(page), await page.locator('[name=team] option').count()]).toEqual([[], 2]);
    await page.getByText('Save').click();
    await expect(page.locator('output')).toHaveText(SAVED);
    expect(warnings).toEqual([]);
  });

  test('keep the first option, if the user has chosen it in a blank select', async ({ page, open }) => {
    await open('/edit');
    await page.locator('[name=team]').selectOption('red');
    await start(page);
    await expect(page.locator('[name=team]')).toHaveValue('red');
    expect(await heard(page)).toEqual(['input team']);
  });

  test('fire no event for a value that the browser has only normalised', async ({ page, open }) => {
    await open('/fields');
    await page.locator('[name=field-0]').fill('2027-01-01T09:00');
    await page.locator('[name=field-0]').blur();
    await start(page);
    expect(await heard(page)).toEqual(['input field-0', 'change field-0']);
  });

  const changes = {
    'an element before it': (field) => field.before(document.createElement('x-helper')),
    'another textarea before it': (field) => field.before(document.createElement('textarea')),
    'a wrapper around it': (field) => {
      const wrapper = document.createElement('div');
      field.replaceWith(wrapper);
      wrapper.append(field);
    },
  };
  for (const [name, change] of Object.entries(changes)) {
    test(`work after an extension has put ${name}`, async ({ page, open, warnings }) => {
      await open('/edit');
      await page.locator('[name=bio]').fill('Typed');
      await page.locator('[name=bio]').evaluate(change);
      await start(page);
      await expect(page.locator('textarea')).toHaveValue('Typed');
      await page.evaluate(() => window.heard.splice(0));
      await page.locator('textarea').press('!');
      expect(await heard(page)).toEqual(['input bio']);
      expect(warnings).toEqual([expect.stringMatching(/rendered anew.*extension/)]);
    });
  }
});

test('updateComplete waits for the first update', async ({ page, open }) => {
  await open('/element');
  await expect(page.locator('b')).toHaveText('Label ann');
  expect(await heard(page)).toEqual([]);
  await start(page);
  await expect.poll(() => heard(page)).toEqual(['updated true Label']);
});

test("a new page keeps its data, and a service worker's copy renews it", async ({ page, open }) => {
  await open('/news');
  await start(page);
  await page.evaluate(async () => {
    await (await caches.open('pages')).add('/news?copy');
    await navigator.serviceWorker.register('/worker.js');
    await navigator.serviceWorker.ready;
  });
  expect(await heard(page)).toEqual([]);

  await page.goto(`${page.url()}?copy`);
  await expect(page.locator('h1')).toHaveText('server');
  await start(page);
  await expect(page.locator('h1')).toHaveText('browser');
});

test('so does an old copy from a cache on the way', async ({ page, open, project }) => {
  const fresh = createHandler(config, { shell: project.read('index.html') });
  async function handler(request) {
    const response = await fresh(request);
    const aged = (await response.text()).replace(/(?<="madeAt":)\d+/, (time) => time - 3_600_000);
    return new Response(aged, response);
  }
  await open('/news', { handler });
  await start(page);
  await expect(page.locator('h1')).toHaveText('browser');
});

test("a policy with a nonce allows the elements' styles and the Link header's preloads", async ({ page, open }) => {
  function nonce() {
    const value = crypto.randomUUID();
    responseHeaders().set('content-security-policy', `script-src 'nonce-${value}'; style-src 'nonce-${value}'`);
    return value;
  }
  // The tag has no nonce, so only the header can fetch this file.
  const layout = (content) => [headLink().append({ rel: 'preload', as: 'script', href: '/hinted.js' }), content];
  const requests = await open('/element', { nonce }, { layout });
  // The class has not rendered yet, and the page's own script has run.
  await page.waitForFunction(() => !!window.create);
  expect(await page.locator('first-update').evaluate(({ shadowRoot }) => shadowRoot.styleSheets.length)).toBe(1);
  await expect.poll(() => requests).toContain('/hinted.js');
});
