import { expect, it } from 'vitest';
import { TreeRouteStack } from '../routing/index.js';
import { explain } from './explain.js';

const stack = new TreeRouteStack(
  {
    post: { path: '/blog/:postId', constraints: { postId: /\d{4}/ } },
    user: { path: '/users/:name', children: { edit: { path: '/edit' } } },
    me: { path: '/users/me' },
    report: { path: '/report/:year/:kind', constraints: { year: Number, kind: ['week', 'month'] } },
    send: { path: '/send', method: ['post', 'put'] },
    note: { path: '/note', actions: { POST: 'save', DELETE: 'remove' } },
    pay: { path: '/pay', scheme: 'https' },
    tenant: { path: '/tenant', host: ':name.example.com', constraints: { name: '[a-z]+' } },
    api: { path: '/api', mayTerminate: false },
  },
  { origin: 'http://localhost' },
);

it.each([
  ['/blog/32', '`post`: `postId` is `32`, which fails `\\d{4}`'],
  [
    '/report/x/day',
    '`report`: `year` is `x`, which is not a whole number from 0 to 2^53 - 1; `kind` is `day`, which is not one of `week`, `month`',
  ],
  ['/send', '`send`: the method is `GET`, not `POST` or `PUT`'],
  ['/pay', '`pay`: the scheme is `http`, not `https`'],
  ['/tenant', '`tenant`: the host is `localhost`, not `:name.example.com`'],
  ['https://a1.example.com/tenant', '`tenant`: `name` is `a1`, which fails `[a-z]+`'],
  ['/api', '`api`: only its children match (`mayTerminate` is false)'],
  ['/blog/2024/', '`post`: it would match without the trailing slash'],
  ['/Blog/2024', '`post`: the path differs in upper and lower case'],
  ['/blog/2024/x', '`post`: it matches `/blog/2024`, but not the `/x` after that'],
  ['/users/ada/edti', '`user/edit`: after `/users/ada` it expects `/edit`, but finds `/edti`'],
  ['/blgo/2024', '`post`: it expects `/blog/`, but finds `/blgo/2024`'],
  ['/report/2024', '`report`: after `/report/2024` it expects `/`, but the path ends'],
])('says why %s has no route', (url, line) => {
  expect(String(explain(stack, url))).toBe(`No route matches \`${url}\`.\n${line}`);
});

it('names the winner and the routes that it beat', () => {
  expect(explain(stack, '/users/me')).toMatchObject({
    match: { name: 'me' },
    summary: '`/users/me` matches `me`.',
    refusals: [{ route: 'user', reason: 'it matches too, but `me` is tried first' }],
  });
  expect(explain(stack, '/send', { method: 'PUT' }).match.name).toBe('send');
});

it('says which methods the actions of a route take', () => {
  expect(explain(stack, '/note', { method: 'put' }).refusals).toEqual([
    { route: 'note', reason: 'the method is `PUT`, and with its `actions` it takes only `GET` or `POST` or `DELETE`' },
  ]);
});

it('says when no route is near, or none is tried', () => {
  expect(String(explain(stack, '/zzzzzzzz'))).toBe('No route matches `/zzzzzzzz`, and none comes near.');
  expect(explain(stack, '/a'.repeat(5000)).summary).toContain('longer than 8192');
  expect(explain(new TreeRouteStack({}, { baseUrl: '/shop' }), '/a').summary).toContain('outside the base `/shop`');
});

it('never asks for a translation into a locale that the route refuses', () => {
  const words = { de: { about: 'info' } };
  const translated = new TreeRouteStack(
    { about: { path: '/:locale/{about}', constraints: { locale: ['de'] } } },
    { translate: (key, locale) => words[locale][key] },
  );
  expect(explain(translated, '/fr/about').refusals[0].reason).toBe('`locale` is `fr`, which is not one of `de`');
  expect(explain(translated, '/de/about').refusals[0].reason).toContain('expects the translation of `about`');
});
