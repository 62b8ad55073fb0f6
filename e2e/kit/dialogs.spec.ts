import { fileURLToPath } from 'node:url';
import { dialogApp } from './support/dialog-app';
import { bundle, expect, test } from './support/site';

const GALLERY = '/albums/7?sort=new';

const set = (page, values) => page.evaluate((values) => Object.assign(window, values), values);
const back = (page) => page.evaluate(() => history.back());
const forward = (page) => page.evaluate(() => history.forward());
const asked = async (site) => (await site.log()).filter((entry) => entry.startsWith('asked'));
const galleryRuns = async (site) => (await site.log()).filter((entry) => entry === 'gallery').length;

/** Waits until the address, the page in the outlet and the heading of the modal dialog, if any, are these. */
async function shows(page, path, heading, dialog = null) {
  const read = () => [
    location.hash.slice(1) || location.pathname + location.search,
    document.querySelector('main :is(h1,h2)')?.textContent,
    document.querySelector('dialog:modal :is(h1,h2)')?.textContent ?? null,
    !!window.app?.pending,
  ];
  await expect.poll(() => page.evaluate(read).catch(String)).toEqual([path, heading, dialog, false]);
}

async function type(page, id, text) {
  await page.locator(id).click();
  await page.keyboard.type(text);
}

async function openPhoto(page, site, data = {}) {
  await site.open(data.history === 'hash' ? `/#${GALLERY}` : GALLERY, dialogApp, { data });
  await type(page, '#draft', 'draft');
  await page.locator('#name').click();
  if (data.frame !== 'wa') await shows(page, '/photos/1', 'gallery', 'photo 1');
}

for (const history of ['browser', 'hash']) {
  test(`Escape, Back and closeDialog() close it, the focus returns, and Forward reopens it: ${history}`, async ({
    page,
    site,
  }) => {
    await openPhoto(page, site, { history });
    const top = await site.scrollY();
    expect(top).toBeGreaterThan(500);
    await expect(page.locator('#name')).toHaveAttribute('href', /\/photos\/1$/);
    const closers = [
      () => page.keyboard.press('Escape'),
      () => back(page),
      () => page.locator('#close').click(),
      () => page.locator('#native').click(),
    ];
    for (const close of closers) {
      await expect.poll(site.focused).toBe('h2');
      await expect(page.locator('dialog')).toHaveAttribute('aria-label', 'photo 1');
      await close();
      await shows(page, GALLERY, 'gallery');
      await expect(page.locator('dialog')).toHaveCount(0);
      await expect.poll(site.focused).toBe('name');
      expect(await site.scrollY()).toBe(top);
      await forward(page);
      await shows(page, '/photos/1', 'gallery', 'photo 1');
    }
    expect([await galleryRuns(site), await asked(site)]).toEqual([1, []]);
  });
}

test('the page behind keeps its parameters, query, links, head entries and typed text', async ({ page, site }) => {
  await openPhoto(page, site);
  await page.evaluate(() => {
    app.on('finish', ({ match, direction }) => log.push(`finish ${match.name} ${direction}`));
    document.querySelector('#probe-behind').requestUpdate();
    app.redraw();
  });
  await expect(page.locator('#behind')).toHaveText('7 new 1');
  await expect(page.locator('#probe-behind i')).toHaveText('gallery new');
  await expect(page.locator('#probe-inside i')).toHaveText('photo');
  await expect(page.locator('#self')).toHaveAttribute('href', '/albums/7');
  await expect(page.locator('#draft')).toHaveValue('draft');
  await expect(page.locator('#inside')).toHaveText('true 1');
  await expect(page.locator('nav')).toHaveCount(1);
  expect([await page.title(), await site.head('link[rel=author]', 'href')]).toEqual([
    'Photo 1 | Site',
    ['/gallery-author'],
  ]);

  await back(page);
  await shows(page, GALLERY, 'gallery');
  expect([await page.title(), (await site.log()).at(-1)]).toEqual(['Gallery | Site', 'finish gallery back']);
  expect(await page.evaluate(() => currentRoute().getRoute())).toBe('gallery');
});

test('one dialog leads to another: Back returns to the first, and Escape closes both', async ({ page, site }) => {
  await openPhoto(page, site);
  await page.locator('#next').click();
  await shows(page, '/photos/2', 'gallery', 'photo 2');
  await back(page);
  await shows(page, '/photos/1', 'gallery', 'photo 1');
  await forward(page);
  await shows(page, '/photos/2', 'gallery', 'photo 2');
  await page.keyboard.press('Escape');
  await shows(page, GALLERY, 'gallery');
  expect([await galleryRuns(site), await asked(site), await site.focused()]).toEqual([1, [], 'name']);
});

