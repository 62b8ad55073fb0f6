// What `fromHistory` adds to the conformance suite in histories.spec.ts.
import { expect, test } from './support/site';

const setup = () =>
  boot({
    start: '/a',
    pages: { b: ({ state, direction }) => (log.push([state ?? 'none', direction]), view('b')) },
  });

const isAt = async (page, path, heading) => {
  const read = () => [theirs.location.pathname, document.querySelector('h1').textContent, !!app.pending];
  await expect.poll(() => page.evaluate(read)).toEqual([path, heading, false]);
};

for (const [history, start] of Object.entries({
  'package-browser': '/a',
  'package-hash': '/#/a',
  'package-memory': '/',
})) {
  test.describe(history, () => {
    test.use({ history });
    test.beforeEach(({ site }) => site.open(start, setup));

    test("the instance's writes are navigations, and the app's reach its listeners", async ({ page, site }) => {
      await page.evaluate(() => theirs.push('/b', { from: 'x' }));
      await isAt(page, '/b', 'b');
      await page.evaluate(() => theirs.replace('/b', 0));
      await expect.poll(site.log).toHaveLength(5);
      await page.evaluate(() => {
        window.heard = [];
        theirs.listen(({ action, location }) => heard.push([action, location.pathname, location.state]));
      });
      await site.go('/c', { state: { mine: 1 } });
      await page.evaluate(() => theirs.back());
      await isAt(page, '/b', 'b');
      expect(await site.log()).toEqual(['a', 'b', [{ from: 'x' }, 'forward'], 'b', [0, 'none'], 'c', 'b', [0, 'back']]);
      const heard = await page.evaluate(() => window.heard);
      expect([heard.length, heard[0]]).toEqual([2, ['PUSH', '/c', { mine: 1 }]]);
    });

    test("the instance's blockers stop the app's navigations and Back, until they retry", async ({ page, site }) => {
      await site.go('/c');
      await page.evaluate(() => void (window.unblock = theirs.block((blocked) => (window.blocked = blocked))));
      expect([await site.go('#part'), await site.go('/b')]).toEqual(['blocked', 'blocked']);
      await isAt(page, '/c', 'c');
      await page.evaluate(() => app.go(-1));
      await page.waitForFunction(() => blocked.action === 'POP');
      await isAt(page, '/c', 'c');
      expect((await site.log()).filter((name) => name === 'a')).toHaveLength(1);
      await page.evaluate(() => (unblock(), blocked.retry()));
      await isAt(page, '/a', 'a');

      await page.evaluate(() => void (window.unblock = theirs.block(({ retry }) => (unblock(), retry()))));
      expect(await site.go('/c')).toBe('done');
      await isAt(page, '/c', 'c');
    });

    test("the app's blockers undo the instance's push and replace", async ({ page, site }) => {
      await page.evaluate(() => void app.block(() => (log.push('asked'), false)));
      for (const method of ['push', 'replace']) {
        await page.evaluate((method) => theirs[method]('/b'), method);
        await isAt(page, '/a', 'a');
      }
      expect(await site.log()).toEqual(['a', 'asked', 'asked']);
    });

    test('a listener may redirect a navigation of the app, and a stopped app hears nothing', async ({ page, site }) => {
      await page.evaluate(
        () => void theirs.listen(({ location }) => location.pathname === '/long' && theirs.replace('/c')),
      );
      await site.go('/long');
      await isAt(page, '/c', 'c');
      await page.evaluate(() => theirs.back());
      await isAt(page, '/a', 'a');
      await page.evaluate(() => (app.stop(), theirs.push('/b'), wait(20)));
      expect(await site.log()).toEqual(['a', 'long', 'c', 'a']);
    });
  });
}

test.describe('in the address bar', () => {
  test.use({ history: 'package-browser' });
  test.beforeEach(({ site }) => site.open('/a', setup));

  test('a push that the browser refuses does not become a page load', async ({ page, site }) => {
    const statuses = await page.evaluate(async () => {
      const { pushState } = History.prototype;
      const refuseAs = (name) => () => {
        throw new DOMException('Refused', name);
      };
      History.prototype.pushState = refuseAs('QuotaExceededError');
      const results = [await app.navigate('/b')];
      History.prototype.pushState = refuseAs('SecurityError');
      results.push(await app.navigate('/c'));
      History.prototype.pushState = pushState;
      return results.map(({ status }) => status);
    });
    expect(statuses).toEqual(['failed', 'done']);
    await site.isAt('/c', 'c');
    expect([site.count('/b'), site.count('/c'), (await site.takeErrors()).length]).toEqual([0, 0, 1]);
  });

  test("the instance's blockers still stop Back after a native fragment", async ({ page, site }) => {
    await page.evaluate(() => void (location.hash = 'part'));
    await site.isAt('/a#part', 'a');
    await site.go('/b');
    await site.go('/c');
    await page.evaluate(() => (theirs.block(() => log.push('asked')), history.back()));
    await expect.poll(site.log).toContain('asked');
    await site.isAt('/c', 'c');
  });

  test('a bare instance, and anything else than one, gets an error that says what to do', async ({ page }) => {
    const messages = await page.evaluate(() =>
      [() => createApp({ history: theirs }), () => fromHistory(history), () => fromHistory()].map((mistake) => {
        try {
          mistake();
        } catch ({ message }) {
          return message;
        }
      }),
    );
    expect(messages).toEqual(Array(3).fill(expect.stringMatching(/fromHistory.*\[bad-history]/)));
  });
});
