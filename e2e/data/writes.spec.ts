import { expect, test } from './support/api';

test('after a write no page shows data from before it, on Back either', async ({ page, site, api }) => {
  await site.open('/article/1', () => start());
  await api.idle();
  await site.go('/post/2');
  await api.take();
  await api.takeSeen();

  api.set({ post1: 'one, edited', post2: 'two, edited', comments1: 500 });
  await page.evaluate(() => submit('/write', { method: 'POST' }));
  await site.isAt('/post/2', 'two, edited');
  expect(await api.take()).toEqual(['get post2']);
  await page.evaluate(() => history.back());
  await expect(page.locator('#late')).toHaveText('error 500');
  await api.idle();
  expect((await api.takeSeen()).filter((text) => /nice|^(one|two)( \||$)/.test(text))).toEqual([]);
});

for (const [name, begin] of Object.entries({
  'a preload': () => void app.preload('/post/1'),
  'a navigation': () => void app.navigate('/post/1'),
})) {
  test(`an answer to ${name} that set out before a write is not used`, async ({ page, site, api }) => {
    const release = api.hold('post1');
    await site.open('/', () =>
      start({ cache: { preload: true }, pages: { write: () => gate('write').then(() => {}) } }),
    );
    await page.evaluate(() => void (window.written = submit('/write', { method: 'POST' })));
    await page.evaluate(begin);
    await api.arrived('post1');
    api.set({ post1: 'edited' });
    await page.evaluate(() => (release('write'), written));
    release();
    await api.idle();
    await site.go('/post/1');
    await site.isAt('/post/1', 'edited');
    expect(await api.takeSeen()).not.toContain('one');
  });
}

test('refresh, reload and invalidate each renew all but static data', async ({ page, site, api }) => {
  await site.open('/both', () =>
    start({
      pages: {
        async both(context) {
          await read(context, query('post2', { staleTime: 'static' }));
          return view(await read(context, query('post1', { staleTime: Infinity })));
        },
        forget: ({ invalidate, redirect }) => (invalidate(), redirect('/both')),
      },
    }),
  );
  await api.take();
  for (const step of [() => app.refresh(), () => app.reload(), () => app.navigate('/forget')]) {
    api.set({ post1: String(step) });
    await page.evaluate(step);
    await site.isAt('/both', String(step));
    await api.idle();
    expect(await api.take()).toEqual(['get post1']);
  }
});

test('static data outlasts a write and its own invalidation, and is renewed by a reset', async ({
  page,
  site,
  api,
}) => {
  await site.open('/post/1', () => start({ options: { staleTime: 'static' } }));
  await api.take();
  api.set({ post1: 'edited' });
  await page.evaluate(async () => {
    await submit('/write');
    await client().invalidateQueries({ queryKey: ['post1'] });
    await client().refetchQueries({ queryKey: ['post1'] });
  });
  expect(await api.take()).toEqual([]);
  await page.evaluate(() => client().resetQueries({ queryKey: ['post1'] }));
  await site.isAt('/post/1', 'edited');
});

test('a refresh keeps a late part on show until its new data is in', async ({ page, site, api }) => {
  await site.open('/article/1', () => start());
  await api.idle();
  await api.takeSeen();
  api.set({ post1: 'edited', comments1: 'more' });
  const release = api.hold('comments1');
  await page.evaluate(() => app.refresh());
  release();
  await expect(page.locator('#late')).toHaveText('more');
  expect(await api.takeSeen()).toEqual(['edited | nice', 'edited | more']);
});

test('a refresh that fails keeps the page, and does not loop', async ({ page, site, api }) => {
  api.set({ comments1: 500 });
  await site.open('/article/1', () => start());
  await api.idle();
  await api.take();
  api.set({ post1: 500 });
  expect(await page.evaluate(async () => (await app.refresh()).status)).toBe('failed');
  await api.idle();
  await api.idle();
  await site.isAt('/article/1', 'one');
  expect(await api.take()).toEqual(['get comments1', 'get post1']);
  await site.takeErrors();
});

test('an element shares the cache through lit-query, and nothing of a user outlasts a sign-out', async ({
  page,
  site,
  api,
}) => {
  api.set({ me: 'Ada', post1: 'Ada’s post', post2: 'Ada’s draft', comments1: 'Ada’s comments' });
  await site.open('/article/1', () => {
    element('user-name', (host) => (host.me ??= createQueryController(host, query('me'), client()))().data);
    return start({
      layout: (content) => html`<user-name></user-name>${content}`,
      cache: { preload: true },
      pages: {
        me: async (context) => view(await read(context, query('me'))),
        // The recipe of docs/data.md.
        'sign-out'({ service, redirect }) {
          service('queryClient').resetQueries();
          return redirect('/');
        },
      },
    });
  });
  const name = page.locator('user-name');
  await expect(name).toHaveText('Ada');
  await site.go('/me');
  await site.isAt('/me', 'Ada');
  expect((await api.take()).filter((line) => line === 'get me')).toHaveLength(1);

  api.set({ me: 'Ada L.' });
  await page.evaluate(() => submit('/write', { method: 'POST' }));
  await expect(name).toHaveText('Ada L.');
  await site.isAt('/me', 'Ada L.');
  expect(await api.take()).toEqual(['get me']);

  const release = api.hold('post2');
  await page.evaluate(() => void app.preload('/post/2'));
  await api.arrived('post2');
  api.set({ me: 401, post1: 'public', post2: 401, comments1: 401 });
  await page.evaluate(() => submit('/sign-out', { method: 'POST' }));
  await site.isAt('/', 'home');
  await expect(name).toHaveText('');
  await api.takeSeen();
  release();

  await page.evaluate(() => history.back());
  await site.isAt('/me', 'This page is not available');
  await page.evaluate(() => history.back());
  await expect(page.locator('#late')).toHaveText('error 401');
  await site.go('/post/2');
  const cached = await page.evaluate(() => client().getQueriesData({}));
  expect(JSON.stringify([await api.takeSeen(), cached])).not.toContain('Ada');
});

test('the view that a submission answers with gets its late part, and its loads follow the cache', async ({
  page,
  site,
  api,
}) => {
  const release = api.hold('comments1');
  await site.open('/', () =>
    start({
      routes: {
        answer: {
          path: '/answer',
          defaults: { controller: 'answer' },
          load: (context) => read(context, query('post1')),
        },
      },
      pages: {
        answer(context) {
          const comments = readLater(context, query('comments1'));
          return () => html`<h1>${context.loaded('answer')}</h1><p id="late">${comments.data ?? 'pending'}</p>`;
        },
      },
    }),
  );
  await page.evaluate(() => {
    render(
      html`<form method="post" action="/answer" ${routeForm()}></form>`,
      document.body.appendChild(document.createElement('div')),
    );
    document.forms[0].requestSubmit();
  });
  await expect(page.locator('#late')).toHaveText('pending');
  release();
  await expect(page.locator('#late')).toHaveText('nice');
  for (const text of ['edited', 'edited again']) {
    await page.evaluate((text) => client().setQueryData(['post1'], text), text);
    await expect(page.locator('h1')).toHaveText(text);
  }
  expect((await site.log()).filter((line) => line === 'answer')).toHaveLength(1);
});
