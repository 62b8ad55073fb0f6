import { expect, test } from './support/site';

function setup({ waitsForPlugin } = {}) {
  window.register = (name = 'chat') =>
    app.router.addRoute('chat', {
      path: '/chat[/:room]',
      meta: { navigation: { label: 'Chat' } },
      load: () => name,
      view: ({ loaded }) => html`<h1>${loaded('chat')}</h1><a href=${routeLink('chat', { room: 'lit' })}>Lit</a>`,
    }) && undefined;
  return boot({
    config: { navigation: { default: [{ label: 'A', route: 'a' }] } },
    onBootstrap: () => waitsForPlugin && wait(20).then(() => register()),
    layout: (content) => (log.push('layout'), html`${menu()}<main>${content}</main>`),
  });
}

const menuOf = (page) => page.$$eval('.menu a', (links) => links.map((link) => link.textContent));

test("a plugin's route joins the menu, and the current page does not run again", async ({ page, site }) => {
  await site.open('/a', setup);
  await page.evaluate(() => register());
  await expect.poll(() => menuOf(page)).toEqual(['A', 'Chat']);
  await page.getByRole('link', { name: 'Chat' }).click();
  await site.isAt('/chat', 'chat');
  expect((await site.log()).filter((entry) => entry === 'a')).toHaveLength(1);
});

test('a deep link that arrives before its plugin shows the page once that has registered', async ({ page, site }) => {
  await site.open('/chat/lit?x=1', setup);
  await site.isAt('/chat/lit?x=1', 'Page not found');
  const entries = await page.evaluate(() => (register(), history.length));
  await site.isAt('/chat/lit?x=1', 'chat');
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(await site.head('meta[name=robots]')).toEqual([]);
});

test('a plugin that onBootstrap waits for is there for the first page, which is shown once', async ({ site }) => {
  await site.open('/chat', setup, { data: { waitsForPlugin: true } });
  await site.isAt('/chat', 'chat');
  await site.go('/a');
  expect(await site.log()).toEqual(['layout', 'a', 'layout']);
});

test('removing a plugin takes its page away, and replacing it shows the new one', async ({ page, site }) => {
  await site.open('/chat', setup, { data: { waitsForPlugin: true } });
  await page.evaluate(() => register('new chat'));
  await site.isAt('/chat', 'new chat');
  await page.evaluate(() => void app.router.removeRoute('chat'));
  await site.isAt('/chat', 'Page not found');
  expect(await menuOf(page)).toEqual(['A']);
});

test('a blocker is asked once before the page of a removed plugin goes', async ({ page, site }) => {
  await site.open('/chat', setup, { data: { waitsForPlugin: true } });
  await page.evaluate(() => {
    app.block(() => (log.push('asked'), !!window.mayLeave), { beforeUnload: () => false });
    app.router.removeRoute('chat');
  });
  await expect.poll(() => site.log()).toContain('asked');
  await page.evaluate(() => wait(50));
  await site.isAt('/chat', 'chat');
  expect((await site.log()).filter((entry) => entry === 'asked')).toHaveLength(1);
  await page.evaluate(() => (window.mayLeave = true));
  expect(await site.go('/a')).toBe('done');
});

test('a plugin that is removed while its page loads does not stay on screen', async ({ page, site }) => {
  await site.open('/a', setup);
  await page.evaluate(() => {
    const load = () => (log.push('loading'), gate('data'));
    app.router.addRoute('late', { path: '/late', load, view: view('late') });
    void app.navigate('/late');
  });
  await expect.poll(() => site.log()).toContain('loading');
  await page.evaluate(() => (app.router.removeRoute('late'), release('data')));
  await site.isAt('/late', 'Page not found');
});

test('a page that replaces its own route each time does not run for ever', async ({ page, site }) => {
  await site.open('/a', setup);
  await page.evaluate(async () => {
    const add = () => app.router.addRoute('self', { path: '/self', view: view('self'), guard });
    const guard = () => void (log.push('run'), add());
    add();
    await app.navigate('/self');
    await wait(200);
  });
  expect((await site.log()).filter((entry) => entry === 'run').length).toBeLessThanOrEqual(4);
});
