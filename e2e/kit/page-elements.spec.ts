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
