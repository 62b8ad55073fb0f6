// The app as a part of a real single-spa or vue-router host.
import { readFileSync } from 'node:fs';
import { refuseJump } from './support/refuse';
import { expect, test } from './support/site';

/** Serves libraries as classic scripts, which run before the app's. */
function scripts(site, ...paths) {
  const tags = paths.map((path, index) => {
    site.files[`/library${index}.js`] = readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');
    return `<script src="/library${index}.js"></script>`;
  });
  return tags.join('');
}

const go = (page, delta) => page.evaluate((delta) => history.go(delta), delta);

function singleSpaHost(isShared) {
  window.finished = [];
  window.app = createApp(configWith({ baseUrl: '/shop', history: isShared ? sharedHistory() : undefined }));
  app.on('finish', ({ location }) => void finished.push(location.pathname));
  const other = Object.assign(document.createElement('h1'), { textContent: 'other' });
  const bootstrap = async () => {};
  singleSpa.registerApplication({
    name: 'shop',
    activeWhen: '/shop',
    app: { bootstrap, mount: () => app.start(), unmount: async () => app.stop() },
  });
  singleSpa.registerApplication({
    name: 'other',
    activeWhen: '/other',
    app: { bootstrap, mount: async () => document.body.append(other), unmount: async () => other.remove() },
  });
  singleSpa.start();
}

for (const isShared of [true, false]) {
  test(`under single-spa, the ${isShared ? 'shared' : 'default'} history follows, and stop() stops`, async ({
    page,
    site,
  }) => {
    const head = scripts(site, 'single-spa/lib/es2015/umd/single-spa.min.cjs');
    const navigateToUrl = (url) => page.evaluate((url) => singleSpa.navigateToUrl(url), url);
    await site.open('/shop/a', singleSpaHost, { head, data: isShared });
    await site.isAt('/shop/a', 'a');
    for (let count = 0; count < 3; count++) {
      await navigateToUrl('/other');
      await site.isAt('/other', 'other');
      expect(await page.title()).toBe('Shell');
      await navigateToUrl('/shop/a');
      await site.isAt('/shop/a', 'a');
    }
    await page.getByText('to b').click();
    await site.isAt('/shop/b', 'b');
    await navigateToUrl('/shop/c');
    await site.isAt('/shop/c', 'c');
    await refuseJump(page, -2);
    await site.isAt('/shop/c', 'c');
    await go(page, -1);
    await site.isAt('/shop/b', 'b');
    await go(page, -2);
    await site.isAt('/other', 'other');
    await go(page, 1);
    await site.isAt('/shop/a', 'a');

    const shown = ['a', 'a', 'a', 'a', 'b', 'c', 'b', 'a'];
    expect(await site.log()).toEqual(shown);
    expect(await page.evaluate(() => finished)).toEqual(shown.map((name) => `/shop/${name}`));
  });
}

function vueHost() {
  window.finished = [];
  window.app = createApp(configWith({ baseUrl: '/shop', history: sharedHistory() }));
  app.on('finish', ({ location }) => void finished.push(location.pathname + location.search));
  const { h } = Vue;
  const ShopPages = { mounted: () => app.start(), beforeUnmount: () => app.stop(), render: () => h('route-outlet') };
  window.router = VueRouter.createRouter({
    history: VueRouter.createWebHistory(),
    routes: [
      { path: '/shop/:rest(.*)*', component: ShopPages },
      { path: '/other', component: { render: () => h('h1', 'other') } },
      { path: '/shop/old', redirect: '/shop/c' },
    ],
  });
  Vue.createApp({ render: () => h(VueRouter.RouterView) })
    .use(router)
    .mount('main');
}

test('under vue-router, both routers agree after each of them navigates', async ({ page, site }) => {
  const head = scripts(site, 'vue/dist/vue.runtime.global.prod.js', 'vue-router/dist/vue-router.global.prod.js');
  const push = (url) => page.evaluate((url) => void router.push(url), url);
  async function arrivesAt(path, heading, finishes = heading !== 'other') {
    await site.isAt(path, heading);
    await expect.poll(() => page.evaluate(() => router.currentRoute.value.fullPath)).toBe(path);
    expect(await page.evaluate(() => finished.splice(0))).toEqual(finishes ? [path] : []);
  }

  await site.open('/shop/a', vueHost, { head, body: '<main></main>' });
  await arrivesAt('/shop/a', 'a');
  await page.getByText('to long').click();
  await arrivesAt('/shop/long', 'long');
  await site.go('?q=1', { replace: true });
  await arrivesAt('/shop/long?q=1', 'long');
  await page.evaluate(() => scrollTo(0, 700));
  await push('/shop/old');
  await arrivesAt('/shop/c', 'c');
  await go(page, -1);
  await arrivesAt('/shop/long?q=1', 'long');
  await expect.poll(site.scrollY).toBe(700);

  // vue-router counts the app's entries rightly, so its guard can undo a Back.
  await page.evaluate(() => void (window.unguard = router.beforeEach(() => (log.push('guard'), false))));
  await go(page, -1);
  await expect.poll(site.log).toContain('guard');
  await site.isAt('/shop/long?q=1', 'long');
  await page.evaluate(() => (unguard(), void (finished.length = 0)));

  await page.evaluate(() => scrollTo(0, 400));
  await push('/other');
  await arrivesAt('/other', 'other');
  await go(page, -1);
  await arrivesAt('/shop/long?q=1', 'long');
  await expect.poll(site.scrollY).toBe(400);
  await go(page, -1);
  await arrivesAt('/shop/a', 'a');
});
