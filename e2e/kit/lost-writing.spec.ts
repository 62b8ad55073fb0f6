// What a user has typed or clicked is sent, or kept, or else they are told.
import { expect, test } from './support/site';

/** A form with a tag editor. Its action waits at the gate of a text that starts with "slow". */
function withComposer(options) {
  Object.assign(window, { sent: [], asked: [], tags: [], title: '' });
  window.confirm = (question) => (asked.push(question), !!window.mayLeave);
  const addTag = () => (tags.push(`tag${tags.length}`), app.redraw());
  const composer = () => html`
    <form id="composer" method="post" action="/save" ${routeForm(options)} ${confirmLeave()}
      @formdata=${({ formData }) => window.addFields?.(formData)}>
      <input id="title" name="title" .value=${title} />${fieldError('title')}
      <input id="text" name="text" />${fieldError('text')}
      ${tags.map((tag) => html`<input type="hidden" name="tags" value=${tag} />`)}
      <button type="button" id="tag" @click=${addTag}>Tag</button>
      <div .style=${window.gap ?? ''}></div>
      <button id="send">Send</button>${fieldError()}
    </form>
    <form id="other" method="post" action="/b" ${routeForm()}></form><input id="elsewhere" />`;

  async function save({ form, redirect }) {
    const text = form.get('text');
    sent.push(text);
    const outcome = text.startsWith('slow') ? await gate(text) : window.outcome;
    if (outcome === 401) throw new HttpError(401);
    if (outcome) throw new FormError(outcome);
    if (!options.stay) throw redirect(window.next ?? '/compose');
  }
  return boot({
    pages: { compose: () => view('compose', composer), save },
    layout: (content) => content,
    onBootstrap(app) {
      app.on('route', ({ method, redirect }) => (window.isSignedOut && method !== 'GET' ? redirect('/a') : undefined));
      app.on('dispatch.error', ({ error, redirect }) => (error.status === 401 ? redirect('/a') : undefined));
    },
  });
}

const open = (site, options = {}) => site.open('/compose', withComposer, { data: options });
const set = (page, values) => page.evaluate((values) => void Object.assign(window, values), values);
const sent = (page) => page.evaluate(() => sent);
const answer = (page, text, outcome) => page.evaluate(([text, outcome]) => release(text, outcome), [text, outcome]);
const isIdle = (page) => expect(page.locator('form[aria-busy]')).toHaveCount(0);
const asksOnUnload = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
const messages = (page) => page.locator('#composer .field-error');
async function enter(page, ...texts) {
  for (const text of texts) {
    await page.locator('#text').fill(text);
    await page.locator('#text').press('Enter');
  }
}

test.describe('submissions of one form', () => {
  test('are all sent, in order, and the tab is not closed in silence while some wait', async ({ page, site }) => {
    await open(site, { stay: true, reset: true });
    await enter(page, 'slow one', 'two', 'three');
    await page.locator('#composer').evaluate((form) => form.reset());
    expect([await sent(page), await asksOnUnload(page)]).toEqual([['slow one'], true]);
    await answer(page, 'slow one');
    await isIdle(page);
    expect(await sent(page)).toEqual(['slow one', 'two', 'three']);
    await enter(page, 'four');
    await expect(page.locator('#text')).toHaveValue('');
    expect(await asksOnUnload(page)).toBe(false);
  });

  for (const latest of [false, true]) {
    test(`a failure ${latest ? 'is made good by' : 'outlasts'} the success that waited behind it`, async ({
      page,
      site,
    }) => {
      await open(site, { stay: true, latest });
      await enter(page, 'slow one', 'two', 'three');
      await answer(page, 'slow one', { '': 'No' });
      await isIdle(page);
      expect(await sent(page)).toEqual(latest ? ['slow one', 'three'] : ['slow one', 'two', 'three']);
      await expect(messages(page)).toHaveText(['', '', latest ? '' : 'No']);
      await enter(page, 'four');
      await expect(messages(page)).toHaveText(['', '', '']);
    });
  }

  test('the same text is sent again once the form has been reset, though the refresh is slow', async ({
    page,
    site,
  }) => {
    await open(site, { stay: true, reset: true });
    await page.evaluate(() => void app.on('dispatch', ({ isRefresh }) => (isRefresh ? gate('refresh') : undefined)));
    for (let round = 0; round < 2; round++) {
      await enter(page, 'yes');
      await expect(page.locator('#text')).toHaveValue('');
    }
    expect(await sent(page)).toEqual(['yes', 'yes']);
  });
});

