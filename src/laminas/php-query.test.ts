// test/laminas-php.test.ts compares both directions with PHP itself.
import { expect, it } from 'vitest';
import { TreeRouteStack } from '../routing/index.js';
import { phpQuery } from './index.js';

it('carries nested values through a built URL', () => {
  const query = phpQuery.stringify({ filter: { tag: ['a', 'b&c'], open: true }, no: null, n: 0 });
  const url = new TreeRouteStack({ a: { path: '/a' } }).assemble('a', {}, { query });
  expect(phpQuery.parse(new URL(url, 'https://example.com').searchParams)).toEqual({
    filter: { tag: ['a', 'b&c'], open: '1' },
    n: '0',
  });
});

it('touches no prototype, and makes no list out of a large index', () => {
  expect(phpQuery.parse('?__proto__[x]=1&a[__proto__][x]=1&constructor[prototype][x]=1&b[999999999]=1')).toEqual({
    constructor: { prototype: { x: '1' } },
    b: { 999999999: '1' },
  });
  expect({}.x).toBeUndefined();
});

it('reads 1,000 values and 64 levels, and answers more with a 400', () => {
  expect(phpQuery.parse('a[]=1&'.repeat(1000)).a).toHaveLength(1000);
  expect(phpQuery.parse(`a${'[]'.repeat(64)}=1`).a.flat(63)).toEqual(['1']);
  for (const query of ['a[]=1&'.repeat(1001), `a${'[]'.repeat(65)}=1`]) {
    expect(() => phpQuery.parse(query)).toThrow(expect.objectContaining({ code: 'php-query', status: 400 }));
  }
});

it('refuses to write what PHP would not read back', () => {
  const circle = {};
  circle.self = circle;
  for (const query of [circle, { a: Array(1001).fill(1) }, { a: { at: new Date() } }, { a: () => 1 }, 'a=1', null]) {
    expect(() => phpQuery.stringify(query)).toThrow('[php-query]');
  }
  expect(phpQuery.stringify({ a: Array(1000).fill(1) }).split('&')).toHaveLength(1000);
});
