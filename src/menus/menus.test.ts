import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { openView } from '../../test/test-app.js';
import { addPage, breadcrumbs, menu } from './index.js';

const defaults = { controller: 'home' };
const routes = {
  blog: {
    path: '/blog',
    defaults,
    meta: { navigation: { label: 'Blog', tree: 'site' } },
    children: {
      archive: { path: '/archive', meta: { navigation: { label: 'Archive', tree: 'site' } } },
      post: {
        path: '/:id',
        constraints: { id: Number },
        children: { edit: { path: '/edit', meta: { navigation: { label: 'Edit', tree: 'site' } } } },
      },
    },
  },
  admin: { path: '/admin', defaults },
};
const config = {
  navigation: {
    default: [
      {
        label: 'Admin',
        route: 'admin',
        order: 9,
        role: 'admin',
        children: [{ label: 'Help', url: 'https://help.example.com' }],
      },
      { label: 'Home', route: 'home' },
      {
        label: 'Blog',
        route: 'blog',
        children: {
          archive: { label: 'Archive', route: 'blog/archive' },
          one: { label: 'One', route: 'blog/post', params: { id: 1 }, visible: false },
        },
      },
    ],
    footer: [{ label: 'Legal', children: [{ label: 'Old posts', url: '/blog/archive' }] }],
  },
};

// * marks the active trail, and ! the current page.
const outline = (items) =>
  items
    .map(
      (item) =>
        `${item.label}${item.isCurrent ? '!' : item.isActive ? '*' : ''}${item.children.length ? `(${outline(item.children)})` : ''}`,
    )
    .join(' ');
const labels = (items) => items.map(({ label }) => label).join(' ');
const open = (url, view, options) => openView(view, { routes, config, url, ...options });
const menuAt = async (url, options, more) =>
  (await open(url, () => menu({ template: outline, ...options }), more)).text;
const trailAt = async (url, options, more) =>
  (await open(url, () => breadcrumbs({ template: labels, ...options }), more)).text;

test.each([
  ['/', {}, 'Home! Blog(Archive) Admin(Help)'],
  ['/blog/archive', {}, 'Home Blog*(Archive!) Admin(Help)'],
  ['/blog/7', { maxDepth: 0 }, 'Home Blog* Admin'],
  ['/blog/1', { minDepth: 1 }, 'Archive'],
  ['/blog/1', { minDepth: 1, renderInvisible: true }, 'Archive One!'],
  ['/admin', { isAllowed: (page) => !page.role }, 'Home Blog(Archive)'],
  ['/blog/archive', { tree: 'footer' }, 'Legal*(Old posts!)'],
  ['/blog', { tree: 'site' }, 'Blog!(Archive)'],
  ['/blog/7/edit', { tree: 'site' }, 'Blog*(Archive Edit!)'],
])('the menu at %s with %o', async (url, options, expected) => {
  expect(await menuAt(url, options)).toBe(expected);
});

test('an action adds pages for its own navigation, and its labels are not translated', async () => {
  const options = { action: (context) => addPage(context, { label: 'Blog' }), translate: (key) => key.toUpperCase() };
  expect(await trailAt('/blog/7', {}, options)).toBe('BLOG Blog');
  expect(await trailAt('/blog/7')).toBe('Blog');
  const underAdmin = { action: (context) => addPage(context, { label: 'Post' }, { parent: 'admin' }) };
  expect(await trailAt('/blog/7', {}, underAdmin)).toBe('Admin Post');
});

test('breadcrumbs take depth limits, and hide what is refused', async () => {
  expect([await trailAt('/blog/archive', { minDepth: 1 }), await trailAt('/blog/archive', { maxDepth: 0 })]).toEqual([
    'Archive',
    'Blog',
  ]);
  expect(await trailAt('/admin', { isAllowed: (page) => !page.role })).toBe('');
});

test('the markup is accessible, and breadcrumbs can add JSON-LD', async () => {
  const { text, tags } = await open(
    '/blog/archive',
    () => html`${menu({ tree: 'footer' })}${breadcrumbs({ jsonLd: true })}`,
  );
  const current = (label) => `<a href="/blog/archive" aria-current="page">${label}</a>`;
  expect(text.replace(/ +>/g, '>')).toBe(
    `<nav class="menu" aria-label="footer"><ul><li class="active"><span>Legal</span><ul><li class="active">${current('Old posts')}</li></ul></li></ul></nav>` +
      `<nav class="breadcrumbs" aria-label="Breadcrumb"><ol><li><a href="/blog">Blog</a></li><li><span aria-hidden="true">/</span>${current('Archive')}</li></ol></nav>`,
  );
  expect(JSON.parse(tags[0].content).itemListElement).toEqual([
    { '@type': 'ListItem', position: 1, name: 'Blog', item: 'https://example.com/blog' },
    { '@type': 'ListItem', position: 2, name: 'Archive', item: 'https://example.com/blog/archive' },
  ]);
});

