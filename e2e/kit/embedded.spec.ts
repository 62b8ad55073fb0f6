import { expect, test } from './support/site';

/** A host app, whose page /b holds a widget, beside widgets in the light DOM and in open and closed shadow roots. */
async function withWidgets() {
  const byName = (name) => `${name} ${currentRoute().getRoute()} ${url('a')}`;
  element(
    'where-am-i',
    (host) =>
      html`${currentApp(host).name} ${currentRoute(host).getRoute()} ${url('a')} ${pendingUrl(host)?.pathname ?? 'idle'}
        ${placeholder('side').append(html`side of ${currentApp(host).name}`)}`,
  );
  window.widgets = {};
  window.embed = (name, root, options) => {
    const layout = (content) => html`
      ${htmlAttributes({ lang: 'xx' })}${headLink().appendStylesheet('/widget.css')}
      <p class="view">${byName(name)}</p>
      <where-am-i></where-am-i>
      <aside>${placeholder('side')}</aside>
      <a class="plain" href=${url('a')}>plain</a>
      <route-link class="element" route="b">element</route-link>
      <a class="directive" href=${routeLink('c')}>directive</a>
      <a class="fragment" href="#end">fragment</a>
      <form method="post" action=${url('save')} ${routeForm()}><button class="post">post</button></form>
      <form ${routeForm()}><button class="get" name="q" value="1">get</button></form>
      ${content}<p id="end">end</p>`;
    const config = configWith({
      root,
      layout,
      baseUrl: `/${name}`,
      history: memoryHistory(),
      routes: { save: { path: '/save', method: 'POST', defaults: { controller: 'save' } } },
      controllers: {
        save: async () => ({ indexAction: ({ redirect, url }) => redirect(url('a', { id: 'saved' })) }),
      },
      ...options,
    });
    const app = Object.assign(createApp(config), { name });
    const find = (selector) => root.querySelector(selector) ?? root.shadowRoot.querySelector(selector);
    widgets[name] = { app, root, find };
    return app.start();
  };
  window.stateOf = (name) => {
    const { find } = widgets[name];
    const text = (node) => node.textContent.trim().replace(/\s+/g, ' ');
    return [find('.view'), find('where-am-i').shadowRoot, find('aside')].map(text);
  };
  customElements.define(
    'inner-widget',
    class extends LitElement {
      connectedCallback() {
        super.connectedCallback();
        embed('inner', this);
      }
      disconnectedCallback() {
        super.disconnectedCallback();
        currentApp(this).stop();
      }
      render() {
        return html`<a class="shell" href=${routeLink('c')}>shell</a><route-outlet></route-outlet>`;
      }
    },
  );

  const inShadow = (mode, tag) =>
    document.getElementById(mode).attachShadow({ mode }).appendChild(document.createElement(tag));
  await embed('light', document.getElementById('light'));
  window.app = createApp(
    configWith({
      pages: { b: () => () => html`${headTitle('b')}<inner-widget></inner-widget><h1 id="own">b</h1>` },
      layout: (content) => html`
        <input id="typing" /><a id="host-link" href=${routeLink('c')}>host</a>
        <where-am-i id="host"></where-am-i><aside id="host-side">${placeholder('side')}</aside>${content}`,
    }),
  );
  await Object.assign(app, { name: 'host' }).start();
  await Promise.all([embed('open', inShadow('open', 'div')), embed('closed', inShadow('closed', 'route-outlet'))]);
  await frame();
}

const body = `<route-outlet></route-outlet><div id="light"><route-outlet></route-outlet></div>
  <div id="open"></div><div id="closed"></div><div style="height:3000px"></div>`;
const names = ['light', 'open', 'closed', 'inner'];
const stateOf = (page, name) => page.evaluate((name) => stateOf(name), name);
const at = (name, route, pending = 'idle') => [
  `${name} ${route} /${name}/a`,
  `${name} ${route} /${name}/a ${pending}`,
  `side of ${name}`,
];
const hostState = (page) =>
  page.evaluate(() => ({
    address: location.href,
    entries: history.length,
    loadId,
    head: document.head.innerHTML,
    lang: document.documentElement.lang,
    element: document.querySelector('#host').shadowRoot.textContent.trim(),
    side: document.querySelector('#host-side').textContent,
    link: document.querySelector('#host-link').outerHTML,
  }));

/** With the real keyboard, which also reaches into a closed shadow root. */
async function follow(page, name, selector) {
  await page.evaluate(([name, selector]) => widgets[name].find(selector).focus(), [name, selector]);
  await page.keyboard.press('Enter');
}

