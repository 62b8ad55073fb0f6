// What goes wrong after a page has been shown.
import { expect, test } from './support/api';

for (const where of ['view', 'action']) {
  test(`the error view shows when the ${where} throws on late data, cached or not`, async ({ site, api }) => {
    const release = api.hold('comments1');
    await site.open(`/broken/${where}`, () =>
      start({
        pages: {
          broken(context) {
            const comments = readLater(context, query('comments1'));
            function check() {
              if (comments.data) throw new Error('bad comments');
            }
            if (context.params.id === 'action') check();
            return view('Loading', check);
          },
        },
      }),
    );
    await site.isAt(`/broken/${where}`, 'Loading');
    release();
    await site.isAt(`/broken/${where}`, 'Something went wrong');
    await api.idle();
    expect(await site.takeErrors()).toEqual(['bad comments']);
    expect(await site.go(`/broken/${where}`)).toBe('failed');
    expect(await site.takeErrors()).toEqual(['bad comments']);
  });
}

/** The recipe of docs/sign-in.md, with a layout that reads "me" late on every page. */
function withSignIn(options) {
  window.user = 'Ada';
  return start({
    options,
    pages: { 'sign-in': () => view('sign in'), 'sign-out': ({ redirect }) => (client().resetQueries(), redirect('/')) },
    layout(content, context) {
      if (window.readsMe) readLater(context, query('me'));
      return html`<nav>${window.user ?? 'nobody'}</nav>${content}`;
    },
    onBootstrap(app) {
      app.on('dispatch.error', ({ error, redirect }) => {
        log.push(`heard ${error.status}`);
        window.user = undefined;
        return window.staysPut ? undefined : redirect('/sign-in');
      });
    },
  });
}

const heard = async (site) => (await site.log()).filter((line) => line.startsWith('heard'));

test.describe('a 401 that no read is waiting for', () => {
  test('reaches the listeners from a late part', async ({ page, site, api }) => {
    api.set({ comments1: 401 });
    await site.open('/article/1', withSignIn);
    await site.isAt('/sign-in', 'sign in');
    await expect(page.locator('nav')).toHaveText('nobody');
    expect(await heard(site)).toEqual(['heard 401']);
  });

  for (const name of ['comments1', 'post1']) {
    test(`reaches them from the renewal of ${name}`, async ({ page, site, api }) => {
      await site.open('/article/1', withSignIn, { data: { staleTime: 0 } });
      await api.idle();
      api.set({ [name]: 401 });
      await page.evaluate(() => setVisible(true));
      await site.isAt('/sign-in', 'sign in');
    });
  }

  test('stays in `error` when they do not redirect, and the layout shows what they did', async ({
    page,
    site,
    api,
  }) => {
    api.set({ comments1: 401 });
    await site.open('/', withSignIn);
    await page.evaluate(() => (window.staysPut = true));
    await site.go('/article/1');
    await expect(page.locator('nav, #late')).toHaveText(['nobody', 'error 401']);
    await api.idle();
    expect(await heard(site)).toEqual(['heard 401']);
    expect(await api.take()).toEqual(['get comments1', 'get post1']);
  });

  test('makes no loop when the sign-in page meets it too', async ({ page, site, api }) => {
    api.set({ me: 401 });
    await site.open('/', withSignIn);
    await page.evaluate(() => (window.readsMe = true));
    await site.go('/a');
    await site.isAt('/sign-in', 'sign in');
    await expect.poll(() => heard(site)).toHaveLength(2);
    await api.idle();
    expect(await api.take()).toEqual(['get me', 'get me']);
  });

  test('asks the blockers', async ({ page, site, api }) => {
    api.set({ comments1: 401 });
    const release = api.hold('comments1');
    await site.open('/article/1', withSignIn);
    await page.evaluate(() => void app.block(({ url }) => (log.push(`asked ${url.pathname}`), false)));
    release();
    await expect.poll(site.log).toContain('asked /sign-in');
    await site.isAt('/article/1', 'one');
  });

  test('is dropped when it comes from the page that a sign-out leaves', async ({ page, site, api }) => {
    await site.open('/article/1', withSignIn);
    await api.idle();
    api.set({ comments1: 401, post1: 401 });
    await page.evaluate(() => {
      const holder = document.body.appendChild(document.createElement('div'));
      render(html`<form method="post" action="/sign-out" ${routeForm()}></form>`, holder);
      document.forms[0].requestSubmit();
    });
    await site.isAt('/', 'home');
    await api.idle();
    expect(await heard(site)).toEqual([]);
  });
});

test('the 401 of a read is told once', async ({ page, site, api }) => {
  await site.open('/post/1', withSignIn);
  api.set({ post1: 401 });
  await page.evaluate(() => ((window.staysPut = true), app.refresh()));
  await site.isAt('/post/1', 'This page is not available');
  await api.idle();
  expect(await heard(site)).toEqual(['heard 401']);
});
