// context.invalidate({ only }), and writing a submission's answer into the cache.
import { expect, test } from './support/api';

/** /feed/1 has a load that reads "post1", one that reads "post2", and a late part. `window.write` is its action. */
function withFeed() {
  const load = (name) => (context) => (log.push(`load ${name}`), read(context, query(name)));
  const item = { path: '/:id', defaults: { controller: 'item' }, load: load('post2') };
  return start({
    routes: { feed: { path: '/feed', load: load('post1'), children: { item } } },
    pages: {
      async item(context) {
        const comments = readLater(context, query('comments1', { queryKey: ['comments', 1] }));
        const texts = await Promise.all(['feed', 'feed/item'].map(context.whenLoaded));
        return view(texts.join(), () => html`<p id="late">${comments.data}</p>`);
      },
      write: (context) => window.write(context),
    },
  });
}

test.beforeEach(async ({ page, site, api }) => {
  await site.open('/feed/1', withFeed);
  await api.idle();
  await api.take();
  await api.takeSeen();
  await page.evaluate(() => (window.send = () => submit('/write')));
  api.set({ post1: 'ONE', post2: 'TWO', comments1: 'NICE' });
});

const work = async (site) => (await site.log()).filter((line) => /^(get|load) /.test(line)).sort();
const shown = (page) => page.locator('h1, #late').allTextContents();

test('only the named queries are fetched again, and only their loads run', async ({ page, site }) => {
  await page.evaluate(() => {
    window.write = async ({ invalidate }) => {
      // Keys that are named before the write wait for its end, and several calls add up.
      invalidate({ only: [['comments']] });
      await wait(20);
      log.push(`invalidated early: ${client().getQueryState(['comments', 1]).isInvalidated}`);
      invalidate({ only: [['post2']] });
    };
    return send();
  });
  expect(await shown(page)).toEqual(['one,TWO', 'NICE']);
  expect(await work(site)).toEqual(['get comments1', 'get post2', 'load post2']);
  expect(await site.log()).toContain('invalidated early: false');
});

test("an action that puts the write's answer in the cache fetches nothing", async ({ page, site, api }) => {
  await page.evaluate(() => {
    window.write = async (context) => {
      client().setQueryData(['post1'], 'answer');
      context.invalidate({ only: [] });
      log.push(await read(context, query('post1')));
    };
    return send();
  });
  expect(await shown(page)).toEqual(['answer,two', 'nice']);
  await api.idle();
  expect(await work(site)).toEqual(['load post1']);
  expect(await site.log()).toContain('answer');
});

test("a request from before the write does not replace the write's answer", async ({ page, site, api }) => {
  const release = api.hold('post1');
  await page.evaluate(() => void client().refetchQueries({ queryKey: ['post1'] }));
  await api.arrived('post1', 2);
  api.set({ post1: 'answer' });
  await page.evaluate(() => {
    window.write = ({ invalidate }) => (client().setQueryData(['post1'], 'answer'), invalidate({ only: [] }));
    return send();
  });
  release();
  await api.idle();
  await site.isAt('/feed/1', 'answer,two');
  expect(await api.takeSeen()).toEqual(['answer,two | nice']);
});

test('a plain invalidate() in the same action still makes everything stale', async ({ page }) => {
  await page.evaluate(() => {
    window.write = ({ invalidate }) => (invalidate({ only: [] }), invalidate());
    return send();
  });
  expect(await shown(page)).toEqual(['ONE,TWO', 'NICE']);
});

test('a redirect after the write, and a GET action, keep the other data', async ({ page, site, api }) => {
  await page.evaluate(() => {
    window.write = ({ invalidate, redirect }) => (invalidate({ only: [['post1']] }), redirect('/feed/1?again'));
    return send();
  });
  await site.isAt('/feed/1?again', 'ONE,two');
  api.set({ post1: 'newest' });
  await site.go('/write');
  await site.isAt('/feed/1?again', 'newest,two');
  await api.idle();
  expect(await work(site)).toEqual(['get post1', 'get post1', 'load post1', 'load post1']);
});
