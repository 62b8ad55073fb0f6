// What we do for Laminas applications, against PHP itself.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect as expectOnPage } from '@playwright/test';
import fc from 'fast-check';
import { fromLaminas, phpQuery } from 'lit-route-stack/laminas';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../scripts/browsers.js';
import { hasPhp } from '../scripts/php.js';
import { root, samplesIn } from './markdown.js';

const withPhp = describe.runIf(hasPhp());

/** Maps a list through the body of a PHP function of `$each`. */
function mapInPhp(body, list, cwd = root) {
  const code = `echo json_encode(array_map(function ($each) { ${body} }, json_decode(stream_get_contents(STDIN), true)));`;
  return JSON.parse(execFileSync('php', ['-r', code], { cwd, input: JSON.stringify(list), encoding: 'utf8' }));
}

withPhp('phpQuery', () => {
  const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));

  test('reads as parse_str does', () => {
    const name = joined(
      ['a', 'a', 'b', '[]', '[]', '[0]', '[1]', '[7]', '[01]', '[-1]', '[a]', '%5B', '%00', '%C3%A9', ...'[].+0'],
      4,
    );
    const field = fc.tuple(fc.constantFrom('a', 'a', ''), name, joined(['=', 'x', '+', '%26', '%zz'], 3));
    const query = fc.array(field, { maxLength: 6 }).map((fields) => fields.map((each) => each.join('')).join('&'));
    const queries = fc.sample(query, { seed: 1, numRuns: 3000 });
    const expected = mapInPhp('parse_str($each, $read); return [$each, (object) $read];', queries);
    queries.forEach((each, index) => expect([each, phpQuery.parse(each)]).toEqual(expected[index]));
  });

  test('writes as http_build_query does', () => {
    const text = joined([...`ab0 &=+*~!'()[].%#é😀`], 3);
    const { map } = fc.letrec((tie) => ({
      map: fc.dictionary(text, tie('value'), { maxKeys: 3 }),
      value: fc.oneof({ maxDepth: 3 }, text, fc.integer(), fc.boolean(), fc.constant(null), tie('map'), tie('list')),
      list: fc.array(tie('value'), { maxLength: 3 }),
    }));
    const queries = fc.sample(map, { seed: 1, numRuns: 1000 });
    expect(queries.map(phpQuery.stringify)).toEqual(mapInPhp('return http_build_query($each);', queries));
  });
});

withPhp('a small application', () => {
  const folder = join(root, '.scratch', 'laminas-skeleton');
  const inFolder = (...names) => join(folder, ...names);
  function runExport() {
    rmSync(inFolder('public/routes.json'), { force: true });
    expect(execFileSync('php', [inFolder('bin/export-routes.php')], { encoding: 'utf8' })).toBe('');
    return readFileSync(inFolder('public/routes.json'), 'utf8');
  }

  let exported;
  beforeAll(() => {
    cpSync(join(root, 'test/laminas-skeleton'), folder, { recursive: true });
    for (const name of ['bin', 'public']) mkdirSync(inFolder(name), { recursive: true });
    writeFileSync(inFolder('bin/export-routes.php'), samplesIn('docs/laminas-routes.md', 'php')[0].code);
    exported = runExport();
    return () => rmSync(folder, { recursive: true });
  });

  test("is exported by the docs' script, with or without a container.php, and keeps its secrets", () => {
    expect(Object.keys(JSON.parse(exported).router.routes.shop.child_routes)).toEqual(['default', 'cart']);
    expect(exported).not.toContain('not-for-visitors');
    rmSync(inFolder('config/container.php'));
    expect(runExport()).toBe(exported);
  });

  test("gives the same table from a list of its modules' configurations", () => {
    const files = ['Application', 'Shop', 'Cart'].map((name) => `module/${name}/config/module.config.php`);
    const body = "require_once 'vendor/autoload.php'; return require $each;";
    const configs = mapInPhp(body, [...files, 'config/autoload/global.php'], folder);
    expect(JSON.stringify(fromLaminas(configs))).toBe(JSON.stringify(fromLaminas(JSON.parse(exported))));
  });

  test('runs in a browser from the exported table', async () => {
    await build({ root: folder, configFile: false, logLevel: 'error' });
    const browser = await chromium.launch(chromiumOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    let pageLoads = 0;
    await page.route('**/*', (route) => {
      const file = inFolder('dist', new URL(route.request().url()).pathname);
      if (!route.request().isNavigationRequest())
        return existsSync(file) ? route.fulfill({ path: file }) : route.abort();
      pageLoads++;
      return route.fulfill({ path: inFolder('dist/index.html') });
    });

    await page.goto('http://localhost/');
    for (const [link, heading, url] of [
      ['Products', 'Shop: red and new', '/store/product-list?filter[tag][0]=red&filter[tag][1]=new'],
      ['Text me', 'Sent', '/store/product-list/sms'],
      ['Basket', 'Basket', '/store/basket#line-2'],
    ]) {
      await page.getByRole('link', { name: link }).click();
      await expectOnPage(page.locator('h1')).toHaveText(heading, { timeout: 30_000 });
      expect(decodeURI(page.url())).toBe(`http://localhost${url}`);
    }
    expect(pageLoads).toBe(1);
  });
});
