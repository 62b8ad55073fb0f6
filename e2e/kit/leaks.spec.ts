import { chromiumOptions } from '../../scripts/browsers.js';
import { expect, test } from './support/site';

test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium lets a test collect garbage and count nodes');
// Optimised machine code counts as heap. It adds about 13% while the engine warms up, and then levels off.
test.use({ launchOptions: chromiumOptions('--js-flags=--jitless') });
test.slow();

test('2,000 navigations leave as many nodes, listeners and head tags as 200', async ({ page, site }) => {
  site.files['/page.css'] = 'h1{color:teal}';
  await site.open('/', () => {
    element(
      'route-part',
      (host) =>
        html`${headMeta().setName('part', currentRoute(host).getParam('id'))}<route-link route="b" preload="viewport">b</route-link>`,
    );
    const parts = () =>
      html`<route-part></route-part>${headLink().appendStylesheet('/page.css')}${placeholder('side').append(html`<p>side</p>`)}`;
    return boot({
      layout: (content) => html`<route-link route="a">a</route-link>${content}${placeholder('side')}`,
      routes: { b: { path: '/b[/:id]', defaults: { controller: 'b' }, load: () => new Array(100).fill('data') } },
      pages: {
        a: ({ headLink }) => (headLink({ rel: 'canonical', href: '/a' }), view('a', parts)),
        b: () => view('b', parts),
      },
    });
  });
  const session = await page.context().newCDPSession(page);
  async function measureAfter(count) {
    await page.evaluate(async (count) => {
      for (let step = 0; step < count; step++) {
        app.navigate('/c');
        const unblock = app.block(() => true);
        await app.navigate(`/${step % 20 === 10 ? 'nowhere' : 'ab'[step % 2]}/${step}`);
        unblock();
        log.length = 0;
      }
      await wait(3100);
    }, count);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    return {
      counts: { nodes, jsEventListeners, headTags: await page.evaluate(() => document.head.children.length) },
      usedSize,
    };
  }

  const early = await measureAfter(200);
  const late = await measureAfter(1800);
  expect(late.counts).toEqual(early.counts);
  expect(late.usedSize / early.usedSize).toBeLessThan(1.1);
});
