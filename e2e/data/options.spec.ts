// TanStack Query's options, as docs/data.md lists them. staleTime, gcTime and retry have tests of their own elsewhere.
import { expect, test } from './support/api';

const fire = (page, type) => page.evaluate((type) => dispatchEvent(new Event(type)), type);
const isPaused = (page) => page.waitForFunction(() => client().getQueryState(['post1'])?.fetchStatus === 'paused');

/** /try reads `query('post1', window.options)`, and shows it as JSON. */
test.beforeEach(({ site, api: _api }) =>
  site.open('/', () => {
    window.visit = async (options, path = '/try') => ((window.options = options), (await app.navigate(path)).status);
    window.heading = () => document.querySelector('h1').textContent;
    return start({
      pages: {
        try: async (context) => view(JSON.stringify(await read(context, query('post1', window.options)))),
        late(context) {
          const { data, error } = readLater(context, query('post1', window.options));
          return view(data ?? error?.message ?? 'pending');
        },
      },
    });
  }),
);

for (const [option, wake] of [
  ['refetchOnWindowFocus', () => setVisible(true)],
  ['refetchOnReconnect', () => ['offline', 'online'].forEach((type) => dispatchEvent(new Event(type)))],
]) {
  test(`${option} renews old data by default, and takes false and 'always'`, async ({ page, site, api }) => {
    const requests = [];
    for (const options of [{}, { staleTime: 0 }, { staleTime: 0, [option]: false }, { [option]: 'always' }]) {
      await page.evaluate((options) => visit(options), options);
      await api.idle();
      await api.take();
      await page.evaluate(wake);
      await api.idle();
      requests.push((await api.take()).length);
      await site.go('/a');
    }
    expect(requests).toEqual([0, 1, 0, 1]);
  });
}

test('refetchInterval may be a function, and rests in a hidden tab unless told not to', async ({ page, site, api }) => {
  await page.evaluate(() => (setVisible(false), visit({ refetchInterval: 10 })));
  await api.idle();
  expect(await api.take()).toEqual(['get post1']);

  api.set({ post1: 'done' });
  await page.evaluate(() =>
    visit({ refetchInterval: ({ state }) => state.data !== 'done' && 10, refetchIntervalInBackground: true }),
  );
  await site.isAt('/try', '"done"');
  await api.idle();
  expect(await api.take()).toEqual(['get post1']);
});

for (const [networkMode, requests] of [
  ['online', 0],
  ['offlineFirst', 1],
]) {
  test(`networkMode '${networkMode}' waits for the network`, async ({ page, site, api }) => {
    api.set({ post1: 503 });
    await fire(page, 'offline');
    await page.evaluate((networkMode) => void visit({ networkMode, retry: 1, retryDelay: 1 }), networkMode);
    await isPaused(page);
    expect(await api.take()).toHaveLength(requests);
    api.set({ post1: 'one' });
    await fire(page, 'online');
    await site.isAt('/try', '"one"');
  });
}

test("networkMode 'always' retries offline, and retry and retryDelay may be functions", async ({ page, site, api }) => {
  api.set({ post1: 503 });
  await fire(page, 'offline');
  const status = await page.evaluate(() =>
    visit({ networkMode: 'always', retry: (count, { status }) => status === 503 && count < 2, retryDelay: () => 1 }),
  );
  expect([status, (await api.take()).length, await site.takeErrors()]).toEqual(['failed', 3, ['HTTP 503']]);
});

test('initialData is shown at once, and initialDataUpdatedAt and staleTime say if it is old', async ({
  page,
  site,
  api,
}) => {
  await page.evaluate(() => visit({ initialData: () => 'given', staleTime: () => 60_000 }));
  await api.idle();
  expect([await api.takeSeen(), await api.take()]).toEqual([['home', '"given"'], []]);
  await site.go('/a');
  await page.evaluate(() => visit({ queryKey: ['other'], initialData: 'old', initialDataUpdatedAt: 1 }));
  await site.isAt('/try', '"one"');
  expect(await api.takeSeen()).toEqual(['a', '"old"', '"one"']);
});

test('a staleTime function may answer static', async ({ page, api }) => {
  await page.evaluate(() => visit({ staleTime: () => 'static' }).then(() => app.refresh()));
  expect(await api.take()).toEqual(['get post1']);
});

test('structuralSharing decides whether an equal answer runs the page again', async ({ page, site, api }) => {
  const runs = [];
  for (const structuralSharing of [true, false]) {
    await page.evaluate(async (structuralSharing) => {
      await visit({ queryKey: [structuralSharing], queryFn: () => ({ list: [1] }), structuralSharing });
      log.length = 0;
      await client().refetchQueries({ type: 'active' });
    }, structuralSharing);
    await api.idle();
    runs.push((await site.log()).length);
  }
  expect(runs).toEqual([0, 1]);
});

test('meta, persister, behavior, select, queryKeyHashFn and queryHash all apply', async ({ page }) => {
  const headings = await page.evaluate(async () => {
    client().setQueryDefaults(['defaults'], { queryFn: () => 'default', select: (text) => text.length });
    const headings = [];
    for (const options of [
      { queryKey: ['meta'], meta: { note: 'noted' }, queryFn: ({ meta }) => meta.note },
      { queryKey: ['stored'], persister: async (queryFn, context) => `stored ${await queryFn(context)}` },
      { queryKey: ['behaves'], behavior: { onFetch: (context) => (context.fetchFn = () => 'replaced') } },
      { queryKey: ['meta'], select: (text) => text.toUpperCase() },
      { queryKey: ['defaults'], queryFn: () => 'seven!!' },
      { queryKey: ['META'], queryKeyHashFn: (key) => JSON.stringify(key).toLowerCase() },
      { queryKey: ['any'], queryHash: '["meta"]' },
    ]) {
      await visit(options);
      headings.push(JSON.parse(heading()));
    }
    return headings;
  });
  expect(headings).toEqual(['noted', 'stored one', 'replaced', 'NOTED', 7, 'noted', 'noted']);
});

test('the options that are not used change nothing', async ({ page, site, api }) => {
  const release = api.hold('post1');
  await page.evaluate(() => {
    const rendering = { placeholderData: 'placeholder', notifyOnChangeProps: [], throwOnError: true, suspense: true };
    const mounting = { enabled: false, refetchOnMount: 'always', retryOnMount: false };
    client().setDefaultOptions({ queries: { ...rendering, ...mounting } });
    return visit({}, '/late');
  });
  await site.isAt('/late', 'pending');
  release();
  await site.isAt('/late', 'one');
  await site.go('/late/again');
  await api.idle();
  expect(await api.take()).toEqual(['get post1']);

  api.set({ post1: 500 });
  await page.evaluate(() => visit({ queryKey: ['down'] }, '/late'));
  await site.isAt('/late', 'HTTP 500');
  api.set({ post1: 'up' });
  await site.go('/late/again');
  await site.isAt('/late/again', 'up');
});
