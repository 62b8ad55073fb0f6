import { expect, test } from './support/site';

function withLikes() {
  const server = { likes: { 1: 0, 2: 0 }, comments: [], rows: ['x'] };
  const pendingAt = (path, host) => submissions(host).filter(({ url }) => url.pathname === path);
  // It adds, so a write that is counted twice shows as well as one that is left out.
  const like = (id, count) => html`
    <form method="post" action="/like/${id}" ${routeForm({ stay: true })}>
      <button id="like${id}">${count + pendingAt(`/like/${id}`).length}</button>
    </form>`;
  const row = (name) =>
    pendingAt('/remove').length
      ? ''
      : html`<form id="row" method="post" action="/remove" ${routeForm({ stay: true })}><button>Remove ${name}</button></form>`;
  element('pending-count', (host) => submissions(host).length);

  async function feed() {
    if (window.heldRead) await gate(window.heldRead);
    if (window.isReadDown) throw new Error('Read down');
    const { likes, comments, rows } = structuredClone(server);
    return view(
      'feed',
      () => html`<div .style=${'height:1500px'}></div>${like(1, likes[1])}${like(2, likes[2])}${rows.map(row)}
        <form id="comment" method="post" action="/comment" ${routeForm({ stay: true, reset: true })}>
          <input id="draft" name="text" aria-label="draft" />
        </form>
        <ul>${comments.map((text) => html`<li>${text}</li>`)}</ul><pending-count></pending-count>
        <div .style=${'height:1500px'}></div>`,
    );
  }
  const answer = async (name) => {
    const outcome = await gate(name);
    if (outcome === 'down') throw new Error('Server down');
    if (outcome === 'refused') throw new FormError({ '': 'Not yours' });
  };
  const pages = {
    feed,
    like: ({ params }) => answer(`like ${params.id}`).then(() => void server.likes[params.id]++),
    remove: () => answer('remove'),
    async comment(context) {
      const text = context.form.get('text');
      if (text.startsWith('slow')) await answer(text);
      server.comments.push(text);
      flashMessenger(context).addSuccessMessage(`Posted ${text}`);
      return text.endsWith('go') ? context.redirect('/b') : undefined;
    },
    echo: ({ method, form }) => void log.push(`${method} ${form.getAll('a')}`),
  };

  window.states = [];
  const note = () => {
    const state = [...document.querySelectorAll('[id^=like]')].map((button) => button.textContent).join();
    if (state !== states.at(-1)) states.push(state);
  };
  new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
  return boot({ pages, layout: (content) => html`${content}${flashMessenger().render()}` });
}

test.beforeEach(({ site }) => site.open('/feed', withLikes));

const click = (page, selector) => page.locator(selector).evaluate((button) => button.click());
const answer = (page, name, outcome) => page.evaluate(([name, outcome]) => release(name, outcome), [name, outcome]);
const isIdle = (page) => expect(page.locator('pending-count')).toHaveText('0');
const states = (page) => page.evaluate(() => states.slice(states.indexOf('0,0')));
const flashes = (page) => page.locator('.flash-message');
async function comment(page, text) {
  await page.getByLabel('draft').fill(text);
  await page.getByLabel('draft').press('Enter');
}

for (const order of ['12', '21']) {
  test(`two likes answered in the order ${order} never flicker, and the user keeps their place`, async ({
    page,
    site,
  }) => {
    await page.getByLabel('draft').fill('half a thought');
    await page.evaluate(() => scrollTo(0, 1200));
    const place = async () => [await site.scrollY(), await site.focused(), await page.evaluate(() => history.length)];
    const before = await place();
    expect(before.slice(0, 2)).toEqual([1200, 'draft']);

    await click(page, '#like1');
    await click(page, '#like2');
    await expect(page.locator('pending-count')).toHaveText('2');
    for (const id of order) {
      await answer(page, `like ${id}`);
      await page.evaluate(() => wait(30));
    }
    await isIdle(page);
    expect(await states(page)).toEqual(['0,0', '1,0', '1,1']);
    expect(await place()).toEqual(before);
    await expect(page.getByLabel('draft')).toHaveValue('half a thought');
    await site.isAt('/feed', 'feed');
  });
}

test('a like stays listed through a slow refresh, and one that ends meanwhile waits for the next', async ({
  page,
  site,
}) => {
  await page.evaluate(() => (window.heldRead = 'read'));
  await click(page, '#like1');
  await answer(page, 'like 1');
  await expect.poll(site.log).toEqual(['feed', 'like', 'feed']);
  await click(page, '#like2');
  await expect(page.locator('pending-count')).toHaveText('2');
  await answer(page, 'read');
  await expect(page.locator('pending-count')).toHaveText('1');
  await answer(page, 'like 2');
  await isIdle(page);
  expect(await states(page)).toEqual(['0,0', '1,0', '1,1']);
});

test('a form is busy, and drops a repeat, until its write is on show', async ({ page, site }) => {
  await page.evaluate(() => ((window.heldRead = 'read'), release('like 1')));
  await click(page, '#like1');
  await expect.poll(site.log).toEqual(['feed', 'like', 'feed']);
  await expect(page.locator('form:has(#like1)')).toHaveAttribute('aria-busy', 'true');
  await click(page, '#like1');
  await answer(page, 'read');
  await expect(page.locator('form[aria-busy]')).toHaveCount(0);
  expect([await site.log(), await states(page)]).toEqual([
    ['feed', 'like', 'feed'],
    ['0,0', '1,0'],
  ]);
});

