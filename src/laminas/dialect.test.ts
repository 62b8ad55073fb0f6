import { describe, expect, it, vi } from 'vitest';
import { TreeRouteStack } from '../routing/index.js';
import { fromLaminas } from './index.js';

const segment = (route, defaults = {}, rest?) => ({ type: 'Segment', options: { route, defaults }, ...rest });
const regex = (regex, spec) => ({ type: 'Regex', options: { regex, spec } });
const build = (route, params?, options?) =>
  new TreeRouteStack(fromLaminas({ route })).assemble('route', params, options);

describe('a query or a fragment in a pattern', () => {
  it.each([
    ['/find[?term=:term]', {}, '/find'],
    ['/find[?term=:term]', { term: 'a b' }, '/find?term=a%20b'],
    ['/find[?term=:term]', { term: 'a&b=c+#?/../' }, '/find?term=a%26b=c%2B%23%3F%2F..%2F'],
    ['/find[?a=:a[&b=:b]]', { a: 1, b: '&' }, '/find?a=1&b=%26'],
    ['/find[?a=:a][&b=:b]', { a: 1, b: '&' }, '/find?a=1&b=%26'],
    ['/cart[#line-:line]', { line: 3 }, '/cart#line-3'],
    ['/album/:id[#pid=:photo]', { id: 7, photo: 7 }, '/album/7#pid=7'],
    ['/:id[#:at]', { id: 'a?b#c', at: 'd#e' }, '/a%3Fb%23c#d%23e'],
    ['/why%3F%23%2F[?q=:q]', { q: 1 }, '/why%3F%23%2F?q=1'],
  ])('%s with %o gives %s', (pattern, params, url) => expect(build(segment(pattern), params)).toBe(url));

  it('is written from the spec of a Regex too', () => {
    expect(build(regex('/p/(?<id>\\d+)', '/p/%id%?tab=%tab%#top'), { id: 7, tab: 'a&b' })).toBe('/p/7?tab=a%26b#top');
  });

  it.each([
    [{ query: { page: 2 } }, '/find?q=a&page=2#b'],
    [{ fragment: 'c' }, '/find?q=a#c'],
    [{}, '/find?q=a#b'],
  ])('is joined with %o', (options, url) => {
    expect(build(segment('/find[?q=:q][#:at]'), { q: 'a', at: 'b' }, options)).toBe(url);
  });

  it('plays no part in matching, and hides no dot segment', () => {
    const stack = new TreeRouteStack(fromLaminas({ find: segment('/:in[?q=:q]') }));
    expect(stack.match('/books?q=a').params).toEqual({ in: 'books' });
    expect(() => stack.assemble('find', { in: '..', q: 'a' })).toThrow('[unsafe-url]');
  });
});

it('writes booleans as PHP does, whether given or default', () => {
  expect(build(segment('/a/:on[/:off]'), { on: true, off: false })).toBe('/a/1');
  expect(build(segment('/a[/:on]', { on: true }), { on: true })).toBe('/a');
  expect(build(regex('/a/(?<on>\\d)', '/a/%on%'), { on: true })).toBe('/a/1');
  expect(build({ type: 'Wildcard' }, { on: true, off: false })).toBe('/on/1');
  const parent = segment('/a[/on/:on][/off/:off]', { on: true, off: false }, { child_routes: { b: segment('/b') } });
  expect(new TreeRouteStack(fromLaminas({ parent })).assemble('parent/b')).toBe('/a/on/1/b');
});

it('keeps the optional part around a [/]', () => {
  expect(build(segment('/list[/:page[/]]', { page: 1 }))).toBe('/list/1/');
});

it("leaves out a parent's default only where it would lead to another route", () => {
  const child_routes = { feed: segment('/feed'), deep: segment('/by/day') };
  const stack = new TreeRouteStack(
    fromLaminas({ blog: segment('/blog[/:page]', { page: 1 }, { child_routes }), post: segment('/blog/:id/feed') }),
  );
  expect([stack.assemble('blog/feed'), stack.assemble('blog/deep')]).toEqual(['/blog/feed', '/blog/1/by/day']);
});

it('holds for a converted parent of a route of our own, and for a converted route that was copied and changed', () => {
  const { site } = fromLaminas({ site: segment('/site[/:on]', { on: false }) });
  const stack = new TreeRouteStack({ site: { ...site, defaults: { on: true } }, 'site/a': { path: '/a/:flag' } });
  expect(stack.assemble('site/a', { flag: true })).toBe('/site/1/a/true');
});

it('says once, in development, what force_canonical is called here', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const stack = new TreeRouteStack(fromLaminas({ a: segment('/a') }));
  for (const each of [1, 2]) stack.assemble('a', {}, { force_canonical: each });
  expect(warn.mock.calls).toEqual(__DEV__ ? [[expect.stringContaining('{ absolute: true }')]] : []);
});
