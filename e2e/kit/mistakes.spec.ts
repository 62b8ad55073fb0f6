import { expect, test } from './support/site';

test.use({ build: 'development' });

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.warnings = [];
    console.warn = (message) => message.startsWith('lit-route-stack') && window.warnings.push(message);
  }),
);

const warningsOf = (page) => page.evaluate(() => warnings);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

function withForm({ method, formmethod, password = '', stay, actions }) {
  const form = () => html`<form ${routeForm({ stay })}>
    <input name="secret" type="password" value=${password} /><button>Go</button>${fieldError()}
  </form>`;
  const note = { indexAction: () => (log.push('index'), view('note', form)), saveAction: () => void log.push('save') };
  return boot({
    routes: { note: { path: '/note', defaults: { controller: 'note' }, actions } },
    controllers: { note: async () => note },
  }).then(() => {
    if (method) document.querySelector('form').setAttribute('method', method);
    if (formmethod) document.querySelector('button').setAttribute('formmethod', formmethod);
  });
}

const actions = { POST: 'save' };
const forms = {
  'method="delete"': [{ method: 'delete' }, /"delete" is sent as a GET.*\n.*name="_method" value="DELETE"/],
  'formmethod="put"': [{ method: 'post', formmethod: 'put' }, /"put" is sent as a GET \[bad-form-method/],
  'a password and no method': [{ password: 'hunter2' }, /^(?![^]*hunter2).*"secret" in the URL \[password-in-url/],
  'a password and method="get"': [{ password: 'key', method: 'GET' }],
  'an empty password and no method': [{}],
  'a password and method="post"': [{ password: 'hunter2', method: 'post', stay: true, actions }],
  'stay, to a route with no actions': [{ method: 'post', stay: true }, /unrouted-submission.*\n.*POST: 'save'/],
  'no stay, to a route with no actions': [{ method: 'post' }, /unrouted-submission/],
  'a method that its route lacks': [{ method: 'post', actions: { DELETE: 'save' } }, /add POST to its actions/],
};

for (const [name, [data, ...expected]] of Object.entries(forms)) {
  test(`a form with ${name} draws ${expected.length ? 'a' : 'no'} warning`, async ({ page, site }) => {
    await site.open('/note', withForm, { data });
    await page.getByText('Go').click();
    await expect.poll(async () => (await site.log()).length + (await warningsOf(page)).length).toBeGreaterThan(1);
    await expect(page.locator('form')).not.toHaveAttribute('aria-busy');
    expect(await warningsOf(page)).toEqual(matching(...expected));
  });
}

test('an action that returns nothing to a form that leaves is told of redirect and stay', async ({ page, site }) => {
  await site.open('/note', withForm, { data: { method: 'post', actions } });
  await page.getByText('Go').click();
  await expect(page.locator('.field-error')).toContainText('could not be sent');
  expect(await site.takeErrors()).toEqual(matching(/\[no-view\]\n.*stay: true[^]*return redirect/));
});

test('readLater with a new key at each run is named', async ({ page, site }) => {
  await site.open('/late', () => {
    const late = (context) => (
      readLater(context, { queryKey: [log.length], queryFn: () => wait(1).then(() => 1) }),
      view('late')
    );
    return boot({ modules: [dataCache()], pages: { late } });
  });
  await expect
    .poll(async () => (await warningsOf(page))[0])
    .toMatch(/\/late loads again and again \[changing-key\]\nIt asked for \[\d+\], and then for \[\d+\]/);
});

test('keys that follow from answers, or change between refreshes, draw no warning', async ({ page, site }) => {
  await site.open('/chain', () => {
    const query = (...queryKey) => ({ queryKey, queryFn: () => wait(1).then(() => 1) });
    function chain(context) {
      let count = 0;
      while (count < 15 && readLater(context, query('chain', count)).data) count++;
      return view(`${count} parts`);
    }
    const poll = async (context) => (await read(context, query('poll', log.length)), view('poll'));
    return boot({ modules: [dataCache()], pages: { chain, poll } });
  });
  await site.isAt('/chain', '15 parts');
  await site.go('/poll');
  await page.evaluate(async () => {
    for (let count = 0; count < 15; count++) await app.refresh();
  });
  expect(await warningsOf(page)).toEqual([]);
});

/** Shows a message on /a, goes on to /b, and lets the check's wait end. Only `regionAt` has a region. */
async function withFlash({ regionAt }) {
  const waits = [];
  const { setTimeout } = window;
  window.setTimeout = (task, delay, ...rest) => (delay >= 1000 ? waits.push(task) : setTimeout(task, delay, ...rest));
  await boot({
    pages: { a: (context) => (flashMessenger(context).addMessage('Saved'), view('a')) },
    layout: (content) => html`${currentRoute().is(regionAt) ? flashMessenger().render() : ''}${content}`,
  });
  await app.navigate('/a');
  await app.navigate('/b');
  for (const task of waits) task();
}

test('a flash message in an app with no region is named', async ({ page, site }) => {
  await site.open('/', withFlash, { data: { regionAt: 'c' } });
  expect(await warningsOf(page)).toEqual(matching(/"Saved" has had nowhere to show \[no-flash-region/));
});

for (const regionAt of ['home', 'a', 'b']) {
  test(`a region on the page "${regionAt}" alone draws no warning`, async ({ page, site }) => {
    await site.open('/', withFlash, { data: { regionAt } });
    expect(await warningsOf(page)).toEqual([]);
  });
}
