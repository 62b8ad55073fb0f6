// The default history learns of other code's writes as they happen, and keeps out of that code's state.
import { refuseJump } from './support/refuse';
import { expect, test } from './support/site';

test.use({ history: 'browser' });

const back = (page) => page.evaluate(() => history.back());

for (const hasNavigationApi of [true, false]) {
  test.describe(hasNavigationApi ? 'in this browser' : 'without the Navigation API', () => {
    test.beforeEach(({ site }) =>
      site.open(
        '/a',
        (hasNavigationApi) => {
          if (!hasNavigationApi) window.navigation = undefined;
          return boot();
        },
        { data: hasNavigationApi },
      ),
    );

    test('Back through entries that other code has pushed shows each page', async ({ page, site }) => {
      await page.evaluate(() => {
        history.pushState(null, '', '/b');
        history.pushState('text', '', '/c');
        history.pushState([1], '', '/long');
      });
      await refuseJump(page, -2);
      // The page has not followed the pushes, and a refusal must not make it.
      await site.isAt('/long', 'a');
      expect(await page.evaluate(() => history.state)).toEqual([1]);
      for (const name of ['c', 'b', 'a']) {
        await back(page);
        await site.isAt(`/${name}`, name);
        if (name === 'c') expect(await page.evaluate(() => history.state)).toBe('text');
      }
    });

    test('a push after Back is a new entry', async ({ page, site }) => {
      await site.go('/b');
      await back(page);
      await site.isAt('/a', 'a');
      await page.evaluate(() => (history.pushState(null, '', '/c'), app.refresh()));
      await site.isAt('/c', 'c');
      await back(page);
      await site.isAt('/a', 'a');
    });

    test('a push of copied state is a navigation once popstate tells of it', async ({ page, site }) => {
      for (const [name, isSeen] of [
        ['b', true],
        ['c', false],
      ]) {
        await page.evaluate(
          ([name, isSeen]) => {
            (isSeen ? history : History.prototype).pushState.call(history, history.state, '', `/${name}`);
            dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
            dispatchEvent(new PopStateEvent('popstate'));
          },
          [name, isSeen],
        );
        await site.isAt(`/${name}`, name);
      }
      await back(page);
      await site.isAt('/b', 'b');
      expect(await site.log()).toEqual(['a', 'b', 'c', 'b']);
    });

    test('a refused Back returns over entries from before a restart', async ({ page, site }) => {
      await site.go('/b');
      await page.evaluate(() => {
        app.stop();
        history.pushState(null, '', '/c');
        return app.start();
      });
      expect(await page.evaluate(() => app.canGoBack)).toBe(false);
      await refuseJump(page, -1);
      await site.isAt('/c', 'c');
      await back(page);
      await site.isAt('/b', 'b');
    });
  });
}

test("Back from other code's entry for a dialog runs nothing and asks nobody", async ({ page, site }) => {
  await site.open('/a');
  await page.evaluate(async () => {
    app.block(() => (log.push('asked'), false));
    history.pushState({ dialog: true }, '');
    history.back();
    await new Promise((resolve) => addEventListener('popstate', resolve));
  });
  await site.isAt('/a', 'a');
  expect(await site.log()).toEqual(['a']);
});

test('the state of a `history` instance on the same page stays its own', async ({ page, site }) => {
  await site.open('/a');
  await page.evaluate(() => (window.theirs = createBrowserHistory()).push('/b', { from: 'x' }));
  await site.go('/c');
  await back(page);
  await site.isAt('/b', 'b');
  await site.go('/b?tab=2', { replace: true, state: 'ours' });
  expect(await page.evaluate(() => [theirs.location.state, history.state.usr])).toEqual([{ from: 'x' }, { from: 'x' }]);
});

test('a record has format 2, and keeps its state over a reload', async ({ page, site }) => {
  await site.open('/a', () => boot({ pages: { b: ({ state }) => (log.push(state), view('b')) } }));
  await site.go('/b', { state: 7 });
  await page.reload();
  await site.ready();
  expect(await site.log()).toEqual(['b', 7]);
  const record = { id: expect.any(String), index: 1, state: 7 };
  expect(JSON.parse(await page.evaluate(() => JSON.stringify(history.state)))).toEqual({
    usr: { version: 1, ...record },
    'lit-route-stack': { version: 2, series: expect.any(String), canGoBack: true, ...record },
  });
});

test('an entry of format 1 gets format 2 when it is next written, with its id and index', async ({ page, site }) => {
  await site.open('/a', () => {
    history.replaceState({ usr: { version: 1, id: 'old', index: 3, state: 'kept' } }, '');
    return boot();
  });
  expect(await page.evaluate(() => app.canGoBack)).toBe(true);
  await page.evaluate(() => history.replaceState({}, '', '?clean'));
  const record = { id: 'old', index: 3, state: 'kept' };
  expect(await page.evaluate(() => history.state)).toMatchObject({
    usr: { version: 1, ...record },
    'lit-route-stack': { version: 2, ...record },
  });
});

for (const [kind, prefix] of Object.entries({ browser: '', hash: '/a#' })) {
  test(`a host and an embedded app on ${kind} history keep their records apart`, async ({ page, site }) => {
    const setup = async (kind) => {
      await boot();
      const inner = ({ location, state }) => html`<h2>${location.pathname} ${state}</h2>`;
      window.widget = createApp({
        root: document.querySelector('aside'),
        history: kind === 'hash' ? hashHistory() : undefined,
        routes: { any: { path: '/[:path]', defaults: { controller: 'any' } } },
        controllers: { any: async () => ({ indexAction: inner }) },
      });
      await widget.start();
    };
    await site.open('/a', setup, { data: kind, body: '<route-outlet></route-outlet><aside></aside>' });
    await page.evaluate(() => widget.navigate('/c', { state: 'inner' }));
    await site.go('/b', { state: 'outer' });
    await page.evaluate(() => widget.refresh());
    await expect(page.locator('h2')).toHaveText(kind === 'hash' ? '/' : '/b');

    await page.evaluate(() => void (window.unblockWidget = widget.block(() => false)));
    await refuseJump(page, -1);
    await site.isAt('/b', 'b');
    await page.evaluate(() => (unblockWidget(), history.back()));
    await site.isAt(`${prefix}/c`, kind === 'hash' ? 'a' : 'c');
    await expect(page.locator('h2')).toHaveText('/c inner');
  });
}

test('stop() takes its wrappers off, or leaves them idle under those of a later library', async ({ page, site }) => {
  await site.open('/a');
  const result = await page.evaluate(async () => {
    app.stop();
    const ownKeys = Object.keys(history);
    await app.start();
    const { pushState } = history;
    const later = (history.pushState = (...args) => pushState.apply(history, args));
    app.stop();
    history.pushState(null, '', '/b');
    return [ownKeys, history.pushState === later, history.state, location.pathname];
  });
  expect(result).toEqual([[], true, null, '/b']);
});

test('a library that wraps the prototype after the app has started still hears of writes', async ({ page, site }) => {
  await site.open('/a');
  await page.evaluate(() => {
    const { pushState } = History.prototype;
    History.prototype.pushState = function (...args) {
      log.push(`heard ${args[2]}`);
      pushState.apply(this, args);
    };
  });
  await site.go('/b');
  expect(await site.log()).toEqual(['a', 'b', 'heard /b']);
});