test('a like whose refresh fails stays on show, and is counted once when the next succeeds', async ({ page, site }) => {
  await page.evaluate(() => ((window.isReadDown = true), release('like 1'), release('like 2')));
  expect(await page.evaluate(() => submit('/like/1'))).toEqual({ status: 'done' });
  expect([await states(page), await site.takeErrors()]).toEqual([['0,0', '1,0'], ['Read down']]);
  await page.evaluate(() => ((window.isReadDown = false), submit('/like/2')));
  await isIdle(page);
  expect(await states(page)).toEqual(['0,0', '1,0', '1,1']);
});

test('a failed one rolls back and says so, even where its form was removed meanwhile', async ({ page, site }) => {
  await click(page, '#like1');
  await click(page, '#like2');
  await answer(page, 'like 2');
  await answer(page, 'like 1', 'down');
  await expect(page.locator('form:has(#like1) [role=alert]')).toHaveText(
    'The form could not be sent. Please try again.',
  );
  await isIdle(page);
  expect([await states(page), await site.takeErrors()]).toEqual([['0,0', '1,0', '1,1', '0,1'], ['Server down']]);

  await click(page, '#row button');
  await expect(page.locator('#row')).toHaveCount(0);
  await answer(page, 'remove', 'refused');
  await expect(page.locator('#row [role=alert]')).toHaveText('Not yours');
});

test('one that fails after the user has left is told on the page that they are on', async ({ page, site }) => {
  await click(page, '#like1');
  await site.go('/a');
  await answer(page, 'like 1', 'down');
  await expect(flashes(page)).toHaveText(['The form could not be sent. Please try again.']);
  expect(await site.takeErrors()).toEqual(['Server down']);
});

test('reset empties a form that has succeeded, but not what was typed since', async ({ page }) => {
  const draft = page.getByLabel('draft');
  await comment(page, 'one');
  await expect(draft).toHaveValue('');
  await comment(page, 'slow two');
  await draft.fill('three');
  await answer(page, 'slow two');
  await expect(page.locator('li')).toHaveText(['one', 'slow two']);
  await expect(draft).toHaveValue('three');
});

test('a redirect navigates, but not that of a submission that was still waiting when the user left', async ({
  page,
  site,
}) => {
  await comment(page, 'slow');
  await comment(page, 'late go');
  await expect(page.locator('pending-count')).toHaveText('2');
  await site.go('/a');
  await answer(page, 'slow');
  await expect(flashes(page).last()).toHaveText('Posted late go');
  await site.isAt('/a', 'a');

  await site.go('/feed');
  await comment(page, 'go');
  await site.isAt('/b', 'b');
  await expect(flashes(page)).toHaveText(['Posted go']);
});

test('submit() resolves when its write is on show, or with its failure', async ({ page, site }) => {
  const outcomes = await page.evaluate(async () => {
    release('like 1');
    release('like 2', 'refused');
    const liked = await submit('/like/1');
    const shown = [document.querySelector('#like1').textContent, submissions().length];
    const { status, error } = await submit('/like/2');
    await submit('/echo', { method: 'delete', form: { a: [1, 'b'] } });
    const refusals = [submit('https://other.example/'), submit('/echo', { method: 'GET' })];
    const codes = await Promise.all(refusals.map((refusal) => refusal.catch(({ code }) => code)));
    return [liked, shown, status, error.messages, codes];
  });
  expect(outcomes).toEqual([
    { status: 'done' },
    ['1', 0],
    'failed',
    { '': 'Not yours' },
    ['outside-app', 'bad-submit-method'],
  ]);
  expect(await site.log()).toContain('DELETE 1,b');
  expect(await states(page)).toEqual(['0,0', '1,0', '1,1', '1,0']);
});

test('a flash message is text, outlasts a poll, gives way to the next, and goes with its page', async ({
  page,
  site,
}) => {
  await page.locator('.flash-messages[aria-live=polite]').evaluate((element) => void (window.region = element));
  await comment(page, '<b>one</b>');
  await expect(flashes(page)).toHaveText(['Posted <b>one</b>']);
  await page.evaluate(() => app.refresh().then(app.refresh).then(app.redraw));
  await expect(flashes(page)).toHaveText(['Posted <b>one</b>']);
  await comment(page, 'two');
  await expect(flashes(page)).toHaveText(['Posted two']);

  // Neither of two at once takes the other's place.
  await page.evaluate(() => Promise.all(['3', '4'].map((text) => submit('/comment', { form: { text } }))));
  await expect(flashes(page)).toHaveText(['Posted 3', 'Posted 4']);
  await site.go('/a');
  await expect(flashes(page)).toHaveCount(0);

  await page.evaluate(() => void flashMessenger().addInfoMessage('Copied'));
  await expect(page.locator('[data-flash=info]')).toHaveText('Copied');
  await page.evaluate(() => (flashMessenger().addWarningMessage('Next'), app.navigate('/b')));
  await expect(flashes(page)).toHaveText(['Next']);
  await page.evaluate(() => history.back());
  await site.isAt('/a', 'a');
  await expect(flashes(page)).toHaveCount(0);
  expect(await page.evaluate(() => region.isConnected)).toBe(true);
});

test('a flash message that a server rendered stays when the app takes over', async ({ page, site }) => {
  const served = '<div class="flash-messages"><p class="flash-message" data-flash="info">Welcome</p></div>';
  await site.open('/feed', withLikes, { body: `<route-outlet>${served}</route-outlet>` });
  await site.isAt('/feed', 'feed');
  await expect(flashes(page)).toHaveText(['Welcome']);
  await site.go('/a');
  await expect(flashes(page)).toHaveCount(0);
});

test('the action of a submission that stays is not left hanging when it awaits refresh()', async ({ page, site }) => {
  await site.open('/a', () => boot({ pages: { save: async () => void (await app.refresh()) } }));
  expect(await page.evaluate(async () => (await submit('/save', { method: 'POST' })).status)).toBe('done');
});