test('helpers, links and forms each find their own app, and the host is left alone', async ({ page, site }) => {
  await site.open('/b', withWidgets, { body });
  const host = await hostState(page);
  expect(host).toMatchObject({ element: 'host b /a idle', side: 'side of host', lang: 'en' });
  await expect(page).toHaveTitle('b');

  for (const name of names) {
    const addressOf = () => page.evaluate((name) => widgets[name].app.url(null, {}, { reuse: true }), name);
    for (const [link, route] of [
      ['.plain', 'a'],
      ['.element', 'b'],
      ['.directive', 'c'],
    ]) {
      await follow(page, name, link);
      await expect.poll(() => stateOf(page, name)).toEqual(at(name, route));
    }
    const marked = ({ find }) => [find('.directive').className, find('h1').getRootNode().activeElement?.localName];
    expect(await page.evaluate(`(${marked})(widgets.${name})`)).toEqual(['directive active', 'h1']);

    await follow(page, name, '.post');
    await expect.poll(addressOf).toBe(`/${name}/a/saved`);
    const runs = (await site.log()).length;
    await follow(page, name, '.get');
    await expect.poll(async () => (await site.log()).slice(runs)).toEqual(['a']);

    expect(await page.evaluate(async (name) => (await widgets[name].app.navigate(`/${name}/x/y`)).status, name)).toBe(
      'failed',
    );
    expect(await hostState(page)).toEqual(host);
    await page.evaluate((name) => widgets[name].app.go(-1), name);
    await expect.poll(() => stateOf(page, name)).toEqual(at(name, 'a'));
    for (const other of names.slice(names.indexOf(name) + 1))
      expect(await stateOf(page, other)).toEqual(at(other, 'home'));
  }
  expect(site.count('/widget.css')).toBe(0);
  await expect(page.locator('.shell')).toHaveAttribute('href', '/inner/c');

  await page.evaluate(() => void widgets.closed.app.navigate('/closed/slow'));
  await expect.poll(() => stateOf(page, 'closed')).toEqual(at('closed', 'a', '/closed/slow'));
  expect(await stateOf(page, 'open')).toEqual(at('open', 'a'));
  expect(await hostState(page)).toEqual(host);

  await page.locator('#host-link').click();
  await site.isAt('/c', 'c');
  expect(await stateOf(page, 'light')).toEqual(at('light', 'a'));
  // The host's heading, though the widget's comes first.
  await site.go('/b');
  expect(await site.focused()).toBe('own');
  await expect.poll(() => stateOf(page, 'inner')).toEqual(at('inner', 'home'));
});

test('an app that is moved by code takes neither the focus nor the scroll position', async ({ page, site }) => {
  await site.open('/a', withWidgets, { body });
  const go = (...args) => page.evaluate((args) => widgets.open.app.navigate(...args), args);
  await go('/open/b');
  expect(await site.focused()).toBe('body');

  await page.locator('#typing').focus();
  // The browser would make up for the changing height of the widget.
  await page.evaluate(() => ((document.body.style.overflowAnchor = 'none'), scrollTo(0, 2000)));
  for (const url of ['/open/long', '/open/c#end', '/open/nowhere/x']) await go(url);
  await page.evaluate(() => (widgets.open.app.go(-1), wait(50)));
  expect([await site.focused(), await site.scrollY()]).toEqual(['typing', 2000]);

  await go('/open/a', { focus: true });
  expect([await site.focused(), await site.scrollY()]).toEqual(['h1', 2000]);
  // With the focus inside, the old heading is gone, so the new one takes it.
  await go('/open/nowhere/x');
  expect([await site.focused(), await site.scrollY()]).toEqual(['h1', 2000]);

  await follow(page, 'open', '.fragment');
  await expect.poll(site.focused).toBe('end');
  await site.isAt('/a', 'a');
});

test('a scroll container of its own is reset and restored', async ({ page, site }) => {
  await site.open('/a', withWidgets, {
    body: `${body}<div id="own"><div class="box"><route-outlet></route-outlet></div></div>`,
  });
  const tops = await page.evaluate(async () => {
    const box = Object.assign(document.querySelector('.box'), { style: 'height:100px;overflow:auto' });
    await embed('own', box.parentNode, { scrollContainer: '.box', history: memoryHistory('/own/long') });
    scrollTo(0, 300);
    box.scrollTop = 700;
    await widgets.own.app.navigate('/own/long/2');
    const reset = box.scrollTop;
    await new Promise((done) => (widgets.own.app.on('finish', () => done()), widgets.own.app.go(-1)));
    return [reset, box.scrollTop, scrollY].map(Math.round);
  });
  expect(tops).toEqual([0, 700, 300]);
});

