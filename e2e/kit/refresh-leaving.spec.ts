// A refresh that would take the page away asks the blockers, and one that an action awaits does not hang.
import { expect, test } from './support/site';

/** /draft has a form. `window.ending` is what its guard does next. */
function withDraft() {
  const endings = {
    redirect: ({ redirect }) => redirect('/a'),
    refusal: () => false,
    401: () => new HttpError(401),
    404: () => new HttpError(404),
  };
  window.asked = [];
  window.block = (answer) => app.block(({ url }) => (asked.push(url.pathname), answer()));
  window.refreshed = async () => (await app.refresh()).status;
  return boot({
    pages: { draft: () => view('draft', () => html`<form ${confirmLeave()}><input id="text" name="text" /></form>`) },
    routes: {
      draft: {
        path: '/draft',
        defaults: { controller: 'draft' },
        guard: (context) => endings[window.ending]?.(context),
      },
    },
  });
}

for (const [ending, path, heading, status] of [
  ['redirect', '/a#part', 'a', 'done'],
  ['refusal', '/draft#part', 'This page is not available', 'blocked'],
  ['401', '/draft#part', 'This page is not available', 'failed'],
  ['404', '/draft#part', 'Page not found', 'failed'],
]) {
  test(`a refresh that ends in a ${ending} leaves only if the blockers agree`, async ({ page, site }) => {
    await site.open('/draft#part', withDraft);
    await page.locator('#text').fill('typed');
    const entries = await page.evaluate(() => history.length);
    const refusals = await page.evaluate(async (ending) => {
      window.ending = ending;
      window.confirm = () => (asked.push('confirm'), window.agrees);
      return [await refreshed(), await refreshed()];
    }, ending);
    // The user is asked once, however often a poll comes back.
    expect([refusals, await page.evaluate(() => asked)]).toEqual([['blocked', 'blocked'], ['confirm']]);
    await expect(page.locator('#text')).toHaveValue('typed');
    expect(await site.log()).not.toContain('a');

    const later = await page.evaluate(() => {
      const now = performance.now.bind(performance);
      performance.now = () => now() + 30_000;
      window.agrees = true;
      return refreshed();
    });
    expect(later).toBe(status);
    await site.isAt(path, heading);
    expect(await page.evaluate(() => history.length)).toBe(entries);
  });
}

test('a refresh that is forwarded to another controller asks too', async ({ page, site }) => {
  await site.open('/a', () => {
    const draft = ({ forward }) => (window.isOver ? forward('b') : view('draft'));
    return boot({ pages: { draft } });
  });
  await site.go('/draft');
  const result = await page.evaluate(() => ((window.isOver = true), app.block(() => false), app.refresh()));
  expect(result).toEqual({ status: 'blocked' });
  await site.isAt('/draft', 'draft');
});

test('a blocker that takes its time is asked once, may refresh, and loses to a click', async ({ page, site }) => {
  await site.open('/draft', withDraft);
  const statuses = await page.evaluate(async () => {
    window.ending = 'redirect';
    const unblock = block(() => gate('answer'));
    const first = refreshed();
    while (!asked.length) await wait(5);
    const second = await refreshed();
    unblock();
    await app.navigate('/b');
    release('answer', true);
    return [await first, second, asked];
  });
  expect(statuses).toEqual(['superseded', 'superseded', ['/a']]);
  await site.isAt('/b', 'b');
});

test('an action that awaits refresh() is let go with a warning, and not for ever', async ({ page, site }) => {
  await site.open('/', () => {
    window.warnings = [];
    console.warn = (text) => warnings.push(text);
    const { setTimeout } = window;
    window.setTimeout = (run, delay, ...rest) => setTimeout(run, delay === 2500 ? 20 : delay, ...rest);
    return boot({ pages: { stuck: async () => view((await app.refresh()).status) } });
  });
  expect(await site.go('/stuck')).toBe('done');
  await site.isAt('/stuck', 'superseded');
  await expect.poll(() => page.evaluate(() => warnings.length)).toBe(6);
  await page.evaluate(() => wait(200));
  expect(await page.evaluate(() => warnings)).toEqual(Array(6).fill(expect.stringMatching(/\/stuck.*refresh-waits/)));
});
