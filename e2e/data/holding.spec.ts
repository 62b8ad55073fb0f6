// A page holds its queries from the read to its disposal, and nothing that it waits for hangs.
import { expect, test } from './support/api';

const fire = (page, type) => page.evaluate((type) => dispatchEvent(new Event(type)), type);

test('an element on a page with no read pauses offline, resumes online, and follows a write', async ({
  page,
  site,
  api,
}) => {
  await site.open('/post/1', () => {
    element('user-name', (host) => (host.me ??= createQueryController(host, query('me'), client()))().data);
    return start({ pages: { plain: () => view('plain', () => html`<user-name></user-name>`) } });
  });
  api.set({ me: 'Ada' });
  await fire(page, 'offline');
  await site.go('/plain');
  await page.waitForFunction(() => client().getQueryState(['me'])?.fetchStatus === 'paused');
  await fire(page, 'online');
  await expect(page.locator('user-name')).toHaveText('Ada');

  api.set({ me: 'Ada L.' });
  await page.evaluate(() => submit('/write'));
  await expect(page.locator('user-name')).toHaveText('Ada L.');
  expect(await api.take()).toEqual(['get post1', 'get me', 'get me']);
});

test('a first page that retries in a hidden tab appears when the tab does', async ({ page, site, api }) => {
  api.set({ post1: 503 });
  await site.open('/post/1', () => {
    setVisible(false);
    start({ options: { retry: 1, retryDelay: 1 } });
  });
  await page.waitForFunction(() => client().getQueryState(['post1'])?.fetchStatus === 'paused');
  api.set({ post1: 'one' });
  await page.evaluate(() => setVisible(true));
  await site.isAt('/post/1', 'one');
});

test('offline, a navigation fails whatever `retry` says', async ({ page, site, api }) => {
  api.set({ post1: 503, post2: 503 });
  await site.open('/', () => start({ options: { retry: true, retryDelay: () => (goOffline(), 20) } }));
  // The first goes offline between two attempts, and the second is offline from its start.
  await page.evaluate(() => (window.goOffline = () => setTimeout(() => dispatchEvent(new Event('offline')))));
  expect([await site.go('/post/1'), await site.go('/post/2')]).toEqual(['failed', 'failed']);
  expect(await api.take()).toEqual(['get post1', 'get post1', 'get post2']);
  expect(await site.takeErrors()).toEqual(['HTTP 503', 'HTTP 503']);
});

test('offline, a navigation does not hang on the paused request of an element', async ({ page, site, api }) => {
  api.set({ post1: 503 });
  await site.open('/', () => start());
  await fire(page, 'offline');
  await page.evaluate(() => {
    element('post-title', (host) => (host.post ??= createQueryController(host, query('post1'), client()))().data);
    document.body.append(document.createElement('post-title'));
  });
  await page.waitForFunction(() => client().getQueryState(['post1'])?.fetchStatus === 'paused');
  expect(await site.go('/post/1')).toBe('failed');
  expect(await site.takeErrors()).toEqual(['HTTP 503']);
  api.set({ post1: 'one' });
  await fire(page, 'online');
  await site.isAt('/post/1', 'one');
  await expect(page.locator('post-title')).toHaveText('one');
});

/** Each answer is `window.version` as it was when the request set out, and arrives when its gate is released. */
function withGatedAnswers() {
  window.version = 'old';
  async function queryFn({ queryKey: [name] }) {
    const { version } = window;
    log.push(`get ${name}`);
    if (name === window.slowName) await gate(version);
    return version;
  }
  element(
    'a-count',
    (host) => (host.all ??= createQueryController(host, query('comments1', { queryFn }), client()))().data,
  );
  return start({ options: { queryFn } });
}

for (const [name, change, requests] of [
  ['refreshes', () => void app.refresh(), 2],
  ['writes', () => void submit('/write'), 6],
]) {
  test(`${name} that come faster than an answer do not keep a click from its page`, async ({ page, site, api }) => {
    await site.open('/', withGatedAnswers);
    await page.evaluate(() => void ((window.slowName = 'post1'), (window.clicked = app.navigate('/post/1'))));
    await expect.poll(site.log).toContain('get post1');
    for (let count = 0; count < 25; count++) await page.evaluate(change);
    expect(await api.take()).toHaveLength(requests);

    const result = await page.evaluate(() => ((window.version = 'new'), release('old'), clicked));
    expect(result).toEqual({ status: 'done' });
    // The answer that it was given had been overtaken, so one more request follows.
    await page.evaluate(() => release('new'));
    await site.isAt('/post/1', 'new');
    await api.idle();
    expect(await api.take()).toEqual(['get post1']);
  });
}