test.describe('clicks that the browser counts as a series', () => {
  /** Made in the page, because not every driver can give a click its count. The events' own times set the pause. */
  const clickSeries = (page, clicks, pause) =>
    page.evaluate(
      async ([clicks, pause]) => {
        for (let detail = 1; detail <= clicks; detail++) {
          for (const type of ['pointerdown', 'click']) {
            const event = new MouseEvent(type, { detail, bubbles: true, cancelable: true, composed: true });
            Object.defineProperty(event, 'timeStamp', { value: 10_000 + detail * pause });
            document.querySelector('#send').dispatchEvent(event);
          }
          do await wait(5);
          while (document.querySelector('form[aria-busy]'));
        }
        return sent.splice(0).length;
      },
      [clicks, pause],
    );

  for (const stay of [true, false]) {
    test(`each count, unless they are a double click: stay is ${stay}`, async ({ page, site }) => {
      await open(site, { stay });
      expect(await clickSeries(page, 5, 300)).toBe(5);
      expect(await clickSeries(page, 2, 100)).toBe(1);
      await page.locator('#text').fill('written');
      expect(await clickSeries(page, 2, 300)).toBe(1);
    });
  }
});

test.describe('confirmLeave', () => {
  test('sees an edit that a render makes, but not data that a render brings', async ({ page, site }) => {
    await open(site, { stay: true });
    await page.locator('#title').click();
    await page.evaluate(() => ((window.title = 'Loaded'), app.redraw()));
    expect(await asksOnUnload(page)).toBe(false);

    await page.locator('#tag').click();
    await page.evaluate(() => app.refresh());
    expect(await site.go('/a')).toBe('blocked');

    await page.locator('#send').click();
    await isIdle(page);
    await page.evaluate(() => ((window.title = 'Tidied'), app.redraw()));
    await page.locator('#text').press('ArrowLeft');
    await page.evaluate(() => ((window.title = 'Renewed'), app.refresh()));
    expect(await site.go('/a')).toBe('done');
  });

  test("sees an edit that an element's render makes after a refresh", async ({ page, site }) => {
    await site.open('/tags', () => {
      window.confirm = () => false;
      element('tag-form', (host) => {
        const addTag = () => ((host.tag = 'news'), host.requestUpdate());
        return html`<form ${confirmLeave()}>
          ${host.tag && html`<input type="hidden" name="tags" value=${host.tag} />`}
          <button type="button" id="tag" @click=${addTag}>Tag</button>
        </form>`;
      });
      return boot({ pages: { tags: () => view('tags', () => html`<tag-form></tag-form>`) } });
    });
    await page.evaluate(() => app.refresh());
    await page.locator('#tag').click();
    expect(await site.go('/a')).toBe('blocked');
  });

  test('and reset overlook what a formdata listener makes anew, but not its steady values', async ({ page, site }) => {
    await open(site, { stay: true, reset: true });
    await page.evaluate(() => {
      window.addFields = (data) => {
        const fields = { id: Math.random(), at: `t${Date.now()}`, iso: new Date().toISOString(), body: window.body };
        for (const [name, value] of Object.entries(fields)) data.set(name, value);
      };
    });
    await enter(page, 'slow one', 'slow one');
    expect(await asksOnUnload(page)).toBe(false);
    await answer(page, 'slow one');
    await expect(page.locator('#text')).toHaveValue('');
    await isIdle(page);
    expect(await sent(page)).toEqual(['slow one']);

    await page.locator('#text').press('ArrowLeft');
    expect(await asksOnUnload(page)).toBe(false);
    await set(page, { body: 'From an editor' });
    expect(await site.go('/a')).toBe('blocked');
  });

  for (const stay of [true, false]) {
    for (const cause of [{ isSignedOut: true }, { outcome: 401 }]) {
      test(`asks before a redirect that has saved nothing: ${JSON.stringify({ stay, ...cause })}`, async ({
        page,
        site,
      }) => {
        await open(site, { stay, reset: true });
        await set(page, cause);
        await enter(page, 'draft');
        await page.waitForFunction(() => asked.length === 1);
        await isIdle(page);
        await site.isAt('/compose', 'compose');
        await expect(page.locator('#text')).toHaveValue('draft');
        await set(page, { mayLeave: true });
        await enter(page, 'draft');
        await site.isAt('/a', 'a');
        expect(await page.evaluate(() => asked.length)).toBe(2);
      });
    }
  }

  test('does not ask before the redirect that an action throws when it has saved', async ({ page, site }) => {
    await open(site);
    await set(page, { next: '/b' });
    await enter(page, 'draft');
    await site.isAt('/b', 'b');
    expect(await page.evaluate(() => asked)).toEqual([]);
  });

  test("asks before another form leaves, while the form's own earlier edit is being saved", async ({ page, site }) => {
    await open(site, { stay: true });
    await enter(page, 'slow one');
    await page.locator('#text').fill('newer');
    await page.locator('#other').evaluate((form) => form.requestSubmit());
    await page.waitForFunction(() => asked.length === 1);
    await site.isAt('/compose', 'compose');
  });

  test('has no blocker while its form is detached, and has its draft and messages back afterwards', async ({
    page,
    site,
  }) => {
    await site.open('/a', async () => {
      window.confirm = () => !!window.mayLeave;
      element(
        'kept-form',
        () => html`<form method="post" action="/save" ${routeForm({ stay: true })} ${confirmLeave()}>
          <input id="text" name="text" />${fieldError()}
        </form>`,
      );
      await boot({ pages: { save: ({ form }) => new FormError({ '': `No ${form.get('text')}` }) } });
      window.kept = document.body.appendChild(document.createElement('kept-form'));
    });
    await enter(page, 'one');
    await expect(page.locator('.field-error')).toHaveText('No one');
    await page.evaluate(() => kept.remove());
    expect([await asksOnUnload(page), await site.go('/b')]).toEqual([false, 'done']);
    await page.evaluate(() => (kept.requestUpdate(), kept.updateComplete));
    await site.go('/a');
    await page.evaluate(() => (document.body.append(kept), kept.requestUpdate(), kept.updateComplete));
    await expect(page.locator('.field-error')).toHaveText('No one');
    expect(await site.go('/b')).toBe('blocked');
    await enter(page, 'two');
    await expect(page.locator('.field-error')).toHaveText('No two');
  });
});

