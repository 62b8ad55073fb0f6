import { describe, expect, it } from 'vitest';
import { definePath, pairs, regex, TreeRouteStack } from '../index.js';

describe('regex', () => {
  const stack = new TreeRouteStack({
    post: {
      path: regex(/^\/blog\/(?<id>\d+)(\.(?<format>html|json))?$/, '/blog/%id%.%format%'),
      defaults: { format: 'html' },
    },
    file: {
      path: regex('/über/(?<file>.+)', '/über/%file%'),
      mayTerminate: false,
      children: { raw: { path: '/raw' } },
    },
    tag: { path: regex('/tag/(?<tag>[^/]+)', '/tag/%tag%') },
  });

  it('captures named groups over the defaults', () => {
    expect(stack.match('/blog/7').params).toEqual({ id: '7', format: 'html' });
    expect(stack.match('/blog/7.xml')).toBeNull();
  });

  it('gives back what a child needs', () => {
    expect(stack.match('/%C3%BCber/a/raw/raw').params).toEqual({ file: 'a/raw' });
  });

  it('builds from its spec, keeping slashes where they read back', () => {
    expect(stack.assemble('post', { id: 7 })).toBe('/blog/7.html');
    expect(stack.assemble('file/raw', { file: 'a/b c' })).toBe('/%C3%BCber/a/b%20c/raw');
    expect(stack.assemble('tag', { tag: 'a/b' })).toBe('/tag/a%2Fb');
    expect(stack.match('/tag/a%2Fb').params).toEqual({ tag: 'a/b' });
  });

  it('refuses missing and unfit values', () => {
    expect(() => stack.assemble('post', { id: null })).toThrow('Route "post" needs the parameter "id"');
    expect(() => stack.assemble('post', { id: 'x' })).toThrow('Route "post" refuses "/blog/x.html"');
  });
});

describe('pairs', () => {
  const defaults = { controller: 'article', limit: 10, theme: 'dark' };
  const stack = new TreeRouteStack(
    { article: { path: '/article/:id', defaults, mayTerminate: false, children: { find: { path: pairs() } } } },
    { defaultParams: { locale: 'en' } },
  );
  const base = { ...defaults, locale: 'en', id: '1' };

  it('reads names and values, and drops a name that has none', () => {
    expect(stack.match('/article/1/a%2Fb/c%20d/limit/5/odd').params).toEqual({ ...base, 'a/b': 'c d', limit: '5' });
    expect(stack.match('/article/1/a/')).toBeNull();
  });

  it("never sets what chooses the code, a prototype, or a pattern's parameter", () => {
    const { params } = stack.match('/article/1/controller/x/action/x/module/x/__NAMESPACE__/x/__proto__/x/id/2');
    expect(params).toStrictEqual(base);
  });

  it('writes only what the rest of the route does not say', () => {
    const url = '/article/1/limit/5/author/a%2Fb';
    expect(stack.assemble('article/find', { ...stack.match(url).params, action: 'x', none: null })).toBe(url);
  });

  it('takes other separators', () => {
    const matrix = new TreeRouteStack({
      map: { path: '/map', children: { at: { path: pairs({ before: ';', between: '=' }) } } },
    });
    expect(matrix.match('/map;x=1;y=a=b').params).toEqual({ x: '1', y: 'a=b' });
    expect(matrix.assemble('map/at', { x: 1, y: 2 })).toBe('/map;x=1;y=2');
    expect(() => matrix.assemble('map/at', { x: 'a;b' })).toThrow('refuses "a;b" for "x"');
  });
});

it('takes a kind of path of your own, with values of any type', () => {
  const day = definePath({
    paramNames: ['day'],
    match: (text) => (/^\/\d{4}-\d\d-\d\d$/.test(text) ? { day: new Date(text.slice(1)) } : null),
    build: ({ day }) => `/${day.toISOString().slice(0, 10)}`,
  });
  const stack = new TreeRouteStack({ diary: { path: day, children: { edit: { path: '/edit' } } } });
  expect(stack.match('/2024-02-29/edit').params).toEqual({ day: new Date('2024-02-29') });
  expect(stack.assemble('diary/edit', { day: new Date(0) })).toBe('/1970-01-01/edit');
});
