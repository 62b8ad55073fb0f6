import { expect, listen, test } from './support/site';

test('Back from another site returns to the position, also out of the back/forward cache', async ({
  page,
  site,
  browserName,
}) => {
  const elsewhere = await listen((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>away'),
  );
  // A page that may not be stored stays out of that cache.
  await site.open('/long', undefined, { headers: { 'cache-control': 'max-age=0' } });
  const loadId = await page.evaluate(async () => (scrollTo(0, 900), await frame(), loadId));
  await page.evaluate((origin) => void setTimeout(() => location.assign(origin)), elsewhere.origin);
  await site.isAt('/', 'away');
  await page.evaluate(() => void setTimeout(() => history.back()));
  await site.isAt('/long', 'long');
  elsewhere.close();

  // Playwright turns the cache off in the other engines.
  if (browserName === 'webkit') expect(await page.evaluate(() => window.loadId)).toBe(loadId);
  await page.evaluate(async () => (await frame(), frame()));
  await expect.poll(site.scrollY).toBe(900);
  await site.go('/a');
  await page.evaluate(() => history.back());
  await expect.poll(site.scrollY).toBe(900);
});

/** Loads a chunk as Vite's builds do: a modulepreload link, and then the import. */
function withPreloadedChunk() {
  function lazy() {
    if (!document.querySelector('[rel=modulepreload]'))
      document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href: '/lazy.js' }));
    return import('/lazy.js');
  }
  return boot({ routes: { lazy: { path: '/lazy', defaults: { controller: 'lazy' } } }, controllers: { lazy } });
}
const chunk = `export const indexAction = () => view('lazy');`;

test('a chunk whose modulepreload failed is fetched again after the full load', async ({ page, site }) => {
  await site.open('/a', withPreloadedChunk);
  site.files['/lazy.js'] = () => (site.count('/lazy') ? chunk : undefined);
  await page.evaluate(() => void app.navigate('/lazy'));
  await site.isAt('/lazy', 'lazy');
});

test('a chunk whose modulepreload failed is fetched again by "Try again"', async ({ page, site }) => {
  await site.open('/lazy', withPreloadedChunk);
  await site.isAt('/lazy', 'Something went wrong');
  site.files['/lazy.js'] = chunk;
  await page.getByRole('button', { name: 'Try again' }).click();
  await site.isAt('/lazy', 'lazy');
});
