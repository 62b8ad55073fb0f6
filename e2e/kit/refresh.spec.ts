import { notesApp } from './support/notes-app';
import { expect, test } from './support/site';

test.beforeEach(({ site }) => site.open('/notes', notesApp));

const shownCount = (page) => page.locator('output');

test('refresh() runs the page in place: no history, scroll, focus, blockers or pending state', async ({
  page,
  site,
}) => {
  await page.getByLabel('draft').fill('typed');
  const seen = await page.evaluate(async () => {
    scrollTo(0, 400);
    app.block(() => (log.push('asked'), false));
    app.on('finish', ({ isRefresh }) => void log.push(`finish ${isRefresh}`));
    const before = JSON.stringify([history.length, history.state]);
    log.length = 0;
    window.count = 5;
    window.slowLoad = wait(20).then(() => log.push(`pending ${app.pending}`));
    const results = await Promise.all([app.refresh(), app.refresh(), app.refresh()]);
    return [
      results,
      document.querySelector('output').textContent,
      before === JSON.stringify([history.length, history.state]),
    ];
  });
  expect(seen).toEqual([Array(3).fill({ status: 'done' }), '5', true]);
  expect((await site.log()).sort()).toEqual(['finish true', 'index', 'load', 'pending undefined']);
  expect([await site.scrollY(), await site.focused()]).toEqual([400, 'input']);
  await expect(page.getByLabel('draft')).toHaveValue('typed');
});

test('a refresh that is asked for during another gets the newer data', async ({ page }) => {
  const shown = await page.evaluate(async () => {
    window.slowLoad = gate('load');
    app.refresh();
    await wait(20);
    window.count = 2;
    const second = app.refresh();
    release('load');
    await second;
    return document.querySelector('output').textContent;
  });
  expect(shown).toBe('2');
});

test('a poll never cancels a click', async ({ page, site }) => {
  const status = await page.evaluate(async () => {
    const poll = setInterval(() => (window.count++, app.refresh()), 10);
    await wait(30);
    wait(100).then(() => release('page'));
    const { status } = await app.navigate('/notes/slow');
    clearInterval(poll);
    return status;
  });
  expect(status).toBe('done');
  await site.isAt('/notes/slow', 'slow');
  await expect(shownCount(page)).toHaveText(String(await page.evaluate(() => count)));
});

for (const method of ['reload', 'refresh']) {
  test(`${method}() that a navigation overtakes still renews the layout's data`, async ({ page, site }) => {
    const shown = await page.evaluate(async (method) => {
      window.count = 3;
      window.slowLoad = gate('never');
      const overtaken = app[method]();
      await wait(20);
      window.slowLoad = undefined;
      await app.navigate('/notes/other');
      return [document.querySelector('output').textContent, (await overtaken).status];
    }, method);
    expect(shown).toEqual(['3', method === 'reload' ? 'superseded' : 'done']);
    await site.isAt('/notes/other', 'other');
  });
}

test('a refresh goes on after a navigation that took over and was refused', async ({ page, site }) => {
  await page.evaluate(async () => {
    app.on('route', () => false, { controller: 'a' });
    window.count = 4;
    window.slowLoad = gate('never');
    const refreshed = app.refresh();
    await wait(20);
    window.slowLoad = undefined;
    log.push((await app.navigate('/a')).status, (await refreshed).status);
  });
  expect((await site.log()).slice(-2)).toEqual(['blocked', 'done']);
  await expect(shownCount(page)).toHaveText('4');
});

test('a blocker may await a refresh, on Back too', async ({ page, site }) => {
  await site.go('/notes/other');
  await page.evaluate(() => (app.block(async () => (await app.refresh(), true)), history.back()));
  await site.isAt('/notes', 'index');
});

