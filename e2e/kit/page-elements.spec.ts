// Routes that name their own page: `view`, `import` and `element`, with nesting.
import { expect, test } from './support/site';
import { deepText, DEFINE } from './support/page-elements';

const head = DEFINE;

test('view, import and element each show a page, and a child inherits the import', async ({ page, site }) => {
  const setup = () =>
    boot({
      routes: {
        hello: { path: '/hello/:name', view: ({ params }) => html`${headTitle('Hello')}<h1>Hello ${params.name}</h1>` },
        blog: {
          path: '/blog',
          import: async () => ({ indexAction: () => view('blog'), showAction: ({ params }) => view(params.slug) }),
          children: { post: { path: '/:slug', defaults: { action: 'show' } } },
        },
        user: {
          path: '/users/:userId/:other',
          constraints: { userId: Number },
          element: 'user-page',
          import: async () =>
            define('user-page', (self) => html`<h1>User ${self.userId + 1}</h1>`, { userId: 0, tab: '' }),
        },
      },
    });
  await site.open('/hello/Ann', setup, { head });
  await site.isAt('/hello/Ann', 'Hello Ann');
  await expect(page).toHaveTitle('Hello');
  await site.go('/blog');
  await site.isAt('/blog', 'blog');
  await site.go('/blog/first');
  await site.isAt('/blog/first', 'first');
  await site.go('/users/7/x?tab=evil');
  expect(await deepText(page)).toBe('User 8');
  expect(await page.$eval('user-page', (element) => [element.tab, 'other' in element])).toEqual(['', false]);
});

for (const [name, url] of [
  ['a deep link', '/users/7'],
  ['a click', '/'],
]) {
  test(`an element has its properties before it connects, on ${name}`, async ({ site }) => {
    const setup = () =>
      boot({
        routes: {
          user: {
            path: '/users/:userId',
            element: 'user-page',
            import: async () => define('user-page', (self) => void log.push(`render ${self.userId}`), { userId: '' }),
          },
        },
      });
    await site.open(url, setup, { head });
    await site.go('/users/7');
    expect((await site.log()).filter((line) => line !== 'home')).toEqual(['+user-page 7', 'render 7']);
  });
}

const PARENTS = {
  slot: 'shadow-slot',
  'an outlet': 'shadow-outlet',
  'an outlet in an inner element': 'deep-outlet',
  'an outlet in light DOM': 'light-outlet',
  'the slot of a plain custom element': 'plain-slot',
};

function bootNested(parent) {
  defineParents();
  define(
    'user-posts',
    (self) =>
      html`${headTitle('Posts')}${headMeta().setName('description', 'posts')}<h2>Posts of ${self.author}</h2><route-outlet></route-outlet>`,
    { author: '' },
  );
  return boot({
    layout: (content) =>
      html`${headTitle('Site').setSeparator(' - ')}<nav><a href="/a">menu</a></nav><main>${content}</main>`,
    routes: {
      user: {
        path: '/users/:userId',
        element: parent,
        errors: { notFound: () => html`<h2>No such tab</h2>` },
        children: {
          about: { path: '/about', view: () => html`${headTitle('About')}<h2>About</h2>` },
          old: { path: '/old', defaults: { controller: 'b' } },
          boom: { path: '/boom', defaults: { controller: 'boom' } },
          posts: {
            path: '/posts',
            element: 'user-posts',
            props: ({ params }) => ({ author: params.userId }),
            children: {
              post: { path: '/:id', view: ({ params }) => html`${headTitle(params.id)}<h3>Post ${params.id}</h3>` },
            },
          },
        },
      },
    },
  });
}

