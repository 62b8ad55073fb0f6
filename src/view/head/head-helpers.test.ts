import { html } from 'lit';
import { describe, expect, test } from 'vitest';
import { openView } from '../../../test/test-app.js';
import { bodyAttributes, headLink, headMeta, headScript, headStyle, headTitle, hreflang } from '../../index.js';

const layoutWith = (helpers) => (content) => html`${helpers()}${content}`;
const titleOf = async (...args) => (await openView(...args)).title;
const tagsOf = async (...args) => (await openView(...args)).tags;

describe('headTitle', () => {
  test("a view's segment comes before its layout's", async () => {
    const layouts = [layoutWith(() => headTitle('Music').setSeparator(' - '))];
    expect(await titleOf(() => headTitle('My albums'), { layouts })).toBe('My albums - Music');
  });

  test("a view prepends to the app's", async () => {
    const onBootstrap = (app) => app.headTitle('My Site').setSeparator(' :: ');
    expect(await titleOf(() => headTitle().prepend('Some Page'), { onBootstrap })).toBe('Some Page :: My Site');
  });

  test('entries apply in the order app, action, view, inner layout, outer layout', async () => {
    const options = {
      onBootstrap: (app) => app.headTitle('1'),
      action: (context) => context.headTitle('2'),
      layouts: [layoutWith(() => headTitle('5')), layoutWith(() => headTitle('4'))],
    };
    expect(await titleOf(() => headTitle('3'), options)).toBe('12345');
  });

  test("SET replaces earlier segments, but a layout's is only a default", async () => {
    const options = {
      onBootstrap: (app) => app.headTitle('App'),
      layouts: [layoutWith(() => headTitle('Layout', 'SET'))],
    };
    expect(await titleOf(() => headTitle('View', 'SET'), options)).toBe('View');
    expect(await titleOf(() => '', options)).toBe('Layout');
  });

  test('the default order, prefix, postfix and getters', async () => {
    const onBootstrap = (app) =>
      app.headTitle('Site').setDefaultAttachOrder('PREPEND').setPrefix('[').setPostfix(']').setSeparator('|');
    const view = () => {
      const title = headTitle('Page').append('End').append('');
      return [
        title.getPrefix(),
        title.getSeparator(),
        title.getPostfix(),
        title.getDefaultAttachOrder(),
        headTitle().renderTitle(),
      ].join(' ');
    };
    expect(await openView(view, { onBootstrap })).toMatchObject({
      title: '[Page|Site|End]',
      text: '[ | ] PREPEND [Page|Site|End]',
    });
    expect(await titleOf(() => headTitle().setPrefix('['))).toBeUndefined();
  });

  test('segments are translated, unless that is turned off', async () => {
    const options = {
      defaultParams: { locale: 'de' },
      translate: (key, locale) => (key === 'Home' ? `Start-${locale}` : undefined),
    };
    expect(await titleOf(() => headTitle('Home').append('!'), options)).toBe('Start-de!');
    expect(await titleOf(() => headTitle('Home').setTranslatorEnabled(false), options)).toBe('Home');
  });
});

describe('headMeta', () => {
  test('set replaces its key, identical tags appear once, and repeatable ones repeat', async () => {
    const view = () =>
      headMeta()
        .appendName('keywords', 'old')
        .setName('keywords', 'new', { LANG: 'en' })
        .appendProperty('og:image', '/b.png')
        .prependProperty('og:image', '/a.png')
        .append({ content: '/b.png', PROPERTY: 'og:image' })
        .setHttpEquiv('content-language', 'en')
        .appendItemprop('rating', 0)
        .setCharset('latin1')
        .setCharset('utf-8');
    expect(await tagsOf(view)).toEqual([
      { property: 'og:image', content: '/a.png' },
      { name: 'keywords', content: 'new', lang: 'en' },
      { property: 'og:image', content: '/b.png' },
      { 'http-equiv': 'content-language', content: 'en' },
      { itemprop: 'rating', content: '0' },
      { charset: 'utf-8' },
    ]);
  });

  test("a layout's set beats the app's and an outer layout's, but never the page's", async () => {
    const describing = (content) => () => headMeta().setName('description', content);
    const options = {
      onBootstrap: (app) => app.headMeta().setName('description', 'app'),
      layouts: [layoutWith(describing('outer')), layoutWith(describing('inner'))],
    };
    expect(await tagsOf(() => '', options)).toMatchObject([{ content: 'inner' }]);
    expect(await tagsOf(describing('page'), options)).toMatchObject([{ content: 'page' }]);
  });
});

