import { expect, test } from './support/site';

test('a fast page beats a slow one, which touches nothing', async ({ page, site }) => {
  await site.open('/');
  const outcome = await page.evaluate(async () => {
    const entries = history.length;
    const slow = app.navigate('/slow');
    await wait(0);
    const fast = await app.navigate('/b');
    // The slow action has not ended, and its navigation has an answer all the same.
    const statuses = [(await slow).status, fast.status];
    release('slow');
    await wait(20);
    return { statuses, added: history.length - entries, title: document.title };
  });
  expect(outcome).toEqual({ statuses: ['superseded', 'done'], added: 1, title: 'b' });
  await site.isAt('/b', 'b');
  expect(await site.log()).toEqual(['home', 'slow', 'slow aborted', 'b']);
  expect(await site.head('meta[name=slow]')).toEqual([]);
});

test('a superseded action that rejects is not reported', async ({ page, site }) => {
  await site.open('/', () =>
    boot({
      pages: {
        late: ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
      },
    }),
  );
  await page.evaluate(async () => (app.navigate('/late'), await wait(0), await app.navigate('/a'), wait(20)));
  await site.isAt('/a', 'a');
});

test('Back and then Forward during a slow load keeps the page on show', async ({ page, site }) => {
  await site.open('/slow', () => void boot());
  await site.go('/a', {});
  await page.evaluate(() => history.back());
  await page.waitForFunction(() => app.pending?.pathname === '/slow');
  await page.evaluate(() => history.forward());
  await site.isAt('/a', 'a');
  expect((await site.log()).filter((name) => name === 'a')).toHaveLength(1);
});

test('an element that navigates as it connects wins, after its own page has committed', async ({ page, site }) => {
  await site.open('/', () => {
    element('moves-on', () => void app.navigate('/b'));
    return boot({ pages: { a: () => view('a', () => html`<moves-on></moves-on>`) } });
  });
  expect(await site.go('/a')).toBe('done');
  await site.isAt('/b', 'b');
  expect(await page.title()).toBe('b');
});

test('while a page loads, the old one works and the wait shows', async ({ page, site }) => {
  await site.open('/a', () => {
    element('load-state', (host) => html`${pendingUrl(host)?.pathname ?? 'idle'}`);
    document.body.append(document.createElement('load-state'));
    return boot({ modules: [progressBar({ delay: 50 })] });
  });
  const atOnce = await page.evaluate(async () => {
    app.navigate('/slow');
    await wait(0);
    return { pending: app.pending.pathname, hasBar: !!document.querySelector('[role=progressbar]') };
  });
  expect(atOnce).toEqual({ pending: '/slow', hasBar: false });
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.locator('route-outlet')).toHaveAttribute('aria-busy', 'true');
  await expect(page.locator('load-state')).toHaveText('/slow');
  await page.getByLabel('kept').fill('still usable');
  expect([new URL(page.url()).pathname, await page.title()]).toEqual(['/a', 'a']);

  await page.evaluate(() => release('slow'));
  await site.isAt('/slow', 'slow');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.locator('route-outlet')).not.toHaveAttribute('aria-busy');
  await expect(page.locator('load-state')).toHaveText('idle');
});

test('1,000 rewrites of the query are coalesced, and the last one lands', async ({ page, site }) => {
  await site.open('/long');
  await page.getByLabel('kept').focus();
  for (const replace of [true, false]) {
    const writes = await page.evaluate(async (replace) => {
      scrollTo(0, 700);
      const times = [];
      for (const method of ['pushState', 'replaceState']) {
        history[method] = (...args) => (times.push(performance.now()), History.prototype[method].apply(history, args));
      }
      for (let key = 1; key <= 1000; key++) await app.navigate(`?q=${key}&r=${replace}`, { replace });
      return times.filter((time) => time < times[0] + 10_000).length;
    }, replace);
    expect(writes).toBeLessThan(100);
    await site.isAt(`/long?q=1000&r=${replace}`, 'long');
    expect([await site.focused(), await site.scrollY()]).toEqual(['input', 700]);
  }
});

test('a delayed write lands in its own entry when a new page follows', async ({ page, site }) => {
  await site.open('/a');
  await page.evaluate(async () => {
    for (let key = 1; key <= 100; key++) await app.navigate(`?q=${key}`, { replace: true });
    await app.navigate('/b');
    history.back();
  });
  await site.isAt('/a?q=100', 'a');
});

test('history is written before the title, and the head is current at finish', async ({ page, site }) => {
  await site.open('/a', () => {
    element('deep-part', (host) =>
      host.id < 8 ? html`<deep-part id=${+host.id + 1}></deep-part>` : headTitle('deep'),
    );
    return boot({ pages: { b: () => () => html`<deep-part id="1"></deep-part>` } });
  });
  const seen = await page.evaluate(async () => {
    const seen = [];
    history.pushState = (...args) => (
      seen.push(`push under ${document.title}`),
      History.prototype.pushState.apply(history, args)
    );
    requestAnimationFrame(() => seen.push('frame'));
    app.on('finish', () => void seen.push(`finish under ${document.title}`));
    await app.navigate('/b');
    return [...seen];
  });
  expect(seen).toEqual(['push under a', 'finish under deep']);
});

test('a change of fragment that overtakes the undoing of a refused Back is not taken for it', async ({
  page,
  site,
}) => {
  await site.open('/b');
  await site.go('/a');
  await page.evaluate(async () => {
    app.block(() => false);
    const undoing = new Promise((resolve) => {
      // A browser drops a traversal that a newer navigation overtakes.
      history.go = () => (delete history.go, resolve());
    });
    history.back();
    await undoing;
    location.hash = 'part';
  });
  await site.isAt('/a', 'a');
});
