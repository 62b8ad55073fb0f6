import { chromiumOptions } from '../../scripts/browsers.js';
import { keptApp } from './support/kept-app';
import { expect, test } from './support/site';

test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium lets a test collect garbage and count nodes');
// Optimised machine code can keep one old page alive, through the closures that it was compiled for.
test.use({ launchOptions: chromiumOptions('--js-flags=--jitless') });
test.slow();

test('1,000 navigations over kept pages and dialogs leave nodes, listeners and query observers flat', async ({
  page,
  site,
}) => {
  await site.open('/', keptApp, { data: { max: 5, withCache: true, nesting: 'outlet' } });
  const session = await page.context().newCDPSession(page);

  async function countsAfter(from, to) {
    const observers = await page.evaluate(
      async ([from, to]) => {
        const urlsFor = (id) => [
          `/notes/${id}`,
          `/users/${id}/posts`,
          `/notes/${id}`,
          `/preview/${id}`,
          `/notes/-${id}`,
        ];
        for (let step = from; step < to; step += 5) for (const url of urlsFor(step)) await app.navigate(url);
        await app.refresh();
        // A new page is watched for its heading for three seconds.
        await wait(3100);
        const queries = app.service('queryClient').getQueryCache().getAll();
        return queries.reduce((sum, query) => sum + query.getObserversCount(), 0);
      },
      [from, to],
    );
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners, observers };
  }

  const early = await countsAfter(0, 100);
  expect(early.observers).toBe(1);
  const late = await countsAfter(100, 1100);
  expect([late.nodes, late.observers]).toEqual([early.nodes, 1]);
  // V8 keeps one closure of TanStack Query's `fetch` for good. It may hold one old visit, whose signal has a listener.
  expect(late.jsEventListeners).toBeLessThanOrEqual(early.jsEventListeners + 1);
});

test('a page that was refreshed behind a dialog does not keep that dialog in memory', async ({ page, site }) => {
  await site.open('/', keptApp, { data: { withCache: true } });
  await page.evaluate(async () => {
    await app.navigate('/notes/1');
    await app.navigate('/preview/1');
    await app.refresh();
    window.closedDialog = new WeakRef(document.querySelector('dialog.route-dialog'));
    await app.navigate('/notes/2');
    await app.navigate('/notes/3');
    // A new page is watched for its heading for three seconds.
    await wait(3100);
  });
  await page.requestGC();
  expect(await page.evaluate(() => !!closedDialog.deref())).toBe(false);
});
