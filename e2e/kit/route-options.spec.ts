// One app, run in the browser, by createHandler and by the test kit.
import { html } from 'lit';
import { currentRoute, defineModule, flashMessenger } from 'lit-route-stack';
import { menu } from 'lit-route-stack/navigation';
import { createHandler } from 'lit-route-stack/server';
import { dispatch } from 'lit-route-stack/testing';
import { expect, test } from './support/site';

// It is also sent to the page as text, so it takes all that it uses.
function appOf({ html, currentRoute, defineModule, flashMessenger, menu }, steps) {
  const note = (step, value) => () => (steps.push(step), value);
  const page = (name) => (context) => {
    steps.push(name);
    const { section, level } = context.match.meta;
    return () => html`<h1>${name} ${section} ${level} ${currentRoute().getMeta().level}</h1>`;
  };
  const actions = {
    indexAction: page('index'),
    saveAction: (context) => (steps.push('save'), flashMessenger(context).addMessage('Saved'), context.redirect('/')),
    removeAction: page('remove'),
  };
  const code = (name) => () => (steps.push(`${name} code`), Promise.resolve(actions));
  return {
    routes: {
      home: { path: '/', defaults: { controller: 'home' }, meta: { section: 'home', level: 0 } },
      account: {
        path: '/account',
        defaults: { controller: 'account' },
        actions: { POST: 'save', DELETE: 'remove' },
        meta: { section: 'account', level: 1, navigation: { label: 'Account' } },
        guard({ query, redirect }) {
          steps.push('guard');
          return query.has('out') ? redirect('/') : !query.has('no');
        },
        load: note('load'),
        loadEarly: true,
        children: { keys: { path: '/keys', meta: { level: 2 }, guard: note('inner guard'), load: note('inner load') } },
      },
    },
    controllers: { home: async () => ({ indexAction: () => () => html`<h1>home</h1>` }), account: code('account') },
    modules: [
      defineModule({
        name: 'listens',
        onBootstrap: (app) => app.on('route', ({ match }) => void (match.name !== 'home' && steps.push('listener'))),
      }),
    ],
    layout: (content) => html`${menu()}${flashMessenger().render()}${content}`,
  };
}

const ENTERED = 'listener, guard, load, account code';
const cases = [
  ['GET', '/account', 'index account 1 1', `${ENTERED}, index`],
  ['GET', '/account/keys', 'index account 2 2', 'listener, guard, inner guard, load, account code, inner load, index'],
  ['POST', '/account', 'Saved home', `${ENTERED}, save`],
  // The write has made the load stale.
  ['DELETE', '/account', 'remove account 1 1', `${ENTERED}, remove, load`],
  ['PUT', '/account', 'refused', ''],
  // `actions` is not inherited, and a route without it takes every method.
  [
    'POST',
    '/account/keys',
    'index account 2 2',
    'listener, guard, inner guard, load, account code, inner load, index, load, inner load',
  ],
  ['GET', '/account/keys?out', 'home', 'listener, guard'],
  ['POST', '/account?out', 'home', 'listener, guard'],
  ['DELETE', '/account?no', 'refused', 'listener, guard'],
];
const expected = cases.map(([method, url, shown, steps]) => `${method} ${url}: ${shown} after ${steps}`);

const kit = { html, currentRoute, defineModule, flashMessenger, menu };
const textOf = (markup) =>
  [...markup.replace(/<!--.*?-->/g, '').matchAll(/<(?:h1|p class="flash-message")[^>]*>([^<]*)/g)]
    .map(([, text]) => text)
    .join(' ');

async function runAll(run) {
  const lines = [];
  for (const [method, url] of cases) {
    const steps = [];
    const shown = await run(method, url, steps);
    lines.push(`${method} ${url}: ${shown} after ${steps.join(', ')}`);
  }
  return lines;
}

test('in the test kit', async () => {
  const lines = await runAll(async (method, url, steps) => {
    const config = appOf(kit, steps);
    const { status, html, redirect, flash } = await dispatch(config, url, { method });
    if (redirect) return [...flash.map(({ text }) => text), textOf((await dispatch(config, redirect)).html)].join(' ');
    return status === 200 ? textOf(html) : 'refused';
  });
  expect(lines).toEqual(expected);
});

test('in createHandler', async () => {
  const lines = await runAll(async (method, url, steps) => {
    const handler = createHandler(appOf(kit, steps), {
      shell: '<!doctype html><title></title><route-outlet></route-outlet>',
    });
    const ask = (path, init) => handler(new Request(`http://localhost${path}`, init));
    let response = await ask(url, { method });
    const [location, cookie] = ['location', 'set-cookie'].map((name) => response.headers.get(name));
    if (location) response = await ask(location, { headers: { cookie: cookie?.split(';')[0] ?? '' } });
    return response.ok ? textOf(await response.text()) : 'refused';
  });
  expect(lines).toEqual(expected);
});

async function openApp(site, body = '') {
  await site.open(
    '/',
    ({ source }) =>
      import(URL.createObjectURL(new Blob([`export default ${source}`], { type: 'text/javascript' }))).then(
        (module) => {
          window.start = () => (window.app = createApp(module.default(window, (window.steps = [])))).start();
          return window.start();
        },
      ),
    { data: { source: String(appOf) }, body: `<route-outlet></route-outlet>${body}` },
  );
}

test('in the browser', async ({ page, site }) => {
  await openApp(site);
  const lines = await runAll(async (method, url, steps) => {
    const [shown, taken] = await page.evaluate(
      async ([method, url]) => {
        await app.navigate('/');
        await start();
        const ended = new Promise((resolve) => {
          const form = () =>
            html`<form method="post" action=${url} ${routeForm()}><input name="_method" value=${method} /></form>`;
          if (method === 'GET') return resolve(app.navigate(url));
          const holder = document.body.appendChild(document.createElement('div'));
          render(form(), holder);
          new MutationObserver(() => holder.querySelector('[aria-busy]') || resolve(holder.remove())).observe(holder, {
            subtree: true,
            attributeFilter: ['aria-busy'],
          });
          holder.querySelector('form').requestSubmit();
        });
        let hasShown = false;
        app.on('finish', ({ isRefresh }) => (hasShown ||= !isRefresh));
        await ended;
        const texts = [...document.querySelectorAll('[data-flash], h1')].map(({ textContent }) => textContent);
        return [hasShown ? texts.join(' ') : 'refused', window.steps];
      },
      [method, url],
    );
    steps.push(...taken);
    return shown;
  });
  expect(lines).toEqual(expected);
  await site.takeErrors();
});

test('a menu lists a guarded route, and neither it nor a link preloads its code', async ({ page, site }) => {
  await openApp(site, '<route-link route="account/keys" preload="eager">Keys</route-link>');
  for (const name of ['Account', 'Keys']) await page.getByRole('link', { name }).hover();
  await page.evaluate(() => app.preload('/account/keys').then(() => wait(100)));
  expect(await page.evaluate(() => steps)).toEqual([]);
  expect(await page.evaluate(() => submit('/account?out'))).toEqual({ status: 'blocked' });
});