test('a late part and an element get their data beside a poll that is faster', async ({ page, site, api: _api }) => {
  await site.open('/', withGatedAnswers);
  await page.evaluate(async () => {
    window.slowName = 'comments1';
    await app.navigate('/article/1');
    document.body.append(document.createElement('a-count'));
    for (let count = 0; count < 3; count++) await app.refresh();
    window.version = 'new';
    release('old');
  });
  await expect(page.locator('#late, a-count')).toHaveText(['old', 'old']);
  await page.evaluate(() => release('new'));
  await expect(page.locator('#late, a-count')).toHaveText(['new', 'new']);
});

test('an action that awaits fetchQuery during a write gets the answer from after it', async ({ page, site, api }) => {
  api.hold('post1');
  await site.open('/', () => start({ pages: { direct: async () => view(await client().fetchQuery(query('post1'))) } }));
  await page.evaluate(() => void (window.clicked = app.navigate('/direct')));
  await api.arrived('post1');
  api.set({ post1: 'edited' });
  await page.evaluate(() => submit('/write'));
  expect(await page.evaluate(() => clicked)).toEqual({ status: 'done' });
  expect(await api.takeSeen()).toEqual(['home', 'edited']);
});

test('a slow poll fires beside a fast one, and both end with their page', async ({ page, site, api }) => {
  await site.open('/polls', () => {
    window.counts = { fast: 0, slow: 0 };
    const poll = (name, refetchInterval) => ({ queryKey: [name], queryFn: () => ++counts[name], refetchInterval });
    return start({
      pages: {
        async polls(context) {
          await read(context, poll('fast', 10));
          await read(context, poll('slow', 400));
          // A second reader of the query, which does not poll, must not disturb the first.
          return view(`slow ${Math.min(await read(context, poll('slow')), 3)}`);
        },
      },
    });
  });
  await site.isAt('/polls', 'slow 3');
  await site.go('/a');
  const counts = await page.evaluate(() => counts);
  await api.idle();
  expect(await page.evaluate(() => counts)).toEqual(counts);
});

test('data with no gcTime is fetched once, however long its page takes, and goes with it', async ({
  page,
  site,
  api,
}) => {
  await site.open('/brief', () =>
    start({
      pages: {
        async brief(context) {
          const parts = ['post1', 'post2'].map((name) => readLater(context, query(name, { gcTime: 0 })));
          await wait(100);
          return view(parts.map(({ data }) => data).join());
        },
      },
    }),
  );
  await site.isAt('/brief', 'one,two');
  await page.evaluate(() => wait(400));
  expect(await api.take()).toEqual(['get post1', 'get post2']);
  await site.go('/a');
  await expect.poll(() => page.evaluate(() => client().getQueriesData({}))).toEqual([]);
});

test('a page that is never shown lets go of what it has read', async ({ page, site, api }) => {
  await site.open('/', () => {
    const reading = (end) => async (context) => {
      await read(context, query(`post${context.params.id}`, { refetchInterval: 60_000 }));
      return end(context);
    };
    return start({
      cache: { preload: true },
      pages: {
        away: reading(({ redirect }) => redirect('/a')),
        stuck: reading(() => new Promise(() => log.push('is stuck'))),
        ahead: reading(() => view('ahead')),
      },
    });
  });
  const observers = () =>
    page.evaluate(() =>
      client()
        .getQueryCache()
        .getAll()
        .map((each) => each.observers.length),
    );
  await site.go('/away/1');
  await page.evaluate(() => app.preload('/ahead/2'));
  await page.evaluate(() => void app.navigate('/stuck/3'));
  await expect.poll(site.log).toContain('is stuck');
  await expect.poll(observers).toEqual([0, 0, 1]);
  await site.go('/b');
  await expect.poll(observers).toEqual([0, 0, 0]);
  expect(await api.take()).toHaveLength(3);
});

test('an app that is started again follows the focus again', async ({ page, site, api }) => {
  await site.open('/post/1', () => start({ options: { refetchOnWindowFocus: 'always' } }));
  await page.evaluate(() => (app.stop(), app.start()));
  api.set({ post1: 'renewed' });
  await page.evaluate(() => setVisible(true));
  await site.isAt('/post/1', 'renewed');
});
