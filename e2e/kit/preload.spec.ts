import { expect, test } from './support/site';

function withLazyPages() {
  const names = ['hover', 'focus', 'touch', 'seen', 'never', 'guarded', 'missing'];
  const lazy = (name) => () => (log.push(`fetch ${name}`), import(`/${name}.js`));
  element(
    'link-list',
    () =>
      html`<button>first</button><route-link route="focus">focus</route-link><p>gap</p><route-link route="hover">hover</route-link>`,
  );
  return boot({
    routes: Object.fromEntries(
      names.map((name) => [
        name,
        { path: `/${name}`, defaults: { controller: name }, layout: name === 'hover' ? lazy('layout') : undefined },
      ]),
    ),
    controllers: Object.fromEntries(names.map((name) => [name, lazy(name)])),
    onBootstrap: (app) => app.on('route', () => false, { controller: 'guarded' }),
  });
}

const body = `<link-list></link-list>
  <route-link route="touch">touch</route-link> <route-link route="never" preload="none">never</route-link>
  <route-link route="guarded">guarded</route-link><route-outlet></route-outlet>
  <p style="margin-top:4000px"><route-link route="seen" preload="viewport">seen</route-link></p>`;

test.beforeEach(async ({ site }) => {
  for (const name of ['hover', 'focus', 'touch', 'seen']) {
    site.files[`/${name}.js`] = `export const indexAction = () => (log.push('action'), view('${name}'));`;
  }
  site.files['/layout.js'] = 'export default (content) => content;';
  await site.open('/', withLazyPages, { body });
});

test('links fetch code on hover, focus, touch and in the viewport, and run no action', async ({ page, site }) => {
  await page.getByText('never').hover();
  await page.getByText('guarded').hover();
  // From elsewhere in the same shadow root, where pointerover and focusin do not reach the window.
  await page.getByText('gap').hover();
  await page.getByText('hover').hover();
  await page.getByText('first').press('Tab');
  await page.getByRole('link', { name: 'touch' }).dispatchEvent('pointerover', { pointerType: 'touch' });
  await expect.poll(site.log).toEqual(['home', 'fetch hover', 'fetch layout', 'fetch focus', 'fetch touch']);
  await page.getByText('seen').scrollIntoViewIfNeeded();
  await expect.poll(site.log).toContain('fetch seen');
  expect(await site.log()).not.toContain('action');

  await site.go('/hover');
  expect((await site.log()).filter((entry) => entry === 'fetch hover')).toHaveLength(1);
});

test('app.preload fails silently, and Save-Data turns preloading off', async ({ page, site }) => {
  await page.evaluate(() => Promise.all(['/missing', '/nowhere', 'javascript:1', '/seen'].map(app.preload)));
  expect([site.count('/seen.js'), site.count('/missing')]).toEqual([1, 0]);

  await page.evaluate(
    () => (Object.defineProperty(navigator, 'connection', { value: { saveData: true } }), log.splice(0)),
  );
  await page.getByText('hover').hover();
  await page.evaluate(() => app.preload('/focus'));
  expect(await site.log()).toEqual([]);
});

test('a navigation fetches a controller and its layouts at once', async ({ site }) => {
  // Neither file is served until both have been asked for.
  let arrive;
  const both = new Promise(
    (resolve) => (arrive = () => site.count('/hover.js') && site.count('/layout.js') && resolve()),
  );
  for (const path of ['/hover.js', '/layout.js']) {
    const code = site.files[path];
    site.files[path] = () => (arrive(), both.then(() => code));
  }
  expect(await site.go('/hover')).toBe('done');
});
