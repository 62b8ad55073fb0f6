import { headLink, headScript, webLink } from 'lit-route-stack';
import { expect, it } from 'vitest';
import { serveActions } from './server-app.js';

async function headerOf(view, linkHeader, shell = '<route-outlet></route-outlet>') {
  const { ask, errors } = serveActions({ page: () => view }, { linkHeader, shell });
  const { status, headers } = await ask('/page/1');
  expect([status, errors]).toEqual([200, []]);
  return headers.link;
}
const sheet = (attributes) => () => headLink({ rel: 'stylesheet', href: '/a.css', ...attributes });
const script = (attributes) => () => headScript().appendFile('/a.js', attributes);

it.each([
  [{ rel: 'preload', href: '/assets/vendor.css', as: 'style' }, '</assets/vendor.css>; rel="preload"; as="style"'],
  [
    { rel: 'preload', href: 'a.woff2', as: 'font', type: 'font/woff2', crossorigin: true },
    '</page/a.woff2>; rel="preload"; as="font"; type="font/woff2"; crossorigin',
  ],
  [{ rel: 'modulepreload', href: '/a.js' }, '</a.js>; rel="modulepreload"'],
  [{ rel: 'prefetch', href: '/next' }, '</next>; rel="prefetch"'],
  [{ rel: 'prerender', href: '/next' }, '</next>; rel="prerender"'],
  [{ rel: 'dns-prefetch', href: '//cdn.example' }, '<http://cdn.example/>; rel="dns-prefetch"'],
  [{ rel: 'preconnect', href: 'https://cdn.example' }, '<https://cdn.example/>; rel="preconnect"'],
  [{ rel: 'canonical', href: '/a' }, undefined],
  [{ rel: 'preload', href: 'data:,a', as: 'image' }, undefined],
  [{ rel: 'prefetch', href: '/next', 'data-link-header': 'none' }, undefined],
])('the link %j gives %s', async (link, header) => expect(await headerOf(() => headLink(link))).toBe(header));

it.each(['preload', 'prefetch', 'prerender', 'preconnect', 'dns-prefetch'])('files go in as %s', async (mode) => {
  const as = (kind) => (/connect|dns/.test(mode) ? '' : `; as="${kind}"`);
  const both = () => [sheet()(), script()()];
  expect(await headerOf(both, { stylesheets: mode })).toBe(`</a.css>; rel="${mode}"${as('style')}`);
  expect(await headerOf(both, { scripts: mode })).toBe(`</a.js>; rel="${mode}"${as('script')}`);
});

it.each([
  ['no file unless asked', sheet(), {}, undefined],
  ['nopush', sheet(), { stylesheets: 'preload', nopush: true }, '</a.css>; rel="preload"; as="style"; nopush'],
  ['a module', script({ type: 'module' }), { scripts: 'preload' }, '</a.js>; rel="modulepreload"'],
  ['modulepreload', script(), { scripts: 'modulepreload' }, '</a.js>; rel="modulepreload"'],
  ['no inline script', () => headScript().appendScript('1'), { scripts: 'preload' }, undefined],
  ['an entry that opts in', sheet({ 'data-link-header': true }), {}, '</a.css>; rel="preload"; as="style"'],
  ['an entry that opts out', sheet({ 'data-link-header': 'none' }), { stylesheets: 'preload' }, undefined],
  [
    "an entry's own mode",
    script({ 'data-link-header': 'prefetch nopush' }),
    { scripts: 'preload' },
    '</a.js>; rel="prefetch"; as="script"; nopush',
  ],
  ['no header at all', () => headLink({ rel: 'prefetch', href: '/next' }), false, undefined],
])('%s', async (_, view, options, header) => expect(await headerOf(view, options)).toBe(header));

it("holds the shell's tags too, each once, also with render: false", async () => {
  const shell = '<link rel="stylesheet" href="/a.css"><route-outlet></route-outlet>';
  const linkHeader = { stylesheets: 'preload' };
  const header = '</a.css>; rel="preload"; as="style"';
  expect(await headerOf(sheet(), linkHeader, shell)).toBe(header);
  expect((await serveActions({}, { shell, linkHeader, render: false }).ask('/page')).headers.link).toBe(header);
});

it.each([
  'a\r\nSet-Cookie: a=1',
  'a>; rel="preload", <https://other.example/a.js',
  'a"; rel="stylesheet',
  'a\\',
  'a\0\x7f\u0085\u2028 ü🙂\ud800',
])('%j cannot break out', async (text) => {
  const link = { rel: 'preload', href: `/${text}?${text}#${text}`, as: text, media: text };
  const quoted = String.raw`"[ !#-[\]-~]*"`;
  expect(await headerOf(() => headLink(link))).toMatch(
    new RegExp(`^</[!#-;=?-~]+>; rel="preload"; as=${quoted}; media=${quoted}$`),
  );
});

it('stops at 2,048 bytes, between entries', async () => {
  const many = () => Array.from({ length: 500 }, (_, index) => headLink({ rel: 'prefetch', href: `/${index}` }));
  const header = await headerOf(many);
  expect(header).toMatch(/^<\/0>; rel="prefetch"(, <\/\d+>; rel="prefetch"){80,}$/);
  expect(header.length).toBeLessThanOrEqual(2048);
});

it('reports a misspelt mode, and still serves the page', async () => {
  const { ask, errors } = serveActions({ page: () => sheet({ 'data-link-header': 'prelaod' }) });
  expect((await ask('/page')).status).toBe(200);
  expect(errors).toMatchObject([{ code: 'bad-link-header', message: expect.stringContaining('prelaod') }]);
});

it('webLink makes entries, each once, and no tag', async () => {
  const view = () => [
    webLink()
      .preload('/a.css', { as: 'style' })
      .preload('/a.css', { as: 'style' })
      .preload('/a.woff2', { as: 'font', crossorigin: true, nopush: true })
      .modulePreload('/a.js')
      .prefetch('/a b\r\n>')
      .preconnect('https://api.example')
      .dnsPrefetch('//cdn.example')
      .prerender('/next'),
    headLink({ rel: 'prefetch', href: '/tag' }),
  ];
  const { headers, body } = await serveActions({ page: () => view }).ask('/page');
  expect(headers.link.split(', ')).toEqual([
    '</a.css>; rel="preload"; as="style"',
    '</a.woff2>; rel="preload"; as="font"; crossorigin; nopush',
    '</a.js>; rel="modulepreload"',
    '</a%20b%3E>; rel="prefetch"',
    '<https://api.example/>; rel="preconnect"',
    '<http://cdn.example/>; rel="dns-prefetch"',
    '</next>; rel="prerender"',
    '</tag>; rel="prefetch"',
  ]);
  expect(body.match(/<link[^>]*>/g)).toEqual([expect.stringContaining('/tag')]);
  expect(await headerOf(view, false)).toBeUndefined();
  expect(() => webLink().preload('')).toThrow('[incomplete-link]');
  expect(() => webLink().prefetch('javascript:x')).toThrow('[script-url]');
});
