import { expect, test } from './support/site';

function withEditor() {
  window.sent = [];
  window.answers = [];
  window.confirm = (question) => (log.push(question), answers.shift());
  const form = () => html`
    <div @submit=${(event) => window.isPrevented && event.preventDefault()}>
      <form method="post" ${routeForm({ latest: window.isLatest })} ${confirmLeave('Leave?')}>
        <textarea name="text" aria-label="text"></textarea>
        <input type="hidden" name="hidden" value=${'a\r\nb'} />
        <label>Town: <input name="address.city" /></label>
        <fieldset><legend>First item</legend>
          <label for="qty">Amount</label><input id="qty" name="items[0].qty" />${fieldError('items[0]')}
        </fieldset>
        ${fieldError('items')}
        <button>Save</button><button name="also" value="publish">Publish</button><button type="reset">Reset</button>
        <button formmethod="get" formaction="/a">Find</button>
        <button formaction="/export.csv">Export</button>
      </form>
    </div>`;
  async function edit({ method, form: data }) {
    if (method === 'GET') return view('edit', form);
    const text = data.get('text');
    sent.push([text, ...data.getAll('also')].join('+'));
    window.hidden = data.get('hidden');
    if (text.startsWith('slow')) await gate(text);
    if (text === 'bad') throw new FormError({ 'address.city': 'Far', 'items[0].qty': 'Few', 'items[1].qty': 'None' });
    return view('edit', form);
  }
  return boot({ pages: { edit }, translate: (key) => ({ 'Leave?': 'Gehen?' })[key] });
}

test.beforeEach(({ site }) => site.open('/edit/1', withEditor));

async function send(page, text, button = 'Save') {
  await page.getByLabel('text').fill(text);
  await page.getByText(button).evaluate((element) => element.click());
}
/** Waits for the first submission, and a moment longer, so that one too many would be seen. */
async function sent(page) {
  await page.waitForFunction(() => window.sent.length);
  return page.evaluate(() => wait(20).then(() => window.sent));
}

test('with latest, a busy form sends its newest data next, and what each other button asked for', async ({ page }) => {
  await page.evaluate(() => ((window.isLatest = true), app.redraw()));
  for (const text of ['slow 1', 'slow 1', 'two', 'three']) await send(page, text);
  await send(page, 'three', 'Publish');
  for (const text of ['slow 4', 'slow 4']) await send(page, text);
  expect(await sent(page)).toEqual(['slow 1']);
  await page.evaluate(() => release('slow 1'));
  await expect.poll(() => sent(page)).toEqual(['slow 1', 'three+publish', 'slow 4']);
  await expect(page.locator('form')).toHaveAttribute('aria-busy', 'true');
  await page.evaluate(() => release('slow 4'));
  await expect(page.locator('form')).not.toHaveAttribute('aria-busy');
  expect(await sent(page)).toHaveLength(3);
});

test('any listener may prevent a submission, or stop its event without preventing it', async ({ page, site }) => {
  await page.evaluate(() => (window.isPrevented = true));
  await send(page, 'above');
  await page.locator('form').evaluate((form) => {
    window.isPrevented = false;
    form.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    form.addEventListener('submit', (event) => event.stopPropagation());
  });
  await send(page, 'later');
  await send(page, 'stopped');
  expect([await sent(page), site.count('POST /edit/1')]).toEqual([['stopped'], 0]);
});

test('a message goes to the nearest place, under the label of its field', async ({ page }) => {
  await send(page, 'bad');
  await expect(page.locator('.field-error')).toHaveText(['Amount: Few', 'items[1].qty: None', 'Town: Far']);
  await expect(page.getByLabel('Amount')).toHaveAccessibleDescription('Amount: Few');
  await expect(page.getByLabel('Town')).toHaveAttribute('aria-invalid', 'true');
});

test('line ends are as a server gets them, and an action that names a file is left to the browser', async ({
  page,
  site,
}) => {
  await send(page, 'x\ny');
  expect([await sent(page), await page.evaluate(() => window.hidden)]).toEqual([['x\ny'], 'a\nb']);
  await send(page, 'x\nz', 'Find');
  await site.isAt('/a?text=x%0D%0Az&hidden=a%0D%0Ab&address.city=&items%5B0%5D.qty=', 'a');

  await site.go('/edit/1');
  page.on('dialog', () => expect(false, 'a form that is being sent asked before the unload').toBe(true));
  await page.getByLabel('text').fill('file');
  await page.getByText('Export').click();
  await expect.poll(() => site.count('POST /export.csv')).toBe(1);
});

