import { expect, test } from './support/site';

function withForm() {
  const schema = v.object({
    email: v.pipe(v.string(), v.minLength(5, 'Too short'), v.email('No address')),
    action: v.pipe(v.string(), v.nonEmpty('Say what')),
  });
  element(
    'contact-form',
    () => html`<form method="post" action="/contact" ${routeForm()}>
        <input id="email" name="email" aria-label="email" aria-describedby="hint" /><small id="hint">hint</small>${fieldError('email')}
        <input name="action" aria-label="action" value="write" />
        <button name="via" value="send">Send</button>
        <button name="_method" value="delete">Delete</button>
        <button formmethod="get" formaction="/a#part">Search</button>
        <button formaction="/elsewhere" formtarget="sink">Native</button>
      </form><iframe name="sink" title="sink"></iframe>`,
  );
  const show = () => view('contact', () => html`<contact-form></contact-form>`);
  async function send({ form, method, submitter, redirect }) {
    const { email } = await validateForm(schema, form);
    log.push(`${method} ${email} ${form.get('via')} ${submitter?.textContent}`);
    if (email.startsWith('taken')) throw new FormError({ email: 'Taken' });
    if (email.startsWith('down')) throw new Error('Server down');
    if (email.startsWith('slow')) await gate('send');
    return email.startsWith('go') ? redirect('/b') : show();
  }
  return boot({
    translate: (key) => ({ 'Too short': 'Zu kurz' })[key],
    routes: {
      contact: {
        path: '/contact',
        mayTerminate: false,
        children: {
          show: { method: 'GET', defaults: { controller: 'show' } },
          send: { method: 'POST', defaults: { controller: 'send' } },
          remove: { method: 'DELETE', defaults: { controller: 'c' } },
        },
      },
    },
    controllers: { show: () => ({ indexAction: show }), send: () => ({ indexAction: send }) },
  });
}

test.beforeEach(({ site }) => site.open('/contact', withForm));

async function send(page, email) {
  await page.getByLabel('email').fill(email);
  await page.getByLabel('email').press('Enter');
}

test('POST goes to its method route with the data and the submitter; Back and reload never resubmit', async ({
  page,
  site,
}) => {
  await send(page, 'go@example.com');
  await site.isAt('/b', 'b');
  await page.evaluate(() => history.back());
  await site.isAt('/contact', 'contact');
  await send(page, 'stay@example.com');
  await expect.poll(site.log).toHaveLength(3);
  await page.evaluate(() => app.reload());
  expect(await site.log()).toEqual(['POST go@example.com send Send', 'b', 'POST stay@example.com send Send']);
  await page.reload();
  await site.ready();
  expect([await site.log(), site.count('POST /contact')]).toEqual([[], 0]);
});

test('GET is a navigation, _method picks a route, and a target is left to the browser', async ({ page, site }) => {
  await page.getByText('Delete').click();
  await site.isAt('/contact', 'c');
  await site.go('/contact');
  await page.getByLabel('email').fill('a b&c');
  await page.getByText('Search').click();
  await site.isAt('/a?email=a+b%26c&action=write#part', 'a');

  await site.go('/contact');
  const wasPrevented = await page.getByText('Native').evaluate((button) => {
    let wasPrevented;
    button.form.addEventListener(
      'submit',
      (event) => ((wasPrevented = event.defaultPrevented), event.preventDefault()),
    );
    button.click();
    return wasPrevented;
  });
  expect(wasPrevented).toBe(false);
});

for (const email of ['slow@example.com', 'quick@example.com']) {
  test(`a double click submits once: ${email}`, async ({ page, site, browserName }) => {
    test.skip(browserName === 'firefox' && email.startsWith('quick'), "Firefox's driver sends two single clicks");
    await page.getByLabel('email').fill(email);
    await page.getByText('Send').dblclick({ delay: 30 });
    if (email.startsWith('slow')) {
      await expect(page.locator('form')).toHaveAttribute('aria-busy', 'true');
      await page.getByLabel('email').press('Enter');
    }
    await page.evaluate(() => (release('send'), wait(50)));
    expect(await site.log()).toEqual([`POST ${email} send Send`]);
    await expect(page.locator('form')).not.toHaveAttribute('aria-busy');
  });
}

test('on failure, input and focus stay, and the first message is tied to its field', async ({ page, site }) => {
  const email = page.getByLabel('email');
  await page.getByLabel('action').fill('');
  await send(page, 'x');
  await expect(page.locator('[data-field-error=email]')).toHaveText('Zu kurz');
  await expect(email).toHaveAttribute(
    'aria-describedby',
    `${await page.locator('[data-field-error=email]').getAttribute('id')} hint`,
  );
  await expect(email).toHaveAttribute('aria-invalid', 'true');
  await expect(email).toHaveValue('x');
  // That field has no place of its own for a message.
  await expect(page.getByRole('alert')).toHaveText('action: Say what');
  expect([await site.focused(), await page.title()]).toEqual(['email', 'contact']);

  await page.getByLabel('action').fill('write');
  await send(page, 'taken@example.com');
  await expect(page.locator('.field-error')).toHaveText(['Taken', '']);

  await send(page, 'down@example.com');
  await expect(page.locator('.field-error')).toHaveText(['', 'The form could not be sent. Please try again.']);
  await expect(email).toHaveValue('down@example.com');
  await expect(email).toHaveAttribute('aria-describedby', 'hint');
  await expect(email).not.toHaveAttribute('aria-invalid');
  expect(await site.takeErrors()).toEqual(['Server down']);
});

test("a form's messages stay on their own page, though Lit keeps the form for the next", async ({ page, site }) => {
  await site.open('/edit/1', () => {
    const form = () => html`<form method="post" ${routeForm()}><input name="title" />${fieldError('title')}</form>`;
    const edit = ({ method }) => (method === 'GET' ? view('edit', form) : new FormError({ title: 'Too short' }));
    return boot({ pages: { edit } });
  });
  const [field, message] = [page.locator('[name=title]'), page.locator('.field-error')];
  await field.press('Enter');
  await expect(message).toHaveText('Too short');
  await site.go('/edit/1?preview');
  await expect(message).toHaveText('Too short');
  await site.go('/edit/2');
  await expect(message).toHaveText('');
  await expect(field).not.toHaveAttribute('aria-invalid');
});

test("after a form's action, a layout shows what its load gives now", async ({ page, site }) => {
  await site.open('/notes', () => {
    let count = 0;
    const form = () => html`<form method="post" ${routeForm()}><button>Add</button></form>`;
    const indexAction = ({ method, redirect }) =>
      method === 'GET' ? view('notes', form) : wait(10).then(() => (count++, redirect('/notes')));
    const layout = (content, { loaded }) => html`<output>${loaded('notes')}</output>${content}`;
    return boot({
      routes: { notes: { path: '/notes', defaults: { controller: 'notes' }, load: () => count, layout } },
      controllers: { notes: () => ({ indexAction }) },
    });
  });
  await page.getByText('Add').click();
  await expect(page.locator('output')).toHaveText('1');
});
