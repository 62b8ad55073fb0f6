import { expect, test } from './support/site';

test('a <route-link> works under a listener that stops the click, and in a closed shadow root', async ({
  page,
  site,
}) => {
  const setup = () => {
    const closed = document.getElementById('closed').attachShadow({ mode: 'closed' });
    closed.innerHTML = '<route-link route="c">closed</route-link>';
    document.getElementById('stops').addEventListener('click', (event) => event.stopPropagation());
    document
      .getElementById('prevents')
      .addEventListener('click', (event) => (event.stopPropagation(), event.preventDefault()));
    return boot();
  };
  const body = `<p id="stops"><route-link route="b">stopped</route-link></p><p><span id="closed"></span></p>
    <p id="prevents"><route-link route="long">prevented</route-link></p><route-outlet></route-outlet>`;
  await site.open('/a', setup, { body });
  await page.getByText('stopped').click();
  await site.isAt('/b', 'b');
  await page.locator('#closed').click();
  await site.isAt('/c', 'c');
  await page.getByText('prevented').click();
  await page.evaluate(() => wait(30));
  expect([await site.log(), site.count('/b'), site.count('/c')]).toEqual([['a', 'b', 'c'], 0, 0]);
});

test('a control inside a link takes its own click; a plain button does not', async ({ page, site }) => {
  const body = `<a href="/b"><input id="box" type="checkbox"><input id="radio" type="radio">
      <label id="label">tick <input id="labelled" type="checkbox"></label><details><summary id="summary">More</summary></details></a>
    <route-link route="b"><input id="slotted" type="checkbox"></route-link>
    <a href="/c"><button id="button" type="button">Go</button></a><route-outlet></route-outlet>`;
  await site.open('/a', undefined, { body });
  for (const id of ['box', 'radio', 'label', 'summary', 'slotted'])
    await page.evaluate((id) => document.getElementById(id).click(), id);
  expect(await page.evaluate(() => wait(50).then(() => document.querySelectorAll(':checked,[open]').length))).toBe(5);
  await site.isAt('/a', 'a');
  await page.locator('#button').click();
  await site.isAt('/c', 'c');
  expect([await site.log(), site.count('/b')]).toEqual([['a', 'c'], 0]);
});

test('ping is sent, and the link is still followed in the page', async ({ page, site }) => {
  await site.open('/a', undefined, { body: '<a href="/b" ping="/one  /two">tracked</a><route-outlet></route-outlet>' });
  await page.getByText('tracked').click();
  await site.isAt('/b', 'b');
  await expect.poll(() => ['POST /one', 'POST /two', '/b'].map(site.count)).toEqual([1, 1, 0]);
});

test('a navigation that a blocker refuses cancels none that is under way', async ({ page, site }) => {
  await site.open('/b');
  await site.go('/a');
  const statuses = await page.evaluate(async () => {
    const slow = app.navigate('/slow');
    await wait(10);
    app.block(async ({ url }) => (url.pathname === '/b' && (release('slow'), await wait(30)), false));
    const refused = await app.navigate('/c');
    // The slow page is ready while Back is being asked about, and must still come after /a.
    history.back();
    return [refused.status, (await slow).status];
  });
  expect(statuses).toEqual(['blocked', 'done']);
  await site.isAt('/slow', 'slow');
  expect(await page.evaluate(() => history.state.usr.index)).toBe(2);
});

test('with a scroll container and no heading, the keys scroll the new page', async ({ page, site }) => {
  await site.open('/a', () =>
    boot({
      scrollContainer: 'main',
      layout: (content) => html`<main .style=${'height:300px;overflow:auto'}>${content}</main>`,
      pages: { b: () => () => html`<div .style=${'height:5000px'}>No heading</div>` },
    }),
  );
  await site.go('/b');
  await page.keyboard.press('PageDown');
  await expect.poll(() => page.evaluate(() => document.querySelector('main').scrollTop)).toBeGreaterThan(100);
});
