import { notesApp } from './support/notes-app';
import { expect, test } from './support/site';

test.beforeEach(({ site }) => site.open('/notes', notesApp));

const shownCount = (page) => page.locator('output');

const meanwhile = {
  'a link that a blocker refuses': [() => (app.block(() => false), app.navigate('/a')), ['/notes/saved', 'saved']],
  'a fragment link': [() => document.querySelector('[href="#notes"]').click(), ['/notes/saved', 'saved']],
  'a navigation to a fragment': [() => app.navigate('#notes'), ['/notes/saved', 'saved']],
  'refresh()': [() => void app.refresh(), ['/notes/saved', 'saved']],
  'reload()': [() => app.reload(), ['/notes', 'index']],
  'a link': [() => app.navigate('/notes/other'), ['/notes/other', 'other']],
};

for (const [name, [interrupt, [path, heading]]] of Object.entries(meanwhile)) {
  test(`${name} does not abort a POST, and the layout ends with fresh data`, async ({ page, site }) => {
    await page.evaluate(() => send('one'));
    await expect.poll(site.log).toContain('one sent');
    await page.evaluate(interrupt);
    await page.evaluate(() => wait(30).then(() => release('one')));
    await expect(shownCount(page)).toHaveText('1');
    await site.isAt(path, heading);
    expect(await site.log()).not.toContain('one aborted');
  });
}

for (const order of [
  ['one', 'two'],
  ['two', 'one'],
]) {
  test(`two forms sent in one task both run, past a blocker: ${order}`, async ({ page, site }) => {
    await page.evaluate(async (order) => {
      app.block(async () => true);
      send('one');
      send('two');
      for (const name of order) await wait(30).then(() => release(name));
    }, order);
    await expect(shownCount(page)).toHaveText('2');
    await site.isAt('/notes/saved', 'saved');
    expect((await site.log()).filter((line) => /one|two/.test(line))).toEqual(['one sent', 'two sent']);
  });
}

test('a form followed by a navigation in the same task still runs', async ({ page, site }) => {
  await page.evaluate(() => (send('one'), release('one'), app.navigate('/notes/other')));
  await expect(shownCount(page)).toHaveText('1');
  await site.isAt('/notes/other', 'other');
});

test('a submission that fails after the user has left is reported, and shows no page', async ({ page, site }) => {
  await page.evaluate(
    async () => (send('bad'), send('down'), await app.navigate('/a'), release('bad'), release('down')),
  );
  await page.waitForFunction(() => errors.length === 2);
  expect((await site.takeErrors()).sort()).toEqual(['Server down', 'The form has errors: {"":"Refused"}']);
  await site.isAt('/a', 'a');
});

test('a form that another has overtaken still shows its own refusal', async ({ page, site }) => {
  await page.evaluate(() => (send('bad'), send('one'), release('bad')));
  await expect(page.locator('#bad .field-error')).toHaveText('Refused');
  expect(await site.takeErrors()).toEqual([]);
});

test('only stop() aborts a submission', async ({ page, site }) => {
  await page.evaluate(async () => (send('one'), await wait(10), app.stop(), release('one'), wait(10)));
  expect([await site.log(), await page.evaluate(() => count)]).toEqual([
    ['load', 'index', 'one sent', 'one aborted'],
    0,
  ]);
});

test("a POST's own view has fresh data, and a refresh renews it without sending again", async ({ page, site }) => {
  await page.evaluate(() => (send('view'), release('view')));
  await site.isAt('/notes/add', 'added');
  await expect(page.locator('output, b')).toHaveText(['1', '1']);
  expect(await page.evaluate(() => ((window.count = 7), app.refresh()))).toEqual({ status: 'done' });
  await expect(page.locator('output, b')).toHaveText(['7', '7']);
  expect((await site.log()).filter((line) => line === 'view sent')).toHaveLength(1);
});

test('a listener that turns a 401 into a FormError keeps the draft', async ({ page, site }) => {
  await site.open('/editor', () => {
    const form = () =>
      html`<form method="post" ${routeForm()}><input name="text" /><button>Save</button>${fieldError()}</form>`;
    const editor = { indexAction: () => view('editor', form), saveAction: () => Promise.reject(new HttpError(401)) };
    return boot({
      routes: { editor: { path: '/editor', defaults: { controller: 'editor' }, actions: { POST: 'save' } } },
      controllers: { editor: async () => editor },
      onBootstrap: (app) => app.on('dispatch.error', () => Promise.reject(new FormError({ '': 'Signed out' }))),
    });
  });
  await page.locator('form input').fill('draft');
  await page.locator('form button').click();
  await expect(page.locator('.field-error')).toHaveText('Signed out');
  await expect(page.locator('form input')).toHaveValue('draft');
});
