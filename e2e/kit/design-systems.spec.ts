import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from './support/site';

// One worker, so that the libraries are bundled once.
test.describe.configure({ mode: 'default' });

let bundle;
test.beforeAll(async () => {
  const input = fileURLToPath(new URL('support/design-systems.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: { write: false, minify: false, modulePreload: false, rolldownOptions: { input } },
  });
  bundle = output[0].code;
});

async function withForm(system) {
  await import(`${location.origin}/elements.js`);
  const fields = {
    material: html`
      <md-outlined-text-field name="title" label="Title" supporting-text="Hint" required></md-outlined-text-field>
      <label><md-checkbox name="terms"></md-checkbox> Terms</label>
      <md-filled-button name="v" value="1">One</md-filled-button>
      <md-filled-button name="v" value="2">Two</md-filled-button>`,
    shoelace: html`
      <sl-input .name=${'title'} label="Title" help-text="Hint" required></sl-input>
      <sl-checkbox name="terms" value="on">Terms</sl-checkbox>
      <sl-button type="submit" name="v" value="1">One</sl-button>
      <sl-button type="submit" name="v" value="2">Two</sl-button>`,
    webawesome: html`
      <wa-input name="title" label="Title" hint="Hint" required></wa-input>
      <wa-checkbox name="terms" value="on">Terms</wa-checkbox>
      <wa-button type="submit" name="v" value="1">One</wa-button>
      <wa-button type="submit" name="v" value="2">Two</wa-button>`,
  }[system];
  const form = () => html`
    <style>wa-input::part(input) { min-height: 20px } wa-checkbox::part(control) { width: 20px; height: 20px }</style>
    <form id="f" method="post" ${routeForm()} ${confirmLeave()}>${fields}${fieldError('title')}</form>
    <button form="f" name="v" value="3">Outside</button>`;
  window.sent = [];
  function edit({ method, form: data }) {
    if (method === 'GET') return view('edit', form);
    sent.push(
      [...data]
        .map((field) => field.join('='))
        .sort()
        .join(' '),
    );
    return data.get('title') === 'bad' ? new FormError({ title: 'Too bad', terms: 'Agree' }) : view('edit', form);
  }
  return boot({ pages: { edit } });
}

/** What assistive technology is told of the text box. */
async function announced(page, browserName) {
  if (browserName !== 'chromium')
    return page.getByRole('textbox', { name: 'Title' }).evaluate((input) => ({
      hasMessage: input.ariaDescribedByElements.some(({ textContent }) => textContent === 'Too bad'),
      hasHint: input.ariaDescribedByElements.some((element) => element.getRootNode() === input.getRootNode()),
      isInvalid: input.ariaInvalid === 'true',
    }));
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const { description, properties } = nodes.find(
    ({ role, name }) => role?.value === 'textbox' && /Title/.test(name.value),
  );
  return {
    hasMessage: description.value.includes('Too bad'),
    hasHint: description.value.includes('Hint'),
    isInvalid: properties.find(({ name }) => name === 'invalid').value.value === 'true',
  };
}

for (const system of ['material', 'shoelace', 'webawesome']) {
  test.describe(system, () => {
    test.beforeEach(async ({ site }) => {
      site.files['/elements.js'] = bundle;
      await site.open('/edit', withForm, { data: system });
    });
    const titleOf = (page) => page.getByRole('textbox', { name: 'Title' });
    const button = (page, name) => page.getByRole('button', { name });
    const takeSent = (page) => page.evaluate(() => wait(50).then(() => sent.splice(0)));
    async function takeOnceSent(page) {
      await page.waitForFunction(() => sent.length);
      return takeSent(page);
    }

    test('sends nothing while invalid, then the value of the pressed button, once', async ({ page, browserName }) => {
      await button(page, 'One').click();
      expect(await takeSent(page)).toEqual([]);
      for (const [name, value] of Object.entries({ Outside: 3, One: 1, Two: 2 })) {
        // After an edit, a double click counts as one however slowly a busy machine delivers it.
        await titleOf(page).fill('a');
        // Firefox's driver sends a double click as two single ones.
        await button(page, name)[browserName === 'firefox' ? 'click' : 'dblclick']({ delay: 30 });
        expect(await takeOnceSent(page)).toEqual([`title=a v=${value}`]);
      }
    });

    test('ties a message to the control that has the focus, and labels one with no place', async ({
      page,
      browserName,
    }) => {
      await titleOf(page).fill('bad');
      await button(page, 'One').click();
      await expect(page.locator('.field-error')).toHaveText(['Too bad', 'Terms: Agree']);
      expect(await announced(page, browserName)).toEqual({ hasMessage: true, hasHint: true, isInvalid: true });
      await expect(titleOf(page)).toBeFocused();
      await titleOf(page).fill('good');
      await button(page, 'Two').click();
      await expect(page.locator('.field-error')).toHaveText(['', '']);
      expect(await announced(page, browserName)).toEqual({ hasMessage: false, hasHint: true, isInvalid: false });
    });

    test('asks before an edit is lost', async ({ page, site }) => {
      await page.evaluate(() => (window.confirm = () => false));
      await page.locator('[name=terms]:not(input)').click();
      expect(await site.go('/a')).toBe('blocked');
      await titleOf(page).fill('a');
      await button(page, 'One').click();
      expect(await takeOnceSent(page)).toEqual(['terms=on title=a v=1']);
      expect(await site.go('/a')).toBe('done');
    });
  });
}
