import fc from 'fast-check';
import { pairs } from 'lit-route-stack';
import { expect, it } from 'vitest';
import { fillUrl } from '../../browser/early-requests/url-template.js';
import { findPlace } from '../../server/chunks/chunk-table.js';
import { urlsAt } from './in-browser.js';
import { surveyApp } from './survey.js';
import { tableOf } from './table-script.js';

/** Gives a function from a path to the URLs that index.html would request. */
async function askerFor(routes, more) {
  const table = tableOf(await surveyApp({ routes, ...more }), () => ({ scripts: [], styles: [] }));
  return (path, host = 'localhost') => {
    const place = findPlace(table, host, path, '');
    const requests = place && table.requests[place.group];
    return requests ? urlsAt(fillUrl, requests, place.address).join(' ') : '';
  };
}

it('fills in parameters from the path, the host, defaults and redirects', async () => {
  const routes = {
    list: { path: '/list[/:page]', defaults: { page: 1 }, fetchEarly: ['/api/list?page=:page&in=:locale'] },
    tag: { path: '/tags[/:tag]', fetchEarly: ['/api/tags', 'api/tags/:tag\\:count#top'] },
    post: { path: '/posts/:id', constraints: { id: Number }, fetchEarly: ['https://api.example:8443/:id.json'] },
    old: { path: '/old/:id', redirect: 'post' },
    first: { path: '/first/:id', redirect: { route: 'post', params: { id: 1 } } },
    tenant: { path: '/home', host: ':name.example.com', fetchEarly: ['/api/:name'] },
    search: { path: '/search', children: { by: { path: pairs(), fetchEarly: ['/api/all', '/api/:locale'] } } },
    account: { path: '/account', fetchEarly: ['/api/me'], children: { keys: { path: '/keys', guard() {} } } },
  };
  const ask = await askerFor(routes, { defaultParams: { locale: 'en' } });
  const expected = {
    '/list': '/api/list?page=1&in=en',
    '/list/a&b/': '/api/list?page=a%26b&in=en',
    '/tags': '/api/tags',
    '/tags/x': '/api/tags api/tags/x:count',
    '/posts/007': 'https://api.example:8443/7.json',
    '/posts/x': '',
    '/old/8': 'https://api.example:8443/8.json',
    '/first/8': 'https://api.example:8443/1.json',
    '/search/locale/de': '/api/all',
    '/account': '/api/me',
    '/account/keys': '',
  };
  expect(Object.fromEntries(Object.keys(expected).map((path) => [path, ask(path)]))).toEqual(expected);
  expect(ask('/home', 'acme.example.com')).toBe('/api/acme');
});

it('keeps any value inside its own segment', async () => {
  const ask = await askerFor({ any: { path: '/x-:value', constraints: { value: /.*/ }, fetchEarly: ['/:value/end'] } });
  const piece = fc.constantFrom('.', '%2e', '/', '%2F', '%5C', '%3F', '%23', '%25', '%00', '%09', '@', ':', 'a');
  let started = 0;
  const property = fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
    const href = ask(`/x-${pieces.join('')}`);
    if (!href) return;
    started++;
    const url = new URL(href, 'https://example.com/');
    expect(url.href).toMatch(/^https:\/\/example\.com\/[^/?#]+\/end$/);
    expect(decodeURIComponent(url.pathname.split('/')[1])).toBe(decodeURIComponent(pieces.join('')));
  });
  fc.assert(property, { seed: 25, numRuns: 1000 });
  expect(started).toBeGreaterThan(400);
});

it.each([
  ['/api/:id', 'not a list'],
  [['/api/:postid'], 'Did you mean "postId"'],
  [['https://:postId.example.com/'], 'in the host'],
])('refuses %j', (fetchEarly, message) =>
  expect(askerFor({ post: { path: '/:postId', fetchEarly } })).rejects.toThrow(message),
);