for (const [place, parent] of Object.entries(PARENTS)) {
  test(`a child appears in ${place}, and its parent is kept until its own parameter changes`, async ({
    page,
    site,
  }) => {
    await site.open('/users/7/posts/1', bootNested, { head, data: parent });
    expect(await deepText(page)).toBe('User 7 Posts of 7 Post 1 end');
    for (const [url, text] of [
      ['/users/7/posts?q=1', 'User 7 Posts of 7 end'],
      ['/users/7/about', 'User 7 About end'],
      ['/users/7', 'User 7 end'],
      ['/users/7/old', 'User 7 b end'],
      ['/users/7/nothing', 'User 7 No such tab end'],
      ['/users/7/about', 'User 7 About end'],
      ['/users/8/posts/2', 'User 8 Posts of 8 Post 2 end'],
      ['/a', 'a'],
    ]) {
      await site.go(url);
      expect(await deepText(page), url).toBe(text);
    }
    const connections = (await site.log()).filter((line) => line.startsWith('+') && !line.includes('inner'));
    expect(connections).toEqual([`+${parent} 7`, '+user-posts 7', `+${parent} 8`, '+user-posts 8']);
    await expect(page).toHaveTitle('a - Site');
  });

  if (parent === 'plain-slot') continue;
  test(`the head, the focus and the announcement reach a child in ${place}`, async ({ page, site }) => {
    const focusedText = () => page.evaluate(() => deepFocus().textContent);
    await site.open('/a', bootNested, { head, data: parent });
    await site.go('/users/7/posts/1');
    expect(await page.title()).toBe('1 - Posts - User 7 - Site');
    expect(await site.head('meta[name=description]', 'content')).toEqual(['posts']);
    expect(await focusedText()).toBe('User 7');
    await site.go('/users/7/about');
    expect(await page.title()).toBe('About - User 7 - Site');
    expect(await site.head('meta[name=description]', 'content')).toEqual(['user']);
    expect(await focusedText()).toBe('About');
    await expect(page.locator('[aria-live]')).toHaveText('About - User 7 - Site');
    await site.go('/users/7');
    expect(await page.title()).toBe('User 7 - Site');
    expect(await focusedText()).toBe('User 7');
  });
}

test("a child with no title and no heading is announced at once, by its parent's title", async ({ page, site }) => {
  const setup = () => {
    defineParents();
    const children = { tab: { path: '/tab', view: () => html`<p>Tab</p>` } };
    const announce = (title) => (log.push(`said ${title}`), title);
    return boot({ announce, routes: { user: { path: '/users/:userId', element: 'shadow-slot', children } } });
  };
  await site.open('/a', setup, { head });
  expect(await page.evaluate(() => app.navigate('/users/7/tab').then(() => log.at(-1)))).toBe('said User 7');
});

test('parents nest to any depth, through slots and outlets in turn, in an embedded app too', async ({ page, site }) => {
  const setup = () => {
    define('with-slot', () => html`s <slot></slot>`);
    define('with-outlet', () => html`o <route-outlet></route-outlet>`);
    let route = { path: '/:name', view: ({ params }) => html`<h1 id=${params.name}>${params.name}</h1>` };
    for (let depth = 0; depth < 20; depth++)
      route = { path: '/x', element: depth % 2 ? 'with-slot' : 'with-outlet', children: { route } };
    return boot({ root: document.querySelector('#root'), history: memoryHistory(), routes: { route } });
  };
  await site.open('/', setup, { head, body: '<div id="root"></div>' });
  for (const name of ['first', 'second']) {
    await site.go(`${'/x'.repeat(20)}/${name}`, { focus: true });
    expect(await deepText(page)).toBe(`${'s o '.repeat(10)}${name}`);
    await expect.poll(site.focused).toBe(name);
  }
  expect((await site.log()).filter((line) => line.startsWith('+'))).toHaveLength(20);
});

test('nothing changes until the whole chain is ready, and all its code is fetched at once', async ({ page, site }) => {
  const setup = () => {
    const lazily = (name, render) => async () => (log.push(`import ${name}`), await gate(name), define(name, render));
    return boot({
      routes: {
        outer: {
          path: '/outer',
          element: 'outer-page',
          import: lazily('outer-page', () => html`<h1>Outer</h1><route-outlet></route-outlet>`),
          children: { inner: { path: '/inner', element: 'inner-page', import: lazily('inner-page', () => 'Inner') } },
        },
      },
      onBootstrap: (app) => app.on('finish', ({ location }) => void log.push(`finish ${location.pathname}`)),
    });
  };
  await site.open('/a', setup, { head });
  await page.evaluate(() => void (window.going = app.navigate('/outer/inner')));
  await expect.poll(site.log).toEqual(expect.arrayContaining(['import outer-page', 'import inner-page']));
  await page.evaluate(() => (release('outer-page'), customElements.whenDefined('outer-page').then(frame)));
  expect([await deepText(page), new URL(page.url()).pathname]).toEqual(['a', '/a']);
  await page.evaluate(() => (release('inner-page'), going));
  expect(await deepText(page)).toBe('Outer Inner');
  expect((await site.log()).slice(-3)).toEqual(['+outer-page', '+inner-page', 'finish /outer/inner']);
});

