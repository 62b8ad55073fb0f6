import { expect, test } from 'vitest';
import { openView } from '../../../test/test-app.js';
import { paginationControl, pairs } from '../../index.js';

const defaults = { controller: 'home' };
const routes = {
  list: { path: '/list/:tag[/page/:page]', constraints: { page: Number }, defaults: { ...defaults, page: 1 } },
  wiki: { path: '/wiki/:page', defaults },
  any: { path: '/any', defaults, children: { rest: { path: pairs() } } },
};
const open = (url, options, more) => openView(() => paginationControl(options), { routes, url, ...more });

async function stateAt(url, options) {
  let state;
  const template = (given) => ((state = { ...given, hrefs: [1, 2].map(given.href) }), '');
  const { error } = await open(url, { pageCount: 20, template, ...options });
  if (error) throw error;
  return state;
}

test.each([
  [1, 5, [1, 5]],
  [3, 5, [1, 5]],
  [4, 5, [2, 6]],
  [19, 5, [16, 20]],
  [6, undefined, [2, 11]],
  [7, 1, [7, 7]],
  [7, 50, [1, 20]],
])('page %i of 20, with a range of %s, shows %j', async (current, pageRange, ends) => {
  const { pagesInRange } = await stateAt('/', { current, pageRange });
  expect([pagesInRange[0], pagesInRange.at(-1)]).toEqual(ends);
});

test.each([
  ['/?a=1&page=3&a=2&b=x%26y', {}, 3, ['/?a=1&a=2&b=x%26y', '/?a=1&page=2&a=2&b=x%26y']],
  ['/?page=99#end', {}, 20, ['/', '/?page=2']],
  ['/?page=x', {}, 1, ['/', '/?page=2']],
  ['/?page=-4', {}, 1, ['/', '/?page=2']],
  ['/list/lit/page/4?q=a', {}, 4, ['/list/lit?q=a', '/list/lit/page/2?q=a']],
  ['/wiki/help?page=5', { queryKey: 'page' }, 5, ['/wiki/help', '/wiki/help?page=2']],
  ['/any/sort/up/p/3', { param: 'p' }, 3, ['/any/sort/up/p/1', '/any/sort/up/p/2']],
  ['/any/sort/up', {}, 1, ['/any/sort/up', '/any/sort/up?page=2']],
])('at %s with %j', async (url, options, current, hrefs) => {
  expect(await stateAt(url, options)).toMatchObject({ current, hrefs });
});

test('the markup names each link, and reaches both ends', async () => {
  const translate = (key) => (key === 'Page' ? 'Seite' : undefined);
  const { text } = await open('/', { pageCount: 9, pageRange: 2 }, { translate });
  const link = (page, href, more = '') =>
    `<li><a href="${href}" aria-label="Seite ${page}"${more} data-scroll="top">${page}</a></li>`;
  expect(text.replace(/ +/g, ' ')).toBe(
    '<nav class="pagination" aria-label="Pagination"><ul>' +
      '<li class="prev"><a role="link" aria-disabled="true" data-scroll="top">Previous page</a></li>' +
      `${link(1, '/', ' aria-current="page"')}${link(2, '/?page=2')}<li class="gap" aria-hidden="true">…</li>${link(9, '/?page=9')}` +
      '<li class="next"><a href="/?page=2" rel="next" data-scroll="top">Next page</a></li></ul></nav>',
  );
  expect([(await open('/', { pageCount: 1 })).text, (await open('/', { pageCount: 0 })).text]).toEqual(['', '']);
});

test.each([
  undefined,
  { pageCount: 2.5 },
  { pageCount: Infinity },
  { pageCount: 3, pageRange: 0 },
  { pageCount: 3, pageRange: 1001 },
  { pageCount: 3, param: 'page' },
  { pageCount: 3, param: 'page', queryKey: 'page' },
])('%o is refused', async (options) => expect((await open('/', options)).error.code).toBe('bad-pagination'));
