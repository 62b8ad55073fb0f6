// Sign-in and analytics libraries write history themselves.
import { refuseJump } from './support/refuse';
import { expect, test } from './support/site';

const setup = () =>
  boot({
    pages: {
      list: ({ query }) =>
        view(
          'list',
          () => html`<output>${query.get('code')}</output><a href="#end">jump</a><div .style=${'height:5000px'}></div>`,
        ),
      async callback() {
        await wait(0);
        history.replaceState({}, '', location.hash.slice(1));
        return view('callback');
      },
      token: ({ redirect }) => redirect('/#'),
      keep: ({ redirect }) => redirect('/'),
    },
  });

const clean = (page, url = '/list') => page.evaluate((url) => history.replaceState({ theirs: 1 }, '', url), url);

async function refuse(page, delta) {
  await refuseJump(page, delta);
  expect(await page.evaluate(() => asked)).toBe(1);
}

const steps = {
  'reload()': [() => app.reload(), '/list'],
  'refresh()': [() => app.refresh(), '/list'],
  'a fragment link': [() => document.querySelector('[href="#end"]').click(), '/list#end'],
  'a relative navigation': [() => app.navigate('#end'), '/list#end'],
};

for (const [name, [step, address]] of Object.entries(steps)) {
  test(`${name} does not bring back a code that was cleaned away`, async ({ page, site }) => {
    await site.open('/list?code=x', setup);
    await clean(page);
    await page.evaluate(step);
    await site.isAt(address, 'list');
    expect(await page.evaluate(() => String(currentRoute().getQuery()))).toBe('');
    // A fragment alone still runs no action.
    expect(await site.log()).toHaveLength(address.includes('#') ? 1 : 2);
  });
}

test('a URL that is cleaned while its page loads stays clean, and the page follows a new path', async ({ site }) => {
  await site.open('/callback?code=x#/callback', setup);
  await site.isAt('/callback', 'callback');
  await site.open('/callback?code=x#/b', setup);
  await site.isAt('/b', 'b');
});

test("Back and reload keep the scroll position, and other code's state stays", async ({ page, site }) => {
  await site.open('/list?code=x', setup);
  await clean(page);
  await page.evaluate(() => scrollTo(0, 900));
  await site.go('/long');
  await page.evaluate(() => history.back());
  await site.isAt('/list', 'list');
  expect([await site.scrollY(), await page.evaluate(() => history.state.theirs)]).toEqual([900, 1]);

  // This entry is left with no chance to mend it first.
  await clean(page);
  await page.evaluate(() => (scrollTo(0, 700), history.forward()));
  await site.isAt('/long', 'long');
  await page.evaluate(() => history.back());
  await site.isAt('/list', 'list');
  expect(await site.scrollY()).toBe(700);
});

test('a refused Back asks once and returns, from and to an entry whose state is gone', async ({ page, site }) => {
  await site.open('/list?code=x', setup);
  await site.go('/list/2?code=y');
  await clean(page, '/list/2');
  await refuse(page, -1);
  await site.isAt('/list/2', 'list');

  await page.evaluate(() => history.back());
  await site.isAt('/list?code=x', 'list');
  await clean(page, '/list/other');
  await page.evaluate(() => history.forward());
  await site.isAt('/list/2', 'list');
  await refuse(page, -1);
  await site.isAt('/list/2', 'list');
  await page.evaluate(() => history.back());
  await site.isAt('/list/other', 'list');
  await refuse(page, 1);
  await site.isAt('/list/other', 'list');
});

test('an entry that other code has pushed is counted', async ({ page, site }) => {
  await site.open('/list', setup);
  await page.evaluate(() => history.pushState('theirs', '', '?dialog'));
  await site.go('/b');
  await refuse(page, -2);
  await site.isAt('/b', 'b');
  await page.evaluate(() => history.back());
  await site.isAt('/list?dialog', 'list');
});

test('a redirect with an empty fragment drops the token; one with none keeps the fragment', async ({ site }) => {
  await site.open('/token#access_token=secret', setup);
  await site.isAt('/', 'home');
  await site.go('/keep#part');
  await site.isAt('/#part', 'home');
});

test('a refused Back comes to rest even when the indexes in the history are wrong', async ({ page, site }) => {
  await site.open('/a');
  for (const url of ['/b', '/c', '/long']) await site.go(url);
  await page.evaluate(() => {
    // Each undo goes the wrong way round, and so ends at an entry that the app does not expect.
    let undos = 0;
    history.go = () => History.prototype.go.call(history, undos++ % 2 ? 1 : -1);
    app.block(() => (log.push('asked'), false));
    History.prototype.go.call(history, -1);
  });
  await expect.poll(async () => (await site.log()).filter((entry) => entry === 'asked').length).toBe(6);
  await site.isAt('/long', 'long');
});