describe('headLink', () => {
  const hrefsOf = async (...args) => (await tagsOf(...args)).map(({ href }) => href);

  test('stylesheets take media, a condition and extras', async () => {
    const view = () =>
      headLink()
        .appendStylesheet('/a.css')
        .appendStylesheet('/a.css', 'print')
        .appendStylesheet('/ie.css', 'screen', 'lt IE 9')
        .prependStylesheet('/b.css', 'print', '!IE', { id: 'b', disabled: false });
    expect(await tagsOf(view)).toEqual([
      { rel: 'stylesheet', href: '/b.css', media: 'print', id: 'b' },
      { rel: 'stylesheet', href: '/a.css', media: 'screen' },
    ]);
  });

  test.each([true, false, null, '', 1])('the condition %j is none for Internet Explorer', async (condition) => {
    const view = () => headLink().prependStylesheet('/a.css', 'screen', condition, { id: 'x' });
    expect(await tagsOf(view)).toEqual([{ rel: 'stylesheet', href: '/a.css', media: 'screen', id: 'x' }]);
  });

  test('a prepended link comes before the stylesheets, and an appended one after them', async () => {
    const view = () =>
      headLink()
        .appendStylesheet('/a.css')
        .append({ rel: 'next', href: '/2' })
        .headLink({ rel: 'icon', href: '/i.ico' }, 'PREPEND');
    const layouts = [layoutWith(() => headLink().prepend({ rel: 'preconnect', href: '//cdn.example' }))];
    expect(await hrefsOf(view, { layouts })).toEqual(['//cdn.example', '/i.ico', '/a.css', '/2']);
  });

  test('set replaces links of one rel, and offsetSet fills a slot', async () => {
    const view = () =>
      headLink({ rel: 'icon', href: '/i' })
        .appendAlternate('/old', 't', 'x')
        .setAlternate('/rss', 't', 'x')
        .offsetSetAlternate(9, '/atom', 't', 'x');
    expect(await hrefsOf(view)).toEqual(['/i', '/rss', '/atom']);
    expect(
      await hrefsOf(() => headLink().appendStylesheet('/a').appendStylesheet('/b').offsetSetStylesheet(0, '/c')),
    ).toEqual(['/c', '/b']);
  });

  test('there is one canonical link, and one alternate for each hreflang', async () => {
    const links = (from) => () =>
      headLink({ rel: 'canonical', href: `/${from}` })
        .append({ rel: 'alternate', hreflang: 'de', href: `/de/${from}` })
        .append({ rel: 'alternate', hreflang: from, href: '/x' });
    expect(await hrefsOf(links('en'), { layouts: [layoutWith(links('fr'))] })).toEqual(['/en', '/de/en', '/x', '/x']);
  });

  test('hreflang links each locale, and nothing on an error page', async () => {
    const options = {
      routes: { post: { path: '[/:locale]/post/:id', defaults: { controller: 'home', locale: 'en' } } },
      layouts: [layoutWith(() => hreflang(['en', 'de']))],
    };
    expect(
      (await tagsOf(() => '', { ...options, url: '/de/post/7' })).map((tag) => `${tag.hreflang} ${tag.href}`),
    ).toEqual([
      'en https://example.com/post/7',
      'de https://example.com/de/post/7',
      'x-default https://example.com/post/7',
    ]);
    expect(await tagsOf(() => '', { ...options, url: '/nope' })).toMatchObject([{ name: 'robots' }]);
  });
});

test('scripts and styles cannot end their own tag', async () => {
  const text = '</script></STYLE><!--';
  const [data, style] = await tagsOf(() => [headScript().appendJsonLd({ text }), headStyle(`/* ${text} */`)]);
  expect(JSON.parse(data.content)).toEqual({ text });
  expect(data.content).not.toMatch(/<\/script|<!--/i);
  expect(style.content).not.toMatch(/<\/style/i);
});

test.each([
  [() => headMeta().setName('a', 'b', { OnLoad: 'x' }), 'unsafe-attribute'],
  [() => headMeta().append({ 'a"><img': 'x' }), 'unsafe-attribute'],
  [() => headLink().appendStylesheet('/a', 'all', null, { onerror: 'x' }), 'unsafe-attribute'],
  [() => headStyle('a{}', 'APPEND', { onload: 'x' }), 'unsafe-attribute'],
  [() => bodyAttributes({ onclick: 'x' }), 'unsafe-attribute'],
  [() => headLink({ rel: 'icon', HREF: ' Java\nScript:x' }), 'script-url'],
  [() => headScript().appendFile('javascript:x'), 'script-url'],
  [() => headMeta().setHttpEquiv('Refresh', "0; url='java\tscript:x'"), 'script-url'],
  [() => headLink({ href: '/a' }), 'incomplete-link'],
  [() => headTitle('a', 'before'), 'bad-placement'],
  [() => headLink().offsetSetStylesheet(1e9, '/a'), 'bad-placement'],
])('bad input is refused: %#', (call, code) => {
  expect(call).toThrow(`[${code}]`);
});

test("a helper's own name chains", async () => {
  const { title, tags } = await openView(() => [
    headTitle('b').setSeparator('/').headTitle('c').headTitle('a', 'PREPEND').headTitle(),
    headLink({ rel: 'next', href: '/2' }).headLink({ rel: 'icon', href: '/i.svg' }, 'PREPEND').headLink(),
    headStyle('b{}').headStyle('a{}', 'PREPEND', { media: 'print' }).headStyle('').appendStyle('c{}'),
  ]);
  expect([title, ...tags.map(({ href, content }) => href ?? content)]).toEqual([
    'a/b/c',
    '/i.svg',
    '/2',
    'a{}',
    'b{}',
    'c{}',
  ]);
});
