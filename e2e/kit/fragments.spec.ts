import { expect, test } from './support/site';

function setup(kind) {
  addEventListener('hashchange', () => log.push('hashchange'));
  const gap = html`<div .style=${'height:3000px'}></div>`;
  element('shadow-part', () => html`<details><summary>More</summary><p id="deep">Deep</p></details>`);
  const body = () => html`
    <p .style=${'position:fixed;top:40px'}>
      ${['plain', 'closed', 'found', 'deep', 'top', ':~:text=needle'].map((id) => html`<a href="#${id}">go ${id.split('=')[0]}</a> `)}
      <route-link fragment="plain">named</route-link>
    </p>
    ${gap}<p id="plain">Plain</p>${gap}<details id="box"><summary>Box</summary><p id="closed">Closed</p></details>
    ${gap}<div hidden="until-found"><p id="found">Found</p></div>${gap}<shadow-part></shadow-part>${gap}<p id="hay">A needle</p>${gap}`;
  return boot({ pages: { doc: () => view('doc', body) }, history: kind === 'hash' ? hashHistory() : undefined });
}

const isInViewport = (page, id) =>
  expect
    .poll(() =>
      page.evaluate((id) => {
        const element =
          document.getElementById(id) ?? document.querySelector('shadow-part').shadowRoot.getElementById(id);
        const { top, height } = element.getBoundingClientRect();
        return height > 0 && top > -2 && top < innerHeight;
      }, id),
    )
    .toBe(true);

const target = (page) => page.evaluate(() => document.querySelector(':target')?.id);

for (const head of ['', '<base href="/">']) {
  test(`a fragment link sets :target and fires hashchange, and Back returns ${head}`, async ({ page, site }) => {
    await site.open('/doc', setup, { head });
    await page.evaluate(() => scrollTo(0, 500));
    for (const text of ['go plain', 'named']) {
      await page.getByText(text).click();
      await site.isAt('/doc#plain', 'doc');
      await isInViewport(page, 'plain');
      expect([await target(page), await site.focused()]).toEqual(['plain', 'plain']);
      await page.evaluate(() => history.back());
      await site.isAt('/doc', 'doc');
      await expect.poll(site.scrollY).toBe(500);
    }
    await expect.poll(site.log).toEqual(['doc', ...Array(4).fill('hashchange')]);
    expect(site.count('/doc')).toBe(1);
  });
}

for (const [kind, start] of Object.entries({ browser: '/doc', hash: '/#/doc' })) {
  test(`${kind} history: a hidden target is revealed, in a shadow root too, and again`, async ({ page, site }) => {
    await site.open(start, setup, { data: kind });
    for (const id of ['closed', 'found', 'deep', 'deep']) {
      await page.evaluate(() => scrollTo(0, 0));
      await page.getByText(`go ${id}`).click();
      await isInViewport(page, id);
      await expect.poll(site.focused).toBe(id);
    }
    await page.getByText('go top').click();
    await expect.poll(site.scrollY).toBe(0);
    expect((await site.log()).filter((line) => line === 'doc')).toHaveLength(1);
  });
}

test('a text fragment is found by the browser, and runs no action', async ({ page, site }) => {
  await site.open('/doc', setup);
  test.skip(!(await page.evaluate(() => !!document.fragmentDirective)), 'This browser has no text fragments');
  await page.getByText('go :~:text').click();
  await isInViewport(page, 'hay');
  await page.evaluate(() => wait(100));
  await isInViewport(page, 'hay');
  expect((await site.log()).filter((line) => line === 'doc')).toHaveLength(1);
});

test('a fragment link cancels no navigation, and asks no blocker', async ({ page, site }) => {
  await site.open('/doc', setup);
  await page.evaluate(async () => {
    app.navigate('/slow');
    await wait(10);
    app.block(() => (log.push('asked'), false));
  });
  await page.getByText('go plain').click();
  await isInViewport(page, 'plain');
  await page.evaluate(() => release('slow'));
  await site.isAt('/slow', 'slow');
  expect((await site.log()).filter((line) => line !== 'hashchange')).toEqual(['doc', 'slow']);
});

test('Back from a fragment that a script has set returns to where the page was', async ({ page, site }) => {
  await site.open('/doc', setup);
  await page.evaluate(async () => (scrollTo(0, 500), await frame(), await frame(), (location.hash = 'plain')));
  await isInViewport(page, 'plain');
  await page.evaluate(() => history.back());
  await expect.poll(site.scrollY).toBe(500);
});