test('closing twice goes back only once, and a dialog that replaced its page closes too', async ({ page, site }) => {
  await site.open('/a', dialogApp);
  await site.go(GALLERY);
  await site.go('/photos/1');
  await page.evaluate(() => (closeDialog(), closeDialog()));
  await shows(page, GALLERY, 'gallery');
  await site.go('/photos/2', { replace: true });
  await page.evaluate(() => closeDialog());
  await shows(page, GALLERY, 'gallery');
  await back(page);
  await shows(page, '/a', 'a');
});

test('a navigation away closes it, and Back brings the dialog and its page back', async ({ page, site }) => {
  await openPhoto(page, site);
  const top = await site.scrollY();
  await page.locator('#away').click();
  await expect.poll(() => asked(site)).toEqual(['asked: page']);
  await shows(page, '/photos/1', 'gallery', 'photo 1');
  await set(page, { answers: [true] });
  await page.locator('#away').click();
  await shows(page, '/b', 'b');

  await back(page);
  await shows(page, '/photos/1', 'gallery', 'photo 1');
  await expect(page.locator('#behind')).toHaveText('7 new 1');
  await expect.poll(site.scrollY).toBe(top);
  await page.keyboard.press('Escape');
  await shows(page, GALLERY, 'gallery');
  expect(await site.focused()).toBe('thumb');

  await forward(page);
  await shows(page, '/photos/1', 'gallery', 'photo 1');
  await site.go('/b');
  await set(page, { user: undefined });
  await back(page);
  await shows(page, '/photos/1', 'photo 1');
});

test('a refresh, or a form in the dialog, keeps both pages and renews both', async ({ page, site }) => {
  await openPhoto(page, site);
  const rendered = await page.evaluate(async () => {
    window.version = 2;
    await app.refresh();
    return [...document.querySelectorAll('output')].map((output) => output.textContent);
  });
  expect(rendered).toEqual(['7 new 2', 'true 2']);

  for (const [caption, version] of [
    ['saved', 3],
    ['answer', 4],
  ]) {
    await page.locator('#caption').fill(caption);
    await page.locator('#caption').press('Enter');
    await expect(page.locator('#inside')).toHaveText(`true ${version}`);
    await expect(page.locator('#behind')).toHaveText(`7 new ${version}`);
    await shows(page, '/photos/1', 'gallery', 'photo 1');
  }

  const top = await site.scrollY();
  await set(page, { afterSave: GALLERY });
  await page.locator('#caption').fill('done');
  await page.locator('#caption').press('Enter');
  await shows(page, GALLERY, 'gallery');
  await expect(page.locator('#behind')).toHaveText('7 new 5');
  await expect(page.locator('#draft')).toHaveValue('draft');
  expect([await asked(site), await site.scrollY(), await site.focused()]).toEqual([[], top, 'name']);
});

test('the action of a form that stays can close its dialog', async ({ page, site }) => {
  await site.open('/a', () => {
    const indexAction = () => () =>
      html`<form method="post" ${routeForm({ stay: true })} ${confirmLeave()}><input id="name" name="name" /></form>`;
    const saveAction = ({ form }) => ((window.saved = form.get('name')), closeDialog());
    return boot({
      modules: [dialogs()],
      pages: { a: () => view(window.saved ?? 'a') },
      routes: {
        edit: {
          path: '/edit',
          dialog: true,
          actions: { POST: 'save' },
          import: async () => ({ indexAction, saveAction }),
        },
      },
    });
  });
  await site.go('/edit');
  await type(page, '#name', 'renamed');
  await page.keyboard.press('Enter');
  await shows(page, '/a', 'renamed');
});

test('a page behind whose action awaits refresh() is not left hanging', async ({ page, site }) => {
  await site.open('/a', () =>
    boot({
      modules: [dialogs()],
      pages: {
        async a({ isRefresh }) {
          if (isRefresh && !window.hasAsked) await ((window.hasAsked = true), app.refresh());
          return view(isRefresh ? 'renewed' : 'a');
        },
      },
      routes: { edit: { path: '/edit', dialog: true, view: () => html`<h2>edit</h2>` } },
    }),
  );
  await site.go('/edit');
  await page.evaluate(() => void app.refresh());
  await shows(page, '/edit', 'renewed', 'edit');
});

test('a deep link and a reload show the full page, which does not open over itself', async ({ page, site }) => {
  await site.open(GALLERY, dialogApp);
  await site.go('/photos/1');
  await page.reload();
  await site.ready();
  await shows(page, '/photos/1', 'photo 1');
  await page.evaluate(() => (closeDialog(), app.refresh()));
  await expect(page.locator('#inside')).toHaveText('false 1');
  await page.locator('#next').click();
  await shows(page, '/photos/2', 'photo 2');
});

