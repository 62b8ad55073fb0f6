// One suite for both implementations of URLPattern: the polyfill on Node, and Chromium's own.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { chromiumOptions } from '../scripts/browsers.js';

const dist = new URL('../dist/production/', import.meta.url);

/** Runs in either place, so it uses nothing from outside itself. */
function attempt({ TreeRouteStack, urlPattern }, [source, defaults, input]) {
  try {
    const stack = new TreeRouteStack({
      shop: { path: '/shop', mayTerminate: false, children: { item: { path: urlPattern(source), defaults } } },
    });
    return typeof input === 'string'
      ? (stack.match(`/shop${input}`)?.params ?? null)
      : stack.assemble('shop/item', input).slice(5);
  } catch (error) {
    return error.code;
  }
}

// A text is matched, and an object is built.
const cases = [
  ['/:id(\\d+)', {}, '/7', { id: '7' }],
  ['/:id(\\d+)', {}, '/x', null],
  ['/:id', {}, '/caf%C3%A9%2F%252F', { id: 'café/%2F' }],
  ['/über/:id?', { id: 'a' }, '/%C3%BCber', { id: 'a' }],
  ['/files/*', {}, '/files/a/b', { 0: 'a/b' }],
  ['/b', {}, '/a/../b', null],
  ['/:id(\\d+){.:format}?', {}, { id: 7 }, '/7'],
  ['/:id(\\d+){.:format}?', {}, { id: 7, format: 'json' }, '/7.json'],
  ['/:id((?:a|\\))+)/:tab?', {}, { id: 'a' }, '/a'],
  ['/list/:page?', { page: 1 }, { page: 1 }, '/list'],
  ['/list/:a?/:b?', { a: 1 }, { b: 2 }, '/list/1/2'],
  ['/:id', {}, { id: 'é/?' }, '/%C3%A9%2F%3F'],
  ['/files/:path+{/}?', {}, { path: 'a/b c' }, '/files/a/b%20c'],
  ['/(\\d)/x\\:y/*', {}, { 0: 1, 1: 'a/b' }, '/1/x:y/a/b'],
  ['/:id', {}, {}, 'missing-parameter'],
  ['/:id(\\d+)', {}, { id: 'x' }, 'invalid-parameter'],
  ['/:id(', {}, '/', 'malformed-url-pattern'],
];

describe('the polyfill', () => {
  let kit;
  beforeAll(async () => {
    const native = Object.getOwnPropertyDescriptor(globalThis, 'URLPattern');
    delete globalThis.URLPattern;
    kit = { ...(await import(`${dist}routing/index.js`)), ...(await import(`${dist}routing/url-pattern.js`)) };
    expect('URLPattern' in globalThis, 'a global was added').toBe(false);
    if (native) Object.defineProperty(globalThis, 'URLPattern', native);
  });

  it.each(cases)('%s with defaults %o and %j', (source, defaults, input, expected) => {
    expect(attempt(kit, [source, defaults, input])).toEqual(expected);
  });
});

describe("Chromium's URLPattern", () => {
  let browser;
  let page;
  let kit;
  beforeAll(async () => {
    browser = await chromium.launch(chromiumOptions());
    page = await browser.newPage();
    await page.route('**/*', (route) => {
      const path = new URL(route.request().url()).pathname.slice(1);
      const script = path.endsWith('.js') && {
        contentType: 'text/javascript',
        body: readFileSync(new URL(path, dist)),
      };
      return route.fulfill(script || { contentType: 'text/html', body: '' });
    });
    await page.goto('http://localhost/');
    // There is no import map, so this would fail if it asked for the polyfill.
    kit = await page.evaluateHandle(
      `Promise.all([import('/routing/index.js'), import('/routing/url-pattern.js')]).then(([a, b]) => ({ ...a, ...b }))`,
    );
  });
  afterAll(() => browser?.close());

  it.each(cases)('%s with defaults %o and %j', async (source, defaults, input, expected) => {
    expect(await kit.evaluate(attempt, [source, defaults, input])).toEqual(expected);
  });
});