test('stopping, restarting and replacing one app touch no other', async ({ page, site }) => {
  await site.open('/a', withWidgets, { body });
  const host = await hostState(page);
  await page.evaluate(() => widgets.open.app.stop());
  expect(await page.evaluate(() => widgets.open.root.textContent)).toBe('');
  await page.evaluate(() => widgets.open.app.start());
  await follow(page, 'open', '.element');
  await expect.poll(() => stateOf(page, 'open')).toEqual(at('open', 'b'));

  await page.evaluate(() => embed('next', widgets.open.root));
  await follow(page, 'next', '.directive');
  await expect.poll(() => stateOf(page, 'next')).toEqual(at('next', 'c'));
  expect(await page.evaluate(() => widgets.open.app.reload().catch(({ code }) => code))).toBe('not-started');
  expect(await hostState(page)).toEqual(host);

  await page.evaluate(() => app.stop());
  await follow(page, 'light', '.plain');
  await expect.poll(() => stateOf(page, 'light')).toEqual(at('light', 'a'));
  await page.evaluate(() => app.start());
  expect(await stateOf(page, 'light')).toEqual(at('light', 'a'));
  await expect(page.locator('#host-side')).toHaveText('side of host');
});

test('links outside a root, or slotted into it, are not that app’s', async ({ page, site }) => {
  await site.open('/a', withWidgets, { body: `${body}<div id="card"><a id="slotted" href="/c">slotted</a></div>` });
  await page.evaluate(() => {
    const shadow = document.querySelector('#card').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<div><slot></slot><route-outlet></route-outlet></div>';
    return embed('card', shadow.firstChild, { baseUrl: '' });
  });
  await page.locator('#slotted').click();
  await site.isAt('/c', 'c');
  expect((await stateOf(page, 'card'))[0]).toBe('card home /a');
});

for (const sandbox of [null, 'allow-scripts allow-forms']) {
  test(`memory history works in a srcdoc frame: ${sandbox ?? 'no sandbox'}`, async ({ page, site }) => {
    async function inFrame() {
      const seen = [];
      const after = async (act) => {
        await new Promise((done) => (app.on('finish', () => done()), act()));
        seen.push(`${document.title} ${url(null, {}, { reuse: true, query: currentRoute().getQuery() })}`);
      };
      const links = () => html`<a href=${url('a')}></a><a class="live" href=${routeLink('b')}></a>
        <form action=${url('c')} ${routeForm()}><button name="q" value="1"></button></form>`;
      await boot({ history: memoryHistory(), layout: (content) => html`${links()}${content}` });
      for (const selector of ['a', '.live', 'button']) await after(() => document.querySelector(selector).click());
      await after(() => app.go(-1));
      return { seen, errors, address: location.href };
    }

    await site.open('/host', () => {});
    const result = await page.evaluate(
      async ([code, sandbox]) => {
        const frame = document.createElement('iframe');
        if (sandbox) frame.sandbox = sandbox;
        frame.srcdoc = `<route-outlet></route-outlet><script>onmessage = ({ data }) =>
          document.body.append(Object.assign(document.createElement('script'), { type: 'module', text: data }))</script>`;
        await new Promise((done) => ((frame.onload = done), document.body.append(frame)));
        frame.contentWindow.postMessage(code, '*');
        return new Promise((done) => (onmessage = ({ data }) => done(data)));
      },
      [
        `${site.files['/globals.js']};(new Function(${JSON.stringify(`(${inFrame})().catch(String).then((result) => parent.postMessage(result, '*'))`)}))()`,
        sandbox,
      ],
    );
    expect(result).toEqual({ seen: ['a /a', 'b /b', 'c /c?q=1', 'b /b'], errors: [], address: 'about:srcdoc' });
  });
}

test.describe('in development', () => {
  test.use({ build: 'development' });

  test('a root that cannot see its links, and a second copy of the package, are named', async ({ page, site }) => {
    const head = '<script>warnings = []; console.warn = (text) => warnings.push(text)</script>';
    const warnings = () => page.evaluate(() => warnings.splice(0).filter((text) => text.startsWith('lit-route-stack')));
    await site.open('/b', withWidgets, { body, head });
    await page.evaluate(() => wait(20));
    expect(await warnings()).toEqual([]);

    await page.evaluate(() => {
      const root = document.body.appendChild(document.createElement('div'));
      root.attachShadow({ mode: 'closed' }).innerHTML = '<route-outlet></route-outlet>';
      return embed('sealed', root);
    });
    expect(await warnings()).toEqual([expect.stringContaining('[closed-root]')]);

    site.files['/second.js'] = site.files['/globals.js'];
    await page.evaluate(() => import(`${location.origin}/second.js`).then(() => {}));
    expect(await warnings()).toEqual([
      expect.stringContaining(`${site.origin}/globals.js and ${site.origin}/second.js [two-copies]`),
    ]);
  });
});