test('a late outlet or slot shows the current child, and matches nothing itself', async ({ page, site }) => {
  const setup = () => {
    const places = { none: 'Loading', outlet: html`<route-outlet></route-outlet>`, slot: html`<slot></slot>` };
    define('late-parent', ({ place }) => places[place], { place: 'none' });
    const tab = {
      path: '/:tab',
      guard: () => void log.push('guard'),
      view: ({ params }) => html`${headTitle(params.tab)}${params.tab}`,
    };
    return boot({ routes: { late: { path: '/late', element: 'late-parent', children: { tab } } } });
  };
  await site.open('/late/one', setup, { head });
  await site.go('/late/two');
  for (const [place, text, title] of [
    ['none', 'Loading', 'Shell'],
    ['outlet', 'two', 'two'],
    ['none', 'Loading', 'Shell'],
    ['slot', 'two', 'two'],
    ['outlet', 'two', 'two'],
  ]) {
    await page.$eval(
      'late-parent',
      (parent, place) => ((parent.place = place), parent.updateComplete.then(frame)),
      place,
    );
    expect([await deepText(page), await page.title()], place).toEqual([text, title]);
  }
  expect((await site.log()).filter((line) => line === 'guard')).toHaveLength(2);
  expect(await page.$eval('late-parent', (parent) => parent.textContent)).toBe('');
});

test('key decides when an element is made anew, and a value that the last URL set is cleared', async ({
  page,
  site,
}) => {
  const setup = () => {
    define('list-page', ({ page, sort }) => `${page} ${sort}`, { page: 'first', sort: 'date' });
    return boot({
      routes: {
        kept: { path: '/kept[/:page]', element: 'list-page', key: () => 'one' },
        byQuery: {
          path: '/query',
          element: 'list-page',
          key: ({ query }) => query.get('list'),
          props: ({ query }) => ({ sort: query.get('sort') ?? undefined }),
        },
      },
    });
  };
  await site.open('/kept', setup, { head });
  const texts = [await deepText(page)];
  for (const url of ['/kept/2', '/kept', '/query?sort=name', '/query', '/query?list=b']) {
    await site.go(url);
    texts.push(await deepText(page));
  }
  expect(texts).toEqual(['first date', '2 date', 'first date', 'first name', 'first date', 'first date']);
  expect(await site.log()).toEqual(['+list-page first date', '+list-page first name', '+list-page first date']);
});

test('an element that is defined late still gets its parameters and its child', async ({ page, site }) => {
  const setup = () =>
    boot({
      routes: {
        user: {
          path: '/users/:userId',
          element: 'shadow-outlet',
          children: { tab: { path: '/tab', view: () => 'Tab' } },
        },
      },
    });
  await site.open('/users/7/tab', setup, { head });
  await page.evaluate(() => defineParents());
  await expect.poll(() => deepText(page)).toBe('User 7 Tab end');
});

for (const parent of ['named-slots', 'light-slot']) {
  test(`an error view is visible although <${parent}> has no place for it`, async ({ page, site }) => {
    await site.open('/users/7/nothing', bootNested, { head, data: parent });
    expect(await deepText(page)).toBe('User 7 end No such tab');
    await site.go('/users/7/about');
    expect(await deepText(page)).toBe('User 7 end');
    await site.go('/users/7/boom');
    expect(await deepText(page)).toMatch(/^User 7 end 500 Something went wrong/);
    expect(await site.takeErrors()).toEqual(['secret detail']);
    expect(await site.log()).toEqual([`+${parent} 7`, 'boom']);
    // What an element has rendered into its own light DOM is left alone.
    expect(await page.$eval(parent, (element) => element.querySelector('h2'))).toBe(null);
  });
}