for (const [answer, path, heading] of [
  [true, '/b', 'b'],
  [false, '/notes/other', 'other'],
]) {
  test(`a redirected refresh stands back for a Back whose blocker awaits it and says ${answer}`, async ({
    page,
    site,
  }) => {
    await site.go('/b');
    await site.go('/notes/other');
    await page.evaluate((answer) => {
      window.verdict = 'redirect';
      app.block(async () => (log.push((await app.refresh()).status), answer));
      history.back();
    }, answer);
    // A refused Back ends where it began, so the address alone does not tell that it has happened.
    await expect.poll(site.log).toContain('superseded');
    await site.isAt(path, heading);
    // The redirect has not taken the place of the entry that Back was for.
    await page.evaluate((answer) => (app.stop(), answer || history.back()), answer);
    await expect.poll(() => page.evaluate(() => location.pathname)).toBe('/b');
  });
}

test('invalidate() in a GET action renews the data once, after a redirect and for its own view', async ({
  page,
  site,
}) => {
  await site.go('/notes/sign-out');
  await site.isAt('/notes', 'index');
  expect(await shownCount(page).textContent()).toBe('-1');

  await page.evaluate(async () => ((window.count = 1), await app.refresh(), (log.length = 0)));
  await site.go('/notes/reset');
  expect(await shownCount(page).textContent()).toBe('-1');
  await page.evaluate(() => wait(50));
  expect(await site.log()).toEqual(['reset', 'load']);
});

test('a refresh that fails leaves the page as it is, and is not repeated', async ({ page, site }) => {
  await page.getByLabel('draft').fill('typed');
  const result = await page.evaluate(async () => {
    window.loadError = new Error('Offline');
    const { status, error } = await app.refresh();
    await wait(50);
    return [status, error.message, document.title];
  });
  expect([result, await site.takeErrors()]).toEqual([['failed', 'Offline', 'index'], ['Offline']]);
  await expect(page.getByLabel('draft')).toHaveValue('typed');
  // The data is still known to be stale.
  await page.evaluate(() => ((window.loadError = undefined), (window.count = 6)));
  await site.go('/notes/other');
  await expect(shownCount(page)).toHaveText('6');
});

test('a refresh that is redirected or refused, or finds its page gone, goes where a navigation would', async ({
  page,
  site,
}) => {
  const cases = [
    [() => (window.loadError = new HttpError(404)), 'failed', '/notes', 'Page not found'],
    [() => (window.loadError = new HttpError(401)), 'failed', '/notes', 'This page is not available'],
    [() => (window.loadError = undefined), 'done', '/notes', 'index'],
    [() => (window.verdict = false), 'blocked', '/notes', 'This page is not available'],
    [() => (window.verdict = 'redirect'), 'done', '/a', 'a'],
  ];
  const entries = await page.evaluate(() => history.length);
  for (const [arrange, status, path, heading] of cases) {
    await page.evaluate(`void (${arrange})()`);
    expect(await page.evaluate(async () => (await app.refresh()).status)).toBe(status);
    await site.isAt(path, heading);
  }
  expect([await page.evaluate(() => history.length), await site.focused()]).toEqual([entries, 'h1']);
});

test('redraw() calls the view and the layouts, and nothing else', async ({ page, site }) => {
  await site.open('/a', () => {
    window.word = 'old';
    const a = () => () => {
      if (window.word === 'bad') throw new Error('bad view');
      return html`${headTitle(window.word)}<h1>${window.word}</h1>`;
    };
    return boot({ pages: { a }, layout: (content) => html`<p>${window.word}</p>${content}` });
  });
  const redrawWith = (word) =>
    page.evaluate((word) => ((window.word = word), app.redraw(), document.body.innerText), word);
  expect(await redrawWith('new')).toMatch(/new\s+new/);
  await expect.poll(() => page.title()).toBe('new');
  expect(await redrawWith('bad')).toMatch(/new\s+new/);
  expect(await redrawWith('good')).toMatch(/good\s+good/);
  expect([await site.log(), await site.takeErrors()]).toEqual([['a'], ['bad view']]);
});
