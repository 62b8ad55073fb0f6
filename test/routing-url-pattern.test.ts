// One suite for both implementations of URLPattern: the polyfill on Node, and Chromium's own.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import fc from 'fast-check';
import { build } from 'vite';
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
  ['/a[1]/:id', {}, '/a[1]/7', { id: '7' }],
  ['/a[1]/:id', {}, '/a%5b1%5D/7', { id: '7' }],
  ['/a[1]/:id', {}, { id: '[7]' }, '/a[1]/%5B7%5D'],
  ['/a|b^/:id', {}, '/a|b%5E/7', { id: '7' }],
  ['/a|b/:id', {}, { id: 7 }, '/a|b/7'],
  ['/a%5B%20%c3%a9/:id%41', {}, '/a[%20%C3%A9/7A', { id: '7' }],
  ['/a%20b%2F/100%/\\?#', {}, {}, '/a%20b%2F/100%25/%3F%23'],
  ['/:id([\\[\\]\\d]+)', {}, '/%5B7%5D', { id: '[7]' }],
  ['/:id([\\w%]+)', {}, '/%5B7%5D', { id: '[7]' }],
  ['/files/*', {}, '/files/', { 0: '' }],
  ['/files/*', { 0: 'index' }, '/files/', { 0: 'index' }],
  ['/files/*', {}, { 0: '' }, '/files/'],
  ['/files/:rest*', {}, '/files', {}],
  ['/:a(.*)', {}, '//x/y', { a: '/x/y' }],
  ['/:id', {}, {}, 'missing-parameter'],
  ['/:id(\\d+)', {}, { id: 'x' }, 'invalid-parameter'],
  ['/:id(', {}, '/', 'malformed-url-pattern'],
];

/** Builds a URL, lets a URL parser have it, and matches it again. It too runs in either place. */
function roundTrips({ TreeRouteStack, urlPattern }, samples) {
  return samples.map(([source, params]) => {
    const stack = new TreeRouteStack({ shop: { path: '/shop', children: { item: { path: urlPattern(source) } } } });
    try {
      return stack.match(new URL(stack.assemble('shop/item', params), 'https://example.com').href)?.params ?? null;
    } catch (error) {
      return error.code;
    }
  });
}

const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const textOf = (units) =>
  fc.array(fc.constantFrom(...units), { minLength: 1, maxLength: 4 }).map((all) => all.join(''));
const value = textOf([...ascii, ...'é😀//%..', '%2F', '%20']).filter((text) => !/(^|\/)\.\.?(\/|$)/.test(text));
const fixed = textOf([
  ...ascii.filter((each) => each !== '/').map((each) => each.replace(/[:(){}*?+\\]/, '\\$&')),
  ...['é', '😀', '%20', '%5b', '%7C', '%C3%A9', '%2F', '%25'],
]);
const samples = fc.sample(
  fc
    .tuple(fixed, fixed, value, value, fc.nat(3))
    .map(([one, two, a, b, shape]) => [
      [`/x${one}/:a/x${two}/:b`, `/:a{/x${one}/:b}?`, `/x${one}/:a/:b(.*)`, `{/x${one}}?/:a/x${two}/:b+`][shape],
      { a, b },
    ]),
  { seed: 1, numRuns: 600 },
);
const outcomesOf = (results) => results.map((result, index) => [samples[index][0], result]);

describe('the polyfill', () => {
  let kit;
  beforeAll(async () => {
    const native = Object.getOwnPropertyDescriptor(globalThis, 'URLPattern');
    delete globalThis.URLPattern;
    kit = { ...(await import(`${dist}routing/index.js`)), ...(await import(`${dist}routing/kinds/url-pattern.js`)) };
    expect('URLPattern' in globalThis, 'a global was added').toBe(false);
    return () => native && Object.defineProperty(globalThis, 'URLPattern', native);
  });

  it.each(cases)('%s with defaults %o and %j', (source, defaults, input, expected) => {
    expect(attempt(kit, [source, defaults, input])).toEqual(expected);
  });

  it('matches what it builds', () => expect(outcomesOf(roundTrips(kit, samples))).toEqual(samples));

  it('is bundled for targets that have no top-level await', async () => {
    const lib = { entry: fileURLToPath(`${dist}routing/kinds/url-pattern.js`), formats: ['iife'], name: 'kit' };
    const options = { write: false, target: 'es2020', lib };
    const [{ output }] = await build({ configFile: false, logLevel: 'error', publicDir: false, build: options });
    expect(output.map(({ code }) => code)).toEqual([expect.not.stringContaining('await')]);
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
    // There is no import map, so this would fail if it imported a package.
    kit = await page.evaluateHandle(
      `Promise.all([import('/routing/index.js'), import('/routing/kinds/url-pattern.js')]).then(([a, b]) => ({ ...a, ...b }))`,
    );
  });
  afterAll(() => browser?.close());

  it.each(cases)('%s with defaults %o and %j', async (source, defaults, input, expected) => {
    expect(await kit.evaluate(attempt, [source, defaults, input])).toEqual(expected);
  });

  it('matches what it builds', async () => {
    expect(outcomesOf(await kit.evaluate(roundTrips, samples))).toEqual(samples);
  });
});