test('an element that is leaving never sees the next route', async ({ site }) => {
  const setup = () => {
    const note = (self, when) => void log.push(`${when} ${self.userId}: ${currentRoute(self).getParam('userId')}`);
    const members = {
      disconnectedCallback() {
        LitElement.prototype.disconnectedCallback.call(this);
        note(this, 'left');
        this.requestUpdate();
      },
    };
    define('user-tab', (self) => note(self, 'render'), { userId: '' }, members);
    defineParents();
    const children = { tab: { path: '/tab', element: 'user-tab' } };
    return boot({ routes: { user: { path: '/users/:userId', element: 'shadow-outlet', children } } });
  };
  await site.open('/users/1/tab', setup, { head });
  for (const url of ['/users/2/tab', '/a']) await site.go(url);
  const seen = (await site.log()).filter((line) => line.includes(':'));
  expect(new Set(seen)).toEqual(new Set(['render 1: 1', 'left 1: 1', 'render 2: 2', 'left 2: 2']));
});

test('guards, loads and layouts nest with the elements, and a parent is never shown past its guard', async ({
  page,
  site,
}) => {
  const setup = () => {
    defineParents();
    return boot({
      routes: {
        user: {
          path: '/users/:userId',
          element: 'shadow-outlet',
          guard: ({ params, forward }) => (params.userId === 'forward' ? forward('b') : params.userId !== 'secret'),
          load: ({ params }) => params.userId.toUpperCase(),
          props: ({ loaded }) => ({ userId: loaded('user') }),
          layout: (content) => html`outer ${content}`,
          children: {
            tab: { path: '/tab', layout: (content) => html`inner ${content}`, view: ({ loaded }) => loaded('user') },
            bare: {
              path: '/bare',
              import: async () => ({
                layout: (content) => html`<main>${content}</main>`,
                indexAction: () => view('bare'),
              }),
            },
            closed: { path: '/closed', guard: () => html`Sign in`, element: 'shadow-slot' },
          },
        },
      },
    });
  };
  await site.open('/users/secret/tab', setup, { head });
  expect(await deepText(page)).toMatch(/^403 This page is not available/);
  for (const [url, text] of [
    ['/users/forward/tab', 'b'],
    ['/users/ann/tab', 'outer User ANN inner ANN end'],
    ['/users/ann/bare', 'User ANN bare end'],
  ]) {
    await site.go(url);
    expect(await deepText(page), url).toBe(text);
  }
  await site.go('/users/ann/closed');
  expect(await deepText(page)).toContain('Sign in');
  expect((await site.log()).filter((line) => /secret|shadow-slot/i.test(line))).toEqual([]);
});

test('an error in props, or in a child that is rendered in an outlet, ends in the error view', async ({
  page,
  site,
}) => {
  const setup = () => {
    defineParents();
    const fail = () => {
      throw new Error('broken');
    };
    const children = {
      props: { path: '/props', element: 'shadow-slot', props: fail },
      render: { path: '/render', view: () => html`<p>${repeat([1], fail)}</p>` },
      good: { path: '/good', view: () => 'Good' },
    };
    return boot({ routes: { user: { path: '/users/:userId', element: 'shadow-outlet', children } } });
  };
  await site.open('/users/7/good', setup, { head });
  for (const url of ['/users/7/props', '/users/7/render']) {
    expect(await site.go(url)).toBe('failed');
    expect(await deepText(page)).toMatch(/^User 7 500 Something went wrong/);
    expect(await site.takeErrors()).toEqual(['broken']);
    await site.go('/users/7/good');
    expect(await deepText(page)).toBe('User 7 Good end');
  }
});

test("a form runs the action that the element's module exports, and the element stays", async ({ page, site }) => {
  const setup = () => {
    let saved = 'old';
    define(
      'note-page',
      ({ text }) =>
        html`<p>${text}</p><form method="post" ${routeForm()}><input name="text" aria-label="text" />${fieldError('text')}<button></button></form>`,
      { text: '' },
    );
    function saveAction({ form, redirect }) {
      if (form.get('text') === 'no') throw new FormError({ text: 'Refused' });
      saved = form.get('text');
      return redirect('/note');
    }
    const note = {
      path: '/note',
      element: 'note-page',
      import: async () => ({ saveAction }),
      actions: { POST: 'save' },
    };
    return boot({
      routes: { note: { ...note, load: () => saved, props: ({ loaded }) => ({ text: loaded('note') }) } },
    });
  };
  await site.open('/note', setup, { head });
  for (const [text, shown] of [
    ['no', 'old Refused'],
    ['new', 'new'],
  ]) {
    await page.$eval(
      'note-page',
      ({ shadowRoot }, text) => {
        shadowRoot.querySelector('input').value = text;
        shadowRoot.querySelector('form').requestSubmit();
      },
      text,
    );
    await expect.poll(() => deepText(page)).toBe(shown);
  }
  expect(await site.log()).toEqual(['+note-page old']);
});