test("the dialog's own blockers are asked when it closes, and the page's are not", async ({ page, site }) => {
  await openPhoto(page, site);
  await type(page, '#caption', 'unsaved');
  const closers = [() => page.keyboard.press('Escape'), () => page.keyboard.press('Escape'), () => back(page)];
  for (const [count, close] of closers.entries()) {
    await close();
    await expect.poll(() => asked(site)).toEqual(Array(count + 1).fill('asked: dialog'));
    await shows(page, '/photos/1', 'gallery', 'photo 1');
    await expect(page.locator('#caption')).toHaveValue('unsaved');
  }
  await set(page, { answers: [true] });
  await page.locator('#close').click();
  await shows(page, GALLERY, 'gallery');
  expect(await asked(site)).toHaveLength(4);
});

test("a redirect that takes the page away asks the page's blockers after all", async ({ page, site }) => {
  await site.open(GALLERY, dialogApp);
  await type(page, '#draft', 'draft');
  expect(await site.go('/locked')).toBe('blocked');
  expect([await asked(site), (await site.log()).includes('a')]).toEqual([['asked: page'], false]);

  await site.go('/photos/1');
  await set(page, { afterSave: '/nowhere' });
  await page.locator('#caption').press('Enter');
  await expect.poll(() => asked(site)).toHaveLength(2);
  await shows(page, '/photos/1', 'gallery', 'photo 1');
  await expect(page.locator('#draft')).toHaveValue('draft');
});

test('a sign-out takes away the page behind, and the dialog with it', async ({ page, site }) => {
  await site.open(GALLERY, dialogApp);
  await site.go('/photos/1');
  await set(page, { user: undefined });
  await page.evaluate(() => app.refresh());
  await shows(page, '/a', 'a');
});

test('an error is shown in the dialog, and nested elements keep their outlets there', async ({ page, site }) => {
  await openPhoto(page, site);
  await site.go('/photos/404');
  await shows(page, '/photos/404', 'gallery', 'Page not found');
  await site.go('/tabs/one');
  await page.locator('dialog photo-tabs').evaluate((tabs) => (tabs.id = 'same'));
  await site.go('/tabs/two');
  await expect(page.locator('dialog #same #tab')).toHaveText('two');
  await page.evaluate(() => app.stop());
  await expect(page.locator('dialog')).toHaveCount(0);
});

for (const isLazy of [false, true]) {
  test(`a dialog leaves out its ancestors' layouts, and asks no blocker of the page: lazy ${isLazy}`, async ({
    page,
    site,
  }) => {
    await site.open(GALLERY, dialogApp, { data: { isLazy } });
    await type(page, '#draft', 'draft');
    await site.go('/admin/edit');
    await shows(page, '/admin/edit', 'gallery', 'edit true');
    await expect(page.locator('header')).toHaveCount(0);
    expect(await asked(site)).toEqual([]);
  });
}

test('a kept page stays kept through a dialog that leads elsewhere', async ({ page, site }) => {
  await site.open('/inbox', dialogApp);
  await page.locator('#draft').fill('kept');
  await site.go('/photos/1');
  await page.evaluate(() => app.refresh());
  await site.go('/b');
  await back(page);
  await shows(page, '/photos/1', 'inbox', 'photo 1');
  await expect(page.locator('#draft')).toHaveValue('kept');
});

test("a frame of the app's own keeps its name, and is opened and closed by the kit", async ({ page, site }) => {
  await openPhoto(page, site, { frame: 'own' });
  await expect(page.locator('#mine')).toHaveAttribute('aria-label', 'Mine');
  await page.keyboard.press('Escape');
  await shows(page, GALLERY, 'gallery');
});

test("Web Awesome's dialog serves as the frame", async ({ page, site }) => {
  site.files['/elements.js'] = await bundle(
    fileURLToPath(new URL('support/web-awesome-dialog.ts', import.meta.url)),
    'production',
  );
  await openPhoto(page, site, { frame: 'wa' });
  const isModal = () => page.locator('wa-dialog').evaluate((frame) => !!frame.shadowRoot.querySelector(':modal'));
  await expect.poll(isModal).toBe(true);
  await type(page, '#caption', 'unsaved');
  await page.keyboard.press('Escape');
  await expect.poll(() => asked(site)).toEqual(['asked: dialog']);
  await shows(page, '/photos/1', 'gallery');
  expect(await isModal()).toBe(true);

  await set(page, { answers: [true] });
  await page.locator('#close').click();
  await shows(page, GALLERY, 'gallery');
  await expect(page.locator('wa-dialog')).toHaveCount(0);
  expect([await site.focused(), await page.evaluate(() => document.documentElement.className)]).toEqual(['name', '']);
});