test('an item template replaces each link', async () => {
  const { text } = await open('/', () =>
    menu({ maxDepth: 0, item: ({ label, href }) => html`<b>${label} ${href}</b>` }),
  );
  expect(text).toContain('<b>Blog /blog</b>');
});

const laminas = {
  routes: {
    album: { path: '/album[/:action[/:id]]', defaults: { ...defaults, action: 'index' } },
    user: { path: '/user/:name', defaults, children: { posts: { path: '/posts' } } },
  },
  config: {
    navigation: {
      default: [
        { label: 'Home', route: 'home', controller: 'Index', action: 'index' },
        {
          label: 'Album',
          route: 'album',
          pages: {
            add: { label: 'Add', route: 'album', action: 'add' },
            list: { label: 'List', route: 'album', action: 'index', params: { id: 2 } },
          },
        },
        { label: 'Users', uri: '#', pages: [{ route: 'user', visible: 0 }] },
        { label: 'Docs', uri: 'https://example.org/?a=1#old', query: { b: 2 }, fragment: 'new', pages: [] },
      ],
      user: [{ label: 'Posts', route: 'user/posts', use_route_match: true }],
      here: [{ label: 'Edit', action: 'edit' }],
      styled: [{ label: 'Home', uri: '/', id: 'home', class: 'a b', title: 'Start', target: '_blank' }],
    },
  },
};
const hrefs = (items) => items.flatMap(({ href, children }) => [href, hrefs(children)].filter(Boolean)).join(' ');

test.each([
  ['/', {}, 'Home! Album(Add List) Users Docs'],
  ['/album/index/2', {}, 'Home Album*(Add List!) Users Docs'],
  ['/user/ada', { renderInvisible: true }, 'Home Album(Add List) Users* Docs'],
  ['/', { template: hrefs }, '/ /album /album/add /album/index/2 # https://example.org/?a=1&amp;b=2#new'],
  ['/user/ada', { tree: 'user', template: hrefs }, '/user/ada/posts'],
  ['/album', { tree: 'here', template: hrefs }, '/album/edit'],
])('pages as Laminas spells them, at %s with %o', async (url, options, expected) => {
  expect(await menuAt(url, options, laminas)).toBe(expected);
});

test("a page's id, class, title and target go on its link", async () => {
  const view = () => [menu({ tree: 'styled' }), breadcrumbs({ tree: 'styled' })];
  const { text } = await open('/', view, { ...laminas, translate: (key) => key.toUpperCase() });
  for (const kind of ['menu', 'breadcrumbs'])
    expect(text).toContain(`id="${kind}-home" class="a b" title="START" target="_blank">HOME</a>`);
});

test('development names the Laminas options that have no effect, once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const pages = [
    { label: 'A', route: 'admin', resource: 'admin', active: true, rel: { next: '/b' }, rev: [], type: 'App\\Divider' },
    { label: 'B', controller: 'blog', type: 'Laminas\\Navigation\\Page\\Mvc' },
  ];
  const more = { config: { navigation: { default: pages } } };
  const named = () => warn.mock.calls.splice(0).map(([message]) => /"(\w+)"/.exec(message)[1]);
  await menuAt('/', { isAllowed: () => true }, more);
  expect(named()).toEqual(__DEV__ ? ['active', 'rel', 'type', 'controller'] : []);
  await menuAt('/', {}, more);
  expect(named()).toEqual(__DEV__ ? ['resource'] : []);
  warn.mockRestore();
});

const circular = { label: 'Again', children: [] };
circular.children.push(circular);

test.each([
  [{ other: [] }, 'unknown-tree'],
  [{ default: [{ route: 'blog' }] }, 'bad-page'],
  [{ default: [circular] }, 'bad-page'],
  [{ default: [{ label: 'x', url: 'javascript:alert(1)' }] }, 'script-url'],
  [{ default: [{ label: 'x', uri: 'javascript:alert(1)' }] }, 'script-url'],
  [{ default: [{ label: 'x', route: 'typo' }] }, 'unknown-route'],
])('a bad tree is refused: %#', async (navigation, code) => {
  expect((await open('/', menu, { config: { navigation } })).error.code).toBe(code);
});