test.describe('a refused form', () => {
  const refusal = { text: 'Bad text', title: 'Bad title' };
  const isInView = (locator) =>
    locator.evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top > -1 && bottom < innerHeight + 1;
    });
  async function refuse(page, meanwhile, outcome = refusal) {
    await page.evaluate(() => ((window.gap = 'height:3000px'), app.redraw()));
    await page.locator('#text').fill('slow one');
    await page.locator('#send').press('Enter');
    await meanwhile?.();
    await answer(page, 'slow one', outcome);
    await isIdle(page);
  }

  for (const stay of [true, false]) {
    test(`moves the focus to its first field with a message: stay is ${stay}`, async ({ page, site }) => {
      await open(site, { stay });
      await refuse(page);
      expect(await site.focused()).toBe('title');
      await expect.poll(() => isInView(page.locator('#title'))).toBe(true);
    });
  }

  for (const [name, options, meanwhile, focused] of [
    ['has focus: false', { focus: false }, () => {}, 'send'],
    ['is being typed in', {}, (page) => page.locator('#text').press('x'), 'text'],
    ['has been left for another field', {}, (page) => page.locator('#elsewhere').focus(), 'elsewhere'],
  ]) {
    test(`leaves the focus alone when it ${name}`, async ({ page, site }) => {
      await open(site, options);
      await refuse(page, () => meanwhile(page));
      await expect(messages(page)).toHaveText(['Bad title', 'Bad text', '']);
      expect(await site.focused()).toBe(focused);
    });
  }

  test('leaves the focus alone in an autosave, but moves it after Enter', async ({ page, site }) => {
    await open(site, { stay: true, latest: true });
    await set(page, { outcome: refusal });
    await page.locator('#text').fill('half a');
    await page.locator('#composer').evaluate((form) => form.requestSubmit());
    await expect(messages(page).first()).toHaveText('Bad title');
    expect(await site.focused()).toBe('text');
    await page.locator('#text').press('Enter');
    await expect.poll(site.focused).toBe('title');
  });

  test('with no message shows the default one, and brings it into view', async ({ page, site }) => {
    await open(site);
    await refuse(page, () => page.evaluate(() => scrollTo(0, 0)), {});
    await expect(messages(page).last()).toHaveText('The form could not be sent. Please try again.');
    expect([await site.focused(), await isInView(messages(page).last())]).toEqual(['send', true]);
  });
});

test.describe('in development', () => {
  test.use({ build: 'development' });

  test('a blocker that returns nothing blocks, with a warning', async ({ page, site }) => {
    await site.open('/');
    const outcomes = await page.evaluate(async () => {
      const outcomes = [];
      console.warn = (text) => outcomes.push(text);
      for (const blocker of [async () => {}, () => false]) {
        const unblock = app.block(blocker);
        outcomes.push((await app.navigate('/a')).status);
        unblock();
      }
      return outcomes;
    });
    expect(outcomes).toEqual([expect.stringContaining('/a [blocker-returned-nothing]'), 'blocked', 'blocked']);
  });
});

test('a toggle whose button changes its value is sent again while the first press is under way', async ({
  page,
  site,
}) => {
  await site.open('/like', () => {
    const isOn = () => submissions().at(-1)?.form.get('on') === 'true';
    const form = () =>
      html`<form method="post" ${routeForm({ stay: true })}><button name="on" value=${!isOn()}>Like</button></form>`;
    async function like({ method, form: data }) {
      if (method === 'GET') return view('like', form);
      await gate('write');
      (window.sent ??= []).push(data.get('on'));
    }
    return boot({ pages: { like } });
  });
  await page.locator('form button').press('Enter');
  await expect(page.locator('form button')).toHaveAttribute('value', 'false');
  await page.locator('form button').press('Enter');
  await page.evaluate(() => release('write'));
  await expect.poll(() => page.evaluate(() => window.sent)).toEqual(['true', 'false']);
});
