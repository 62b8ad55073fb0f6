import { expect, it } from 'vitest';
import { sitemapOf } from './sitemap.js';

it('writes URLs as RFC 3986 allows', () => {
  const href = 'https://example.com/a|b/[c]';
  expect(sitemapOf([{ href, alternates: [{ hreflang: 'de', href }] }]).match(/https:[^"<]*/g)).toEqual(
    Array(2).fill('https://example.com/a%7Cb/%5Bc%5D'),
  );
});
