import { chromiumOptions } from '../../scripts/browsers.js';
import { expect, test } from './support/api';

test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium lets a test count listeners');
test.use({ launchOptions: chromiumOptions() });
test.slow();

test('2,000 navigations over distinct keys leave as much as 200, and a stop leaves nothing', async ({
  page,
  site,
  api,
}) => {
  await site.open('/', () => {
    const query = (...queryKey) => ({ queryKey, queryFn: async () => queryKey.join(), gcTime: 50 });
    const never = (id) => ({ ...query('never', id), queryFn: ({ signal }) => new Promise(() => signal) });
    return start({
      cache: { preload: true },
      routes: {
        item: {
          path: '/item/:id',
          defaults: { controller: 'item' },
          load: (context) => read(context, query('load', context.params.id)),
        },
      },
      pages: {
        async item(context) {
          if (!context.isPreload) readLater(context, never(context.params.id));
          return view(await read(context, query('item', context.params.id)));
        },
      },
    });
  });
  const session = await page.context().newCDPSession(page);
  const cached = () =>
    page.evaluate(() =>
      client()
        .getQueryCache()
        .getAll()
        .map((query) => query.getObserversCount()),
    );

  async function listenersAfter(from, to) {
    await page.evaluate(
      async ([from, to]) => {
        for (let step = from; step < to; step++) {
          await app.preload(`/item/ahead${step}`);
          await app.navigate(`/item/${step}`);
        }
      },
      [from, to],
    );
    await expect.poll(cached).toEqual([1, 1, 1]);
    await api.take();
    await page.evaluate(() => wait(3100));
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Memory.getDOMCounters')).jsEventListeners;
  }

  const early = await listenersAfter(0, 200);
  // Each navigation leaves a listener on its own signal, and V8 may keep an old one alive, as through a closure of
  // TanStack Query's `fetch`. A leak in every navigation would add 1,800, and one in a hundred 18.
  expect((await listenersAfter(200, 2000)) - early).toBeLessThan(5);
  await page.evaluate(() => app.stop());
  await expect.poll(cached).toEqual([]);
});
