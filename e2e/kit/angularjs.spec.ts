// Real AngularJS 1.8 behind a catch-all. The app is the sample of docs/existing-app.md.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle, expect, test } from './support/site';

const guide = readFileSync(new URL('../../docs/existing-app.md', import.meta.url), 'utf8');
const [, sample] = /```js\n(\/\/ main\.js[^]*?)```/.exec(guide);
const probes = `
  Object.assign(window, { app, currentRoute, legacyApp, finished: [] });
  app.on('finish', ({ location }) => void finished.push(location.pathname));`;

const entry = fileURLToPath(new URL('guide-sample.js', import.meta.url));
const bundles = new Map();
function bundleOf(code) {
  const plugin = {
    name: 'sample',
    enforce: 'pre',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? code + probes : null),
  };
  if (!bundles.has(code)) bundles.set(code, bundle(entry, 'production', plugin));
  return bundles.get(code);
}

const links = '<a href="/phones/1">First phone</a> <a href="/catalogue">Catalogue</a> <a href="/about">Company</a>';
const templates = {
  '/templates/phones.html': `<h1>Phones</h1><p style="position:fixed;top:80px">${links}</p><div style="height:5000px"></div>`,
  '/templates/phone.html': `<h1>Phone</h1>${links}`,
};

const layouts = {
  'in its own element': sample,
  // There AngularJS takes the clicks on the kit's links too.
  'around the outlet': sample.replace(
    'angular.bootstrap(legacyApp,',
    'document.body.append(legacyApp); angular.bootstrap(document.body,',
  ),
};

for (const [layout, code] of Object.entries(layouts)) {
  test.describe(`AngularJS ${layout}`, () => {
    let open;
    let arrivesAt;
    test.beforeEach(async ({ page, site }) => {
      Object.assign(site.files, templates, { '/main.js': await bundleOf(code) });
      open = (path) => site.open(path, () => import('/main.js').then(() => {}), { head: '<base href="/">' });
      /** The address bar, the view, both routers and the title agree, and `finish` has fired once. */
      arrivesAt = async (path, heading) => {
        await site.isAt(path, heading);
        const seen = await page.evaluate(() => [
          currentRoute().getParam('path') ?? currentRoute().getRoute(),
          document.title.toLowerCase(),
          (angular.element(legacyApp).injector() ?? angular.element(document.body).injector()).get('$location').path(),
          finished.splice(0),
        ]);
        expect(seen).toEqual([path.slice(1), path.slice(1), path, [path]]);
      };
    });

    test('links of both apps, redirects, Back and Forward keep everything in step', async ({ page, site }) => {
      await open('/phones/2');
      await arrivesAt('/phones/2', 'Phone');
      const steps = [
        ['Catalogue', '/phones', 'Phones'],
        ['First phone', '/phones/1', 'Phone'],
        ['About us', '/about', 'About'],
        ['All phones', '/phones', 'Phones'],
        ['Company', '/about', 'About'],
        [-1, '/phones', 'Phones'],
        [-2, '/phones/1', 'Phone'],
        [-2, '/phones/2', 'Phone'],
        [1, '/phones', 'Phones'],
        ['First phone', '/phones/1', 'Phone'],
      ];
      for (const [step, path, heading] of steps) {
        if (typeof step === 'string') await page.getByText(step).click();
        else await page.evaluate((delta) => history.go(delta), step);
        await arrivesAt(path, heading);
      }
      await site.go('/catalogue');
      await arrivesAt('/phones', 'Phones');
      await page.evaluate(() => history.back());
      await arrivesAt('/phones/1', 'Phone');
      expect([site.count('/phones'), site.count('/about')]).toEqual([0, 0]);
    });

    test('a deep link is redirected, and Back restores the scroll position', async ({ page, site }) => {
      await open('/catalogue');
      await arrivesAt('/phones', 'Phones');
      // The second time, AngularJS has the template and swaps the view at once.
      for (const [link, path, heading, top] of [
        ['First phone', '/phones/1', 'Phone', 900],
        ['First phone', '/phones/1', 'Phone', 1400],
        ['Company', '/about', 'About', 600],
      ]) {
        await page.evaluate((top) => scrollTo(0, top), top);
        await page.getByText(link).click();
        await arrivesAt(path, heading);
        await page.evaluate(() => history.back());
        await arrivesAt('/phones', 'Phones');
        await expect.poll(site.scrollY).toBe(top);
      }
    });

    test("a query in another encoding does not trap Back, and a blocker undoes AngularJS's link", async ({
      page,
      site,
    }) => {
      await open('/phones/1');
      await arrivesAt('/phones/1', 'Phone');
      await site.go('/phones?q=a+b');
      await site.isAt('/phones?q=a%20b', 'Phones');
      await page.evaluate(() => void ((finished.length = 0), history.back()));
      await arrivesAt('/phones/1', 'Phone');

      await page.evaluate(() => void (window.unblock = app.block(() => (log.push('asked'), false))));
      await page.getByText('Catalogue').click();
      await expect.poll(site.log).toEqual(['asked']);
      await site.isAt('/phones/1', 'Phone');
      await page.evaluate(() => unblock());
      await page.getByText('Company').click();
      await arrivesAt('/about', 'About');
    });
  });
}