test.describe('lazy elements', () => {
  const setup = () =>
    boot({
      routes: {
        outer: {
          path: '/outer',
          element: 'outer-page',
          import: () => import('/outer.js'),
          children: {
            inner: { path: '/inner', element: 'inner-page', import: () => import('/inner.js') },
            guarded: {
              path: '/guarded',
              guard: () => false,
              element: 'inner-page',
              import: () => import('/secret.js'),
            },
          },
        },
      },
    });
  const outer = `define('outer-page', () => html\`Outer <slot></slot>\`);`;
  const inner = `define('inner-page', () => 'Inner');`;

  test('are preloaded with their parents, unless they are guarded', async ({ page, site }) => {
    Object.assign(site.files, { '/outer.js': outer, '/inner.js': inner });
    await site.open('/a', setup, { head });
    await page.evaluate(() => Promise.all([app.preload('/outer/inner'), app.preload('/outer/guarded')]));
    expect(['/outer.js', '/inner.js', '/secret.js'].map(site.count)).toEqual([1, 1, 0]);
    expect(await site.log()).toEqual(['a']);
  });

  for (const lost of ['/outer.js', '/inner.js']) {
    test(`recover with one full load when a deployment has removed ${lost}`, async ({ page, site }) => {
      Object.assign(site.files, { '/outer.js': outer, '/inner.js': inner });
      const code = site.files[lost];
      site.files[lost] = () => (site.count('/outer/inner') ? code : undefined);
      await site.open('/a', setup, { head });
      await page.evaluate(() => void app.navigate('/outer/inner'));
      await expect.poll(() => deepText(page).catch(String)).toBe('Outer Inner');
      expect(site.count('/outer/inner')).toBe(1);
    });
  }
});

test('an outlet in a child view, in an element without children, or beside another is an error', async ({
  page,
  site,
}) => {
  const setup = () => {
    defineParents();
    define('two-outlets', () => html`<route-outlet></route-outlet><route-outlet></route-outlet>`);
    const holder = { path: '/holder', view: () => html`Holder<route-outlet></route-outlet>` };
    return boot({
      routes: {
        leaf: { path: '/leaf', element: 'shadow-outlet' },
        slot: { path: '/slot', element: 'shadow-slot', children: { holder } },
        outlet: { path: '/outlet', element: 'shadow-outlet', children: { holder } },
        two: { path: '/two', element: 'two-outlets', children: { tab: { path: '/tab', view: () => 'Tab' } } },
      },
    });
  };
  await site.open('/a', setup, { head });
  for (const [url, text] of [
    ['/leaf', 'User end'],
    ['/slot/holder', 'User Holder end'],
    ['/outlet/holder', 'User Holder end'],
    ['/two/tab', 'Tab'],
  ]) {
    await site.go(url);
    await page.waitForFunction(() => errors.length);
    expect([await deepText(page), await site.takeErrors()]).toEqual([
      text,
      [expect.stringContaining('[nested-outlet]')],
    ]);
  }
});

