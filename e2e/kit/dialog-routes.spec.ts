import { expect, test } from './support/site';

function withPhotos(kind) {
  const linkTo = (id) =>
    kind === 'query' ? routeLink('photos', {}, { query: { id } }) : routeLink('photos', { id }, { keepScroll: true });
  const list = () => html`
    <h1>Photos</h1>
    ${[1, 2, 3].map(
      (id) => html`<p .style=${'height:600px'}>
        <a id="thumb${id}" href=${linkTo(id)}>thumb</a> <a id="name${id}" href=${linkTo(id)}>name</a></p>`,
    )}`;
  const showModal = (dialog) => dialog && queueMicrotask(() => dialog.showModal());

  function dialog(id) {
    const close = () =>
      history.state.usr.index > 0
        ? app.go(-1)
        : app.navigate(url('photos'), { replace: true, focus: `a[href="${url('photos', { id })}"]` });
    return html`<dialog ${ref(showModal)} @close=${close}><h2>Photo ${id}</h2><button id="close" autofocus>x</button></dialog>`;
  }
  const over = (content) => html`${list()}${content}`;

  return boot({
    history: kind === 'hash' ? hashHistory() : undefined,
    layout: kind === 'layout' ? over : undefined,
    pages: {
      photos({ params, query }) {
        const id = params.id ?? query.get('id');
        const content = () => id && dialog(id);
        if (kind === 'layout') return () => html`${content()}`;
        if (kind === 'anew') return id ? () => html`${list()}<div>${content()}</div>` : list;
        return () => over(content());
      },
      plain: () => view('plain', () => html`<a href="/b">b</a>`),
    },
  });
}

for (const kind of ['kept', 'layout', 'anew', 'query', 'hash']) {
  test(`Back and Escape return the focus to the link that opened a dialog: ${kind}`, async ({ page, site }) => {
    await site.open(kind === 'hash' ? '/#/photos' : '/photos', withPhotos, { data: kind });
    for (const close of [() => page.evaluate(() => history.back()), () => page.keyboard.press('Escape')]) {
      await page.locator('#name3').focus();
      const top = await site.scrollY();
      await page.keyboard.press('Enter');
      await expect.poll(site.focused).toBe('close');
      await close();
      await expect(page.locator('dialog')).toHaveCount(0);
      // A list that was rendered anew has only links that are like the one that was followed.
      await expect.poll(site.focused).toBe(kind === 'anew' ? 'thumb3' : 'name3');
      await expect.poll(site.scrollY).toBe(top);
    }
    await page.evaluate(() => history.forward());
    await expect.poll(site.focused).toBe('close');
  });
}

test('Escape from a deep link leads to the list, and Back from a plain page to a heading', async ({ page, site }) => {
  await site.open('/photos/2', withPhotos, { data: 'kept' });
  await expect.poll(site.focused).toBe('close');
  await page.keyboard.press('Escape');
  await site.isAt('/photos', 'Photos');
  expect(await site.focused()).toBe('thumb2');

  await site.go('/plain');
  await page.locator('a').click();
  await site.isAt('/b', 'b');
  await page.evaluate(() => history.back());
  await site.isAt('/plain', 'plain');
  expect(await site.focused()).toBe('h1');
});
