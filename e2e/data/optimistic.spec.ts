import { expect, test } from './support/api';

/** A post, a late list of comments, and a form whose comment is drawn over that list. */
function withComments() {
  const pending = () => submissions().map(({ form }) => ` +${form.get('text')}`);
  return start({
    pages: {
      async thread(context) {
        const comments = readLater(context, query('comments1'));
        await read(context, query('post2', { staleTime: 'static' }));
        return view(
          await read(context, query('post1')),
          () => html`<p id="late">${comments.data}${pending()}</p>
            <form method="post" action="/write" ${routeForm({ stay: true })}><input name="text" value="new" /></form>`,
        );
      },
    },
  });
}

test.beforeEach(async ({ site, api }) => {
  await site.open('/thread', withComments);
  await api.idle();
  await api.takeSeen();
});

const send = (page) => page.locator('form').evaluate((form) => form.requestSubmit());
const writes = async (site) => (await site.log()).filter((line) => line === 'write').length;
const shows = (page, text) => expect(page.locator('#late')).toHaveText(text);
const isIdle = (page) => expect(page.locator('form')).not.toHaveAttribute('aria-busy');

test('a write is listed and busy, and not sent again, until a late part shows it', async ({ page, site, api }) => {
  api.set({ post1: 'edited', comments1: 'nice new' });
  const release = api.hold('comments1');
  await send(page);
  await site.isAt('/thread', 'edited');
  await expect(page.locator('form')).toHaveAttribute('aria-busy', 'true');
  await send(page);
  release();
  await shows(page, 'nice new');
  await isIdle(page);
  expect(await api.takeSeen()).toEqual(['one | nice +new', 'edited | nice +new', 'edited | nice new']);
  expect(await writes(site)).toBe(1);
  await send(page);
  await expect.poll(() => writes(site)).toBe(2);
});

test('other data does not wait for the late part, and both writes leave together', async ({ page, site, api }) => {
  api.set({ post1: 'edited', comments1: 'nice new more' });
  const release = api.hold('comments1');
  await send(page);
  await site.isAt('/thread', 'edited');
  await page.locator('[name=text]').fill('more');
  await send(page);
  await expect.poll(() => writes(site)).toBe(2);
  release();
  await isIdle(page);
  expect((await api.takeSeen()).slice(2)).toEqual(['edited | nice +new +more', 'edited | nice new more']);
});

for (const [name, end] of Object.entries({
  'comes back unchanged': { answer: 'nice' },
  fails: { answer: 500 },
  'is left': { answer: 'nice', path: '/a' },
})) {
  test(`a write leaves the list at once when the late part ${name}`, async ({ page, site, api }) => {
    api.set({ post1: 'edited', comments1: end.answer });
    const release = api.hold('comments1');
    await page.evaluate(() => {
      // The wait must end by itself, and not by its time limit.
      const { setTimeout } = window;
      window.setTimeout = (run, delay, ...rest) => (delay === 5000 ? 0 : setTimeout(run, delay, ...rest));
      window.written = submit('/write', { form: { text: 'new' } });
    });
    await site.isAt('/thread', 'edited');
    await shows(page, 'nice +new');
    await (end.path ? site.go(end.path) : release());
    expect(await page.evaluate(async () => [await written, submissions()])).toEqual([{ status: 'done' }, []]);
  });
}

test('a late part that never answers is given up', async ({ page, site, api }) => {
  api.set({ post1: 'edited' });
  api.hold('comments1');
  await page.evaluate(() => {
    const { setTimeout } = window;
    window.setTimeout = (run, delay, ...rest) =>
      delay === 5000 ? void gate('time').then(run) : setTimeout(run, delay, ...rest);
  });
  await send(page);
  await site.isAt('/thread', 'edited');
  await shows(page, 'nice +new');
  await page.evaluate(() => release('time'));
  await shows(page, 'nice');
  await isIdle(page);
});

test('a write whose refresh fails is listed until a later refresh shows it', async ({ page, site, api }) => {
  api.set({ post1: 500, comments1: 500 });
  expect(await page.evaluate(() => submit('/write', { form: { text: 'old' } }))).toEqual({ status: 'done' });
  await send(page);
  await isIdle(page);
  await api.idle();
  await shows(page, 'nice +old +new');
  await site.takeErrors();
  await api.takeSeen();

  api.set({ post1: 'edited', comments1: 'nice old new' });
  const release = api.hold('comments1');
  await page.evaluate(() => app.refresh());
  release();
  await shows(page, 'nice old new');
  expect(await api.takeSeen()).toEqual(['edited | nice +old +new', 'edited | nice old new']);
});
