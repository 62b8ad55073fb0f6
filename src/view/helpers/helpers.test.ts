import { html } from 'lit';
import { expect, test } from 'vitest';
import { openView } from '../../../test/test-app.js';
import { basePath, cdn, currentRoute, cycle, placeholder, serverUrl, translate, url } from '../../index.js';
import { scope } from '../scope.js';

async function valueIn(view, options) {
  let value;
  const { error } = await openView(() => ((value = view()), null), options);
  if (error) throw error;
  return value;
}

const routes = {
  blog: {
    path: '[/:locale]/blog',
    defaults: { controller: 'home', locale: 'en' },
    children: { list: { path: '/list[/page/:page][/sort/:sort]', defaults: { page: 1, sort: 'new' } } },
  },
};

test('url takes null for the current route, and reuses its parameters on request', async () => {
  const view = () => [
    url(null),
    url(null, { sort: 'old' }, { reuse: true }),
    url(null, { page: null }, { reuse: true, query: { q: 'a b' } }),
    url('blog', {}, { absolute: true }),
  ];
  expect(await valueIn(view, { routes, url: '/de/blog/list/page/2' })).toEqual([
    '/blog/list',
    '/de/blog/list/page/2/sort/old',
    '/de/blog/list?q=a+b',
    'https://example.com/blog',
  ]);
});

test('sticky parameters carry over unless they are given, and pick the translation', async () => {
  const options = { routes, url: '/de/blog', stickyParams: ['locale'], translate: (key, locale) => `${key}@${locale}` };
  const view = () => [url('blog/list'), url('blog', { locale: 'en' }), translate('Hello')];
  expect(await valueIn(view, options)).toEqual(['/de/blog/list', '/blog', 'Hello@de']);
});

test('currentRoute reads the route, in a view, before its page is visible', async () => {
  const view = () => {
    const route = currentRoute();
    const names = [route.getRoute(), route.getModule(), route.getController(), route.getAction()];
    const values = [route.getParam('page'), route.getParam('nope', 'fallback'), route.getQuery().get('q')];
    return [names, values, [route.is('blog/list'), route.is('blog'), route.isWithin('blog'), route.isWithin('blo')]];
  };
  expect(await valueIn(view, { routes, url: '/blog/list/page/2?q=x' })).toEqual([
    ['blog/list', undefined, 'home', 'index'],
    ['2', 'fallback', 'x'],
    [true, false, true, false],
  ]);
});

test('with no app, url says so and currentRoute is empty', () => {
  scope.findKernel = () => undefined;
  expect(() => url('blog')).toThrow('[no-app]');
  expect(currentRoute().getRoute()).toBeUndefined();
});

test('basePath and serverUrl never leave their host', async () => {
  const view = () => [basePath(), basePath('css/a.css'), serverUrl(), serverUrl(true), serverUrl('/a')];
  expect(await valueIn(view, { baseUrl: '/shop', url: '/shop/?x=1' })).toEqual([
    '/shop',
    '/shop/css/a.css',
    'https://example.com',
    'https://example.com/shop/?x=1',
    'https://example.com/a',
  ]);
  const hostile = () => [
    basePath('//other.test'),
    basePath('\t/\\other.test'),
    basePath('javascript:x'),
    serverUrl('@other.test'),
  ];
  expect(await valueIn(hostile)).toEqual([
    '/other.test',
    '/other.test',
    '/javascript:x',
    'https://example.com/@other.test',
  ]);
});

test('cdn picks a host by extension, then the default, then the base path', async () => {
  const view = () => [cdn('/a.PNG?v=1.2'), cdn('b.css'), cdn('c.constructor')];
  const images = { png: 'https://img.example.com/' };
  expect(await valueIn(view, { config: { cdn: { ...images, default: '//static.example.com' } } })).toEqual([
    'https://img.example.com/a.PNG?v=1.2',
    '//static.example.com/b.css',
    '//static.example.com/c.constructor',
  ]);
  expect((await valueIn(view, { config: { cdn: images } }))[1]).toBe('/b.css');
  expect((await valueIn(view, { config: { cdn: 'https://all.example.com' } }))[1]).toBe(
    'https://all.example.com/b.css',
  );
  await expect(valueIn(view, { config: { cdn: { png: 'javascript:x' } } })).rejects.toThrow('[bad-cdn-host]');
});

test('cdn takes bare hosts, and keys that list extensions', async () => {
  const hosts = { png: 'one.example.com', 'JPG | png|gif': 'img.example.com:8080/v2/', default: 'localhost:3000' };
  const view = () => ['a.png', 'a.jpg', 'a.GIF', 'a.pn', 'a'].map(cdn);
  expect(await valueIn(view, { config: { cdn: hosts } })).toEqual([
    '//one.example.com/a.png',
    '//img.example.com:8080/v2/a.jpg',
    '//img.example.com:8080/v2/a.GIF',
    '//localhost:3000/a.pn',
    '//localhost:3000/a',
  ]);
  for (const host of ['static', './files', 'a.example.com@b.example.com', 'ftp://example.com'])
    await expect(valueIn(view, { config: { cdn: host } })).rejects.toThrow('[bad-cdn-host]');
});

test('cycle keeps assigned values by name, for one page', async () => {
  const view = () =>
    html`${cycle().assign(['a', 'b'])}${cycle().assign([1, 2, 3], 'n')}${[0, 1, 2].map(
      () => `${cycle().next()}${cycle().setName('n').next()}`,
    )}${cycle().assign([1, 2, 3], 'n').prev()}${cycle(['x', 'y'], 'm').next()}${cycle().setName('m').next()}`;
  expect((await openView(view)).text).toBe('a1b2a33xy');
  await expect(valueIn(() => cycle().setName('n').next())).rejects.toThrow('The cycle "n" has no values');
  const held = () => {
    const [first, second] = [cycle(['a', 'b']), cycle([1, 2])];
    first.assign(['x'], 'other');
    return [first.getName(), first.next(), first.setName().next(), second.next(), first.next()];
  };
  expect(await valueIn(held)).toEqual(['other', 'x', 'a', 1, 'b']);
  expect(() => cycle().assign([])).toThrow('[empty-cycle]');
});

test('cycle steps both ways, by name, and starts anew on the next render', async () => {
  const abc = (name) => cycle(['a', 'b', 'c'], name);
  const view = () =>
    [abc().next(), abc().next(), abc('other').prev(), abc().next(), abc().next(), abc().prev(), abc().current()].join(
      '',
    );
  expect(await valueIn(view)).toBe('abccacc');
  expect([abc().next(), abc().next(), abc().rewind().next(), await 0, abc().next()]).toEqual(['a', 'b', 'a', 0, 'a']);
  expect(() => cycle([])).toThrow('[empty-cycle]');
});

test("a placeholder's set in a layout is a default", async () => {
  const layouts = [(content) => html`${placeholder('side').set('default')}[${placeholder('side')}]${content}`];
  expect((await openView(() => '', { layouts })).text).toBe('[default]');
  expect((await openView(() => placeholder('side').append('old').set('a').prepend('<b>'), { layouts })).text).toBe(
    '[&lt;b&gt;a]',
  );
});
