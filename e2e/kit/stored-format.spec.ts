// A tab that was open during a deployment holds what the older release wrote. These values were recorded from version
// 0.1.0, whose `history` package added `key` and `idx`. Never edit them: a new format needs a migration.
import { expect, test } from './support/site';

const entries = [
  ['/long/1', { usr: { version: 1, id: 't57yjuwph5', index: 0 }, key: 'skf6sfo0', idx: 0 }],
  [
    '/long/2?tab=notes',
    {
      usr: { version: 1, id: 'lvmvnzhuouc', index: 1, state: { from: 'search', ids: [1, 2] } },
      key: 'y7epq7nm',
      idx: 1,
    },
  ],
  ['/long/3', { usr: { version: 1, id: 'mb91wwtpu8', index: 2, state: 'draft' }, key: '7oey225i', idx: 2 }],
];
const scroll = '{"version":1,"positions":[["t57yjuwph5",[0,300]],["lvmvnzhuouc",[0,1200]],["mb91wwtpu8",[0,2500]]]}';

/** The first load stands for the old release, and only writes. Each later one starts today's app. */
function setup({ entries, scroll, prefix }) {
  if (sessionStorage.getItem('lit-route-stack:scroll')) {
    const long =
      ({ params, state }) =>
      () =>
        html`<h1>${params.id}</h1><output>${JSON.stringify(state)}</output><div .style=${'height:5000px'}></div>`;
    return boot({ pages: { long }, history: prefix ? hashHistory() : undefined });
  }
  history.scrollRestoration = 'manual';
  entries.forEach(([url, state], index) => history[index ? 'pushState' : 'replaceState'](state, '', prefix + url));
  sessionStorage.setItem('lit-route-stack:scroll', scroll);
}

for (const [kind, prefix] of Object.entries({ browser: '', hash: '/#' })) {
  test(`${kind} history: entries and scroll positions of format 1 are opened`, async ({ page, site }) => {
    async function expectEntry(index, top) {
      const [url, { usr }] = entries[index];
      await site.isAt(prefix + url, String(index + 1));
      await expect.poll(site.scrollY).toBe(top);
      expect(await page.locator('output').textContent()).toBe(JSON.stringify(usr.state) ?? '');
      expect(await page.evaluate(() => history.state.usr)).toEqual(usr);
    }
    const go = (delta) => page.evaluate((delta) => history.go(delta), delta);
    async function refuse(delta) {
      await page.evaluate(() => {
        window.asked = 0;
        window.unblock = app.block(() => (asked++, false));
      });
      await go(delta);
      await page.waitForFunction(() => asked && !app.pending);
      expect(await page.evaluate(() => (unblock(), asked))).toBe(1);
    }

    await site.open('/', setup, { data: { entries, scroll, prefix } });
    await page.reload();
    await expectEntry(2, 2500);
    await refuse(-2);
    await expectEntry(2, 2500);
    await go(-1);
    await expectEntry(1, 1200);
    await go(-1);
    await expectEntry(0, 300);
    await refuse(2);
    await expectEntry(0, 300);

    // A new entry counts on from the old ones.
    await go(1);
    await expectEntry(1, 1200);
    await site.go('/b');
    await refuse(-2);
    await site.isAt(`${prefix}/b`, 'b');
    await go(-2);
    await expectEntry(0, 300);
  });
}
