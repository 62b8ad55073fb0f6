import { expect, test } from './support/site';

function withTasks() {
  customElements.define(
    'late-post',
    class extends LitElement {
      task = new Task(this, { task: () => gate(this.id), args: () => [] });
      render() {
        return this.task.render({
          pending: () => (this.title ? html`<h1 id="waiting">${this.title}</h1>` : html`<p>Loading</p>`),
          complete: (title) => html`${headTitle(title)}<h1 id="late">${title}</h1>`,
        });
      }
    },
  );
  window.said = [];
  return boot({
    layout: (content) => html`${headTitle('Site').setSeparator(' - ')}<input id="search" />${content}`,
    announce: (title) => (said.push(title), title),
    pages: {
      post: () => () => html`<late-post id="post"></late-post>`,
      skeleton: () => () => html`<late-post id="skeleton" title="Loading"></late-post>`,
      titled: () => () => html`${headTitle('Titled')}<p>No heading</p>`,
    },
  });
}

const said = (page) => page.evaluate(() => window.said);
/** Navigates, lets `meanwhile` run in the page, and then has the task finish. One call, so that load cannot use up the time limit. */
const arriveLate = (page, name, meanwhile = () => {}) =>
  page.evaluate(`(async () => {
    await app.navigate('/${name}');
    await wait(150);
    await (${meanwhile})();
    release('${name}', 'Post');
    await wait(250);
  })()`);

test('a late heading and title are focused and announced when they come, and once', async ({ page, site }) => {
  await site.open('/a', withTasks);
  await arriveLate(page, 'post');
  await expect.poll(site.focused).toBe('late');
  expect(await said(page)).toEqual(['Post - Site']);
  await expect(page.locator('[aria-live]')).toHaveText('Post - Site');

  await arriveLate(page, 'skeleton');
  await expect.poll(site.focused).toBe('late');
  expect((await said(page)).slice(1)).toEqual(['Site', 'Post - Site']);

  // A title is enough to be announced at once.
  await site.go('/titled');
  expect((await said(page)).at(-1)).toBe('Titled - Site');
});

test('a user who has moved on keeps the focus, and still hears the title', async ({ page, site }) => {
  await site.open('/a', withTasks);
  await arriveLate(page, 'post', () => document.querySelector('#search').focus());
  await expect.poll(() => said(page)).toEqual(['Post - Site']);
  expect(await site.focused()).toBe('search');
});

test('a page that is left while it waits says nothing', async ({ page, site }) => {
  await site.open('/a', withTasks);
  await arriveLate(page, 'post', () => app.navigate('/b', { focus: false }));
  expect(await said(page)).toEqual(['b - Site']);
  expect(await site.focused()).toBe('body');
});

test('past the time limit the title is announced as it is, and the focus is left alone', async ({ page, site }) => {
  await site.open('/a', withTasks);
  await site.go('/post');
  await expect.poll(() => said(page)).toEqual(['Site']);
  expect(await site.focused()).toBe('p');
  await page.evaluate(() => (release('post', 'Post'), wait(250)));
  expect([await said(page), await site.focused()]).toEqual([['Site'], 'body']);
});
