// What the docs say of iframes, translated pages and hash URLs.
import { expect, test } from './support/site';

for (const [isKeyed, added] of [
  [false, 2],
  [true, 1],
]) {
  test(`an iframe that follows the route ${isKeyed ? 'with' : 'without'} keyed adds ${added} to the history`, async ({
    page,
    site,
  }) => {
    const setup = (isKeyed) => {
      const frameOf = (src) => html`<iframe src=${src} @load=${() => release(src)}></iframe>`;
      const show = (src) => (isKeyed ? keyed(src, frameOf(src)) : frameOf(src));
      return boot({ pages: { video: ({ params }) => view('video', () => show(`/${params.id}.css`)) } });
    };
    Object.assign(site.files, { '/1.css': 'one', '/2.css': 'two' });
    await site.open('/video/1', setup, { data: isKeyed });
    const growth = await page.evaluate(async () => {
      await gate('/1.css');
      await wait(50);
      const before = history.length;
      await app.navigate('/video/2');
      await gate('/2.css');
      await wait(50);
      return history.length - before;
    });
    expect(growth).toBe(added);
  });
}

test('text that a translator has replaced stays stale, unless the view is keyed', async ({ page, site }) => {
  await site.open('/', () => {
    const post = (id) => html`<h1>Post ${id}</h1>`;
    return boot({
      layout: undefined,
      pages: {
        plain:
          ({ params }) =>
          () =>
            post(params.id),
        keyed:
          ({ params }) =>
          () =>
            keyed(params.id, post(params.id)),
      },
    });
  });
  const headings = await page.evaluate(async () => {
    const found = [];
    for (const name of ['plain', 'keyed']) {
      await app.navigate(`/${name}/1`);
      // A headless browser has no translator, so this does what Chrome's does to text nodes.
      for (const node of [...document.querySelector('h1').childNodes])
        if (node instanceof Text)
          node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
      await app.navigate(`/${name}/2`);
      found.push(document.querySelector('h1').textContent);
    }
    return found;
  });
  expect(headings).toEqual(['Post 1', 'Post 2']);
});

test('with hash history, a hash with no slash is a path in the address bar and a fragment in a link', async ({
  page,
  site,
}) => {
  await site.open('/#b', () =>
    boot({ history: hashHistory(), layout: (content) => html`<a href="#c">link</a>${content}<p id="c">target</p>` }),
  );
  await site.isAt('/#/b', 'b');
  await page.locator('a').click();
  await site.isAt('/#/b#c', 'b');
  expect(await site.focused()).toBe('c');
  await page.evaluate(() => void (location.hash = 'a'));
  await site.isAt('/#/a', 'a');
});

test('what a keyed template held goes with it, though Lit tells no directive', async ({ page, site }) => {
  await site.open('/', () => {
    const post = (id) => html`${headTitle(`Post ${id}`)}${headMeta().setName(`post-${id}`, 'yes')}${placeholder('note')}
      ${placeholder('note').append(html`<i>Note ${id}</i>`)}<a id="own" href=${routeLink('post', { id: 1 })}>First</a>`;
    const action =
      ({ params }) =>
      () =>
        keyed(params.id, post(params.id));
    return boot({ pages: { post: action } });
  });
  const tags = () => page.$$eval('meta[name^=post-]', (tags) => tags.map(({ name }) => name));
  await site.go('/post/1');
  await page.evaluate(() => (window.first = document.querySelector('#own')).className);
  await site.go('/post/2');
  expect([await page.title(), await tags()]).toEqual(['Post 2', ['post-2']]);
  await expect(page.locator('i')).toHaveText('Note 2');
  await site.go('/');
  expect([await page.title(), await tags()]).toEqual(['home', []]);
  // The app no longer holds the first link, or it would have marked it as inactive.
  expect(await page.evaluate(() => first.className)).toBe('active');
});
