import { expect, test } from './support/site';

const codesOf = (errors) => errors.map((message) => /\[([\w-]+)]/.exec(message)?.[1] ?? message);

for (const build of ['production', 'development']) {
  test.describe(`the ${build} build`, () => {
    test.use({ build });

    test('a history write that throws fails once, and the page stays', async ({ page, site }) => {
      await site.open('/a');
      const results = await page.evaluate(async () => {
        history.pushState = history.replaceState = () => {
          throw new RangeError('Too large');
        };
        const results = [
          await app.navigate('/b'),
          await app.navigate('?q', { replace: true }),
          await app.navigate('#x'),
        ];
        delete history.pushState;
        delete history.replaceState;
        return results.map(({ status, error }) => `${status} ${error.code}`);
      });
      expect(results).toEqual(Array(3).fill('failed history-failed'));
      expect(codesOf(await site.takeErrors())).toEqual(Array(3).fill('history-failed'));
      await site.isAt('/a', 'a');
      expect(await site.go('/b')).toBe('done');
    });

    test('a scroller or an announcer that throws fails once, and the page shows', async ({ page, site }) => {
      await site.open('/a', () => {
        const failIn = (name) => {
          if (window.broken === name) throw new Error(name);
        };
        return boot({ scrollContainer: () => failIn('scroll'), announce: () => failIn('announce') });
      });
      for (const [broken, name] of [
        ['scroll', 'b'],
        ['announce', 'c'],
      ]) {
        await page.evaluate((broken) => (window.broken = broken), broken);
        await site.go(`/${name}`);
        await site.isAt(`/${name}`, name);
        expect(codesOf(await site.takeErrors())).toEqual(['arrival-failed']);
      }
    });

    test('an outlet inside a page stays empty, and is reported', async ({ page, site }) => {
      await site.open('/a', () => {
        element('holds-outlet', () => html`<route-outlet></route-outlet>`);
        const inside = (body) => () => view('nested', () => body);
        return boot({
          pages: { b: inside(html`<route-outlet></route-outlet>`), c: inside(html`<holds-outlet></holds-outlet>`) },
        });
      });
      for (const path of ['/b', '/c']) {
        expect(await site.go(path)).toBe('done');
        await page.waitForFunction(() => errors.length);
        expect(codesOf(await site.takeErrors())).toEqual(['nested-outlet']);
        await expect(page.locator('h1')).toHaveCount(1);
      }
      await site.go('/a');
      await site.isAt('/a', 'a');
    });
  });
}

test('a transition that throws ends in one error page', async ({ site }) => {
  await site.open('/a', () => boot({ transition: () => Promise.reject(new Error('no animation')) }));
  expect(await site.go('/b')).toBe('failed');
  await site.isAt('/b', 'Something went wrong');
  expect(await site.takeErrors()).toEqual(['no animation']);
});

test('work ends even when nothing at all can be rendered', async ({ page, site }) => {
  await site.open('/a', () => {
    const translate = () => {
      if (window.isBroken) throw new Error('no words');
    };
    return boot({ translate });
  });
  await page.evaluate(() => (window.isBroken = true));
  expect(await site.go('/boom')).toBe('failed');
  expect(await site.takeErrors()).toEqual(['secret detail', 'no words']);
  await page.evaluate(() => (window.isBroken = false));
  await site.isAt('/a', 'a');
});

test('writes that the browser turns down are tried again, and the last one lands', async ({ page, site }) => {
  for (const way of ['throws', 'drops']) {
    await site.open('/a');
    await page.evaluate(async (way) => {
      history.pushState = history.replaceState = () => {
        if (way === 'drops') return;
        // As in WebKit, the state is a new copy afterwards.
        History.prototype.replaceState.call(history, history.state, '');
        throw new DOMException('Too many writes', 'SecurityError');
      };
      for (const url of ['/b', '/c/1']) log.push((await app.navigate(url)).status);
      log.push((await app.navigate('/c/2', { replace: true })).status, location.pathname);
      await wait(250);
      delete history.pushState;
      delete history.replaceState;
    }, way);
    expect((await site.log()).join()).toBe('a,b,done,c,done,c,done,/a');
    await site.isAt('/c/2', 'c');
    // The count of entries is still right, so a refused Back returns.
    await page.evaluate(() => ((window.unblock = app.block(() => (log.push('asked'), false))), history.back()));
    await expect.poll(site.log).toContain('asked');
    await site.isAt('/c/2', 'c');
    await page.evaluate(() => (unblock(), history.back()));
    await site.isAt('/a', 'a');
  }
});

test("250 quick replaces of the path pass the browser's own limit, and the last one lands", async ({ page, site }) => {
  await site.open('/a');
  await page.evaluate(async () => {
    for (let id = 1; id <= 250; id++) await app.navigate(`/b/${id}`, { replace: true });
  });
  await expect.poll(() => page.evaluate(() => location.pathname), { timeout: 40_000 }).toBe('/b/250');
});

test('a state of 20 MB lands, or fails once', async ({ page, site }) => {
  await site.open('/a');
  const status = await page.evaluate(async () => (await app.navigate('/b', { state: 'x'.repeat(20e6) })).status);
  const isKept = status === 'done';
  await site.isAt(isKept ? '/b' : '/a', isKept ? 'b' : 'a');
  expect(codesOf(await site.takeErrors())).toEqual(isKept ? [] : ['history-failed']);
});