test('confirmLeave asks only while there is an edit that has not been sent', async ({ page, site }) => {
  const text = page.getByLabel('text');
  const isGuarded = () =>
    page.evaluate(async () => {
      const asksOnUnload = !dispatchEvent(new Event('beforeunload', { cancelable: true }));
      const { status } = await app.navigate(`?${Math.random()}`);
      return [asksOnUnload, status === 'blocked'].join();
    });
  const [yes, no] = ['true,true', 'false,false'];

  await text.focus();
  expect(await isGuarded()).toBe(no);
  await text.press('d');
  expect([await isGuarded(), (await site.log()).at(-1)]).toEqual([yes, 'Gehen?']);
  await text.press('Backspace');
  expect(await isGuarded()).toBe(no);
  await text.fill('draft');
  await page.getByText('Reset').click();
  expect(await isGuarded()).toBe(no);

  await send(page, 'bad');
  await expect(page.getByRole('alert')).toBeVisible();
  expect(await isGuarded()).toBe(yes);
  await send(page, 'good');
  await expect(page.getByRole('alert', { includeHidden: true })).toBeEmpty();
  expect(await isGuarded()).toBe(no);

  // Lit keeps the form for the next record, and then drops it.
  for (const url of ['/edit/2', '/a']) {
    await text.fill(url);
    await page.evaluate(() => answers.push(true));
    expect([await site.go(url), await isGuarded()]).toEqual(['done', no]);
  }
});

test('confirmLeave in an embedded app asks for that app, and not for its host', async ({ page, site }) => {
  await page.evaluate(() => {
    const root = document.body.appendChild(document.createElement('div'));
    const home = () => () => html`<form ${confirmLeave()}><input name="text" aria-label="embedded" /></form>`;
    window.widget = createApp(configWith({ root, history: memoryHistory(), pages: { home } }));
    return widget.start();
  });
  await page.getByLabel('embedded').fill('draft');
  expect(await page.evaluate(async () => (await widget.navigate('/a')).status)).toBe('blocked');
  expect(await site.go('/a')).toBe('done');
});

test.describe('a form that Lit reuses for another record', () => {
  function withRows() {
    window.ids = [1, 2];
    window.confirm = () => false;
    // The action is bound after the directives, so they cannot read it as they render.
    const row = (id) => html`
      <form method="post" ${routeForm({ stay: true, reset: true })} ${confirmLeave()} action="/save/${id}">
        <input name="text" />${fieldError()}
      </form>`;
    return boot({
      pages: {
        rows: () => view('rows', () => html`${ids.map(row)}${flashMessenger().render()}`),
        save: async ({ params }) => ((await gate(params.id)) ? undefined : new FormError({ '': `No ${params.id}` })),
      },
    });
  }
  test.beforeEach(async ({ page, site }) => {
    await site.open('/rows', withRows);
    await page.locator('[name=text]').first().fill('draft');
    await page.locator('[name=text]').first().press('Enter');
    await expect(page.locator('form').first()).toHaveAttribute('aria-busy', 'true');
  });
  const show = (page, ids) => page.evaluate((ids) => ((window.ids = ids), app.redraw()), ids);
  const answer = (page, isSaved) => page.evaluate((isSaved) => release('1', isSaved), isSaved);
  const messages = (page) => page.locator('.field-error');

  test('loses its messages and its unsaved edit', async ({ page, site }) => {
    await answer(page, false);
    await expect(messages(page)).toHaveText(['No 1', '']);
    await show(page, [1, 3]);
    await expect(messages(page)).toHaveText(['No 1', '']);
    expect(await site.go('/a')).toBe('blocked');
    await show(page, [3, 4]);
    await expect(messages(page)).toHaveText(['', '']);
    expect(await site.go('/a')).toBe('done');
  });

  test('is not busy, and a late failure becomes a flash message', async ({ page, site }) => {
    await show(page, [3, 4]);
    await expect(page.locator('form[aria-busy]')).toHaveCount(0);
    await show(page, [1, 2]);
    await expect(page.locator('form[aria-busy]')).toHaveCount(1);
    await show(page, [3, 4]);
    await answer(page, false);
    await expect(page.locator('.flash-message')).toHaveText(['No 1']);
    await expect(messages(page)).toHaveText(['', '']);
    expect(await site.go('/a')).toBe('done');
  });

  test('is not reset by a late success', async ({ page }) => {
    await show(page, [3, 4]);
    await answer(page, true);
    await page.waitForFunction(() => !submissions().length);
    await expect(page.locator('[name=text]').first()).toHaveValue('draft');
  });
});

test.describe('in development', () => {
  test.use({ build: 'development' });

  test('submissions() warns in the action of a page, and nowhere else', async ({ page, site }) => {
    await site.open('/', () => {
      window.warnings = [];
      console.warn = (text) => text.startsWith('lit-route-stack') && warnings.push(text);
      async function lateAction() {
        await wait(0);
        return view(`late ${submissions().length} ${submissions().length}`);
      }
      return boot({
        routes: { late: { path: '/late', defaults: { controller: 'late' } } },
        controllers: { late: () => ({ indexAction: lateAction }) },
        pages: {
          early: () => view(`early ${submissions().length}`),
          right: () => view('right', () => submissions().length),
          write: () => void submissions(),
        },
      });
    });
    await site.go('/right');
    await page.evaluate(() => submit('/write'));
    for (const path of ['/early', '/late']) await site.go(path);
    expect(await page.evaluate(() => warnings)).toEqual(
      ['/early', '/late'].map((path) => expect.stringMatching(`${path} .*\\[submissions-in-action\\]`)),
    );
  });
});
