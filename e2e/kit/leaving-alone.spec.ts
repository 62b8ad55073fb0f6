// The kit changes only what it has been asked to manage.
import { expect, test } from './support/site';

test('a title that other code sets stays, and is the one announced', async ({ page, site }) => {
  await site.open('/plain', () => {
    customElements.define(
      'sets-title',
      class extends LitElement {
        firstUpdated() {
          document.title = 'Mine';
        }
      },
    );
    return boot({
      pages: { plain: () => () => html`<h1>plain</h1>`, own: () => () => html`<h1>own</h1><sets-title></sets-title>` },
    });
  });
  await site.go('/own');
  await expect(page.locator('[aria-live]')).toHaveText('Mine');
  // It also stays where it follows a helper's title. Only that one is taken back.
  const titles = [];
  for (const path of ['/plain', '/a', '/own', '/a', '/plain'])
    titles.push(await site.go(path).then(() => page.title()));
  expect(titles).toEqual(['Mine', 'a', 'Mine', 'a', 'Shell']);
  await site.go('/a');
  await page.evaluate(() => ((document.title = 'Host'), app.stop()));
  expect(await page.title()).toBe('Host');
});

test("an attribute of <html> that other code has changed is not put back with a helper's", async ({ page, site }) => {
  await site.open('/b', () => boot({ pages: { b: () => () => htmlAttributes({ lang: 'de', dir: 'rtl' }) } }));
  await page.evaluate(() => void (document.documentElement.lang = 'fr'));
  await site.go('/a');
  expect(await page.evaluate(() => [document.documentElement.lang, document.dir])).toEqual(['fr', '']);
});

test("the deferred elements of a host's own server page still update", async ({ page, site }) => {
  const body = `<host-frame><template shadowrootmode="open"><host-count defer-hydration></host-count></template></host-frame>
    <aside><route-outlet></route-outlet></aside>`;
  const setup = async () => {
    element('host-count', (host) => html`${host.count ?? 0}`);
    await boot({ root: document.querySelector('aside'), history: memoryHistory() });
    const count = document.querySelector('host-frame').shadowRoot.firstElementChild;
    count.count = 1;
    count.requestUpdate();
    await frame();
    return count.shadowRoot.textContent;
  };
  expect(await site.open('/', setup, { body })).toBe('1');
  await expect(page.locator('h1')).toHaveText('home');
});

test("an app that stores its scroll positions keeps another's", async ({ page, site }) => {
  await site.open('/long');
  const ids = await page.evaluate(() => {
    sessionStorage['lit-route-stack:scroll'] = JSON.stringify({ version: 1, positions: [['other', [0, 5]]] });
    dispatchEvent(new Event('pagehide'));
    return JSON.parse(sessionStorage['lit-route-stack:scroll']).positions.map(([id]) => id);
  });
  expect(ids).toEqual(['other', await page.evaluate(() => history.state.usr.id)]);
});