test('keepScroll and keepFocus hold between tabs, and not on the way to another page', async ({ page, site }) => {
  const setup = () => {
    define(
      'tab-page',
      () =>
        html`<h1 id="user">User</h1><p .style=${'height:900px'}></p><button id="tab">Tab</button><slot></slot><p .style=${'height:3000px'}></p>`,
    );
    const tab = {
      path: '/:tab',
      view: ({ params }) => keyed(params.tab, html`<h2 id=${params.tab}>Tab</h2><button id="inside">In</button>`),
    };
    const keep = { keepScroll: true, keepFocus: true };
    return boot({
      routes: {
        user: { path: '/users/:userId', element: 'tab-page', ...keep, children: { tab } },
        step: {
          path: '/steps/:step',
          ...keep,
          view: () => html`<h1>Step</h1><button id="tab">Next</button><p .style=${'height:3000px'}></p>`,
        },
      },
    });
  };
  await site.open('/users/1/one', setup, { head });
  async function goFrom(id, url, options) {
    await page.evaluate((id) => {
      (document.getElementById(id) ?? document.querySelector('tab-page').shadowRoot.getElementById(id)).focus();
      scrollTo(0, 600);
    }, id);
    await site.go(url, options);
    return [await site.scrollY(), await site.focused()];
  }
  expect(await goFrom('tab', '/users/1/two')).toEqual([600, 'tab']);
  expect(await goFrom('tab', '/users/1')).toEqual([600, 'tab']);
  expect(await goFrom('tab', '/users/1/one', { scroll: true, focus: true })).toEqual([0, 'one']);
  // The focused button leaves with its tab.
  expect(await goFrom('inside', '/users/1/two')).toEqual([600, 'two']);
  expect(await goFrom('tab', '/users/2/two')).toEqual([0, 'user']);
  expect(await goFrom('tab', '/steps/1')).toEqual([0, 'h1']);
  expect(await goFrom('tab', '/steps/2')).toEqual([600, 'tab']);
});

test('with no h1, the focus goes to the first heading or the start of the view, and Tab skips the menu', async ({
  page,
  site,
}) => {
  const setup = () => {
    define('plain-page', () => html`<p id="start">Text</p><input id="field" />`);
    return boot({
      routes: {
        heading: {
          path: '/heading',
          view: () => html`<p>Intro</p><h3 id="start">Small</h3><h2>Big</h2><input id="field" />`,
        },
        text: { path: '/text', view: () => html`<p hidden>No</p><p id="start">Text</p><input id="field" />` },
        element: { path: '/element', element: 'plain-page' },
      },
    });
  };
  await site.open('/a', setup, { head });
  for (const url of ['/heading', '/text', '/element']) {
    await site.go(url);
    expect(await site.focused(), url).toBe('start');
    await page.keyboard.press('Tab');
    expect(await site.focused(), url).toBe('field');
  }
});

test.describe('in development', () => {
  test.use({ build: 'development' });

  test('the mistakes that would be silent are each named once', async ({ page, site }) => {
    const setup = () => {
      window.warnings = [];
      console.warn = (message) =>
        message.startsWith('lit-route-stack') && warnings.push(message.split('\n')[0].slice(17));
      defineParents();
      define('vaadin-page', () => 'Page', {}, { onBeforeEnter() {}, onBeforeLeave() {} });
      const children = { tab: { path: '/tab', view: () => 'Tab' } };
      return boot({
        routes: {
          vaadin: { path: '/vaadin/:id', element: 'vaadin-page' },
          typo: { path: '/typo', element: 'no-such-page', import: async () => ({}) },
          refuses: {
            path: '/refuses',
            import: async () => ({ onDispatch: () => false, indexAction: () => view('in') }),
          },
          light: { path: '/light', element: 'light-slot', children },
          named: { path: '/named', element: 'named-slots', children },
        },
      });
    };
    await site.open('/a', setup, { head });
    for (const url of ['/vaadin/1', '/vaadin/2', '/typo', '/refuses', '/light/tab']) await site.go(url);
    await page.waitForFunction(() => warnings.length > 4);
    await site.go('/named/tab');
    await page.waitForFunction(() => warnings.length > 5);
    await page.evaluate(() => submit('/vaadin/1', { method: 'POST' }));
    expect(await page.evaluate(() => warnings)).toEqual([
      '<vaadin-page> of route "vaadin" has onBeforeEnter, which nothing calls [uncalled-callback]',
      '<vaadin-page> of route "vaadin" has onBeforeLeave, which nothing calls [uncalled-callback]',
      '<no-such-page> of route "typo" is not defined, although its import has loaded [undefined-element]',
      'onDispatch of "refuses" returned false, which refuses nothing [dispatch-returned-false]',
      '<light-slot> of route "light" has rendered no place for its child route [no-child-place]',
      '<named-slots> of route "named" has rendered no place for its child route [no-child-place]',
      'POST /vaadin/1 only showed <vaadin-page>, and its form was not read [unrouted-submission]',
    ]);
  });
});
