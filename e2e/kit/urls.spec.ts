import { expect, listen, test } from './support/site';

const withRedirects = () =>
  boot({
    routes: { old: { path: '/old/:id', redirect: 'a' } },
    pages: {
      ping: ({ redirect }) => redirect('/pong'),
      pong: ({ redirect }) => redirect('/ping'),
      out: ({ redirect, query }) => redirect(query.get('to'), { external: query.has('external') }),
    },
  });

test('a redirect leaves no entry behind, and a circle ends in the error view', async ({ page, site }) => {
  await site.open('/out?to=/b', withRedirects);
  await site.isAt('/b', 'b');
  const entries = await page.evaluate(() => history.length);
  expect(await site.go('/old/7?x=1#part')).toBe('done');
  await site.isAt('/a/7?x=1#part', 'a');
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);

  expect(await site.go('/ping')).toBe('failed');
  await expect(page.locator('h1')).toHaveText('Something went wrong');
  expect((await site.log()).filter((name) => /p[io]ng/.test(name))).toHaveLength(21);
  expect(await site.takeErrors()).toEqual([expect.stringContaining('[too-many-hops]')]);
});

test('a target outside the app is refused, unless the call opts in', async ({ page, site }) => {
  const other = await listen((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>other</h1>'),
  );
  const host = new URL(other.origin).host;
  await site.open('/a', withRedirects);
  const unsafe = [
    `//${host}`,
    `/\\${host}`,
    `/\t/${host}`,
    other.origin,
    'javascript:log.push(1)',
    `blob:${site.origin}/x`,
    'http://',
  ];

  for (const target of unsafe) {
    await expect(site.go(target)).rejects.toThrow('[outside-app]');
    expect(await site.go(`/out?to=${encodeURIComponent(target)}`)).toBe('failed');
    expect(await site.takeErrors()).toEqual([expect.stringContaining('[outside-app]')]);
  }
  await expect(site.go('javascript:log.push(1)', { external: true })).rejects.toThrow('[outside-app]');
  expect(await site.log()).not.toContain(1);

  await page.evaluate((url) => void app.navigate(url, { external: true }), `${other.origin}/one`);
  await expect(page).toHaveURL(`${other.origin}/one`);
  await site.open('/a', withRedirects);
  await page.evaluate((url) => void app.navigate(`/out?external&to=${url}`), `${other.origin}/two`);
  await expect(page).toHaveURL(`${other.origin}/two`);
  other.close();
});

test('a link to the current URL replaces its entry', async ({ page, site }) => {
  await site.open('/a');
  const entries = await page.evaluate(() => history.length);
  await page.getByText('to a').click();
  await expect.poll(site.log).toEqual(['a', 'a']);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('stray slashes are replaced, with query and fragment kept', async ({ page, site }) => {
  await site.open('//a?x=1#part');
  await site.isAt('/a?x=1#part', 'a');
  const entries = await page.evaluate(() => history.length);
  await site.go('/b/?y=2#end');
  await site.isAt('/b?y=2#end', 'b');
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await site.go(`${site.origin}//nowhere`);
  await site.isAt('//nowhere', 'Page not found');
});

test('query values stay the strings that URLSearchParams reads', async ({ page, site }) => {
  const search = '?zip=01234&n=1e3&s=a+b&bad=%zz&k=1&k=2';
  await site.open(`/q${search}`, () => boot({ pages: { q: ({ query }) => (log.push([...query]), view('q')) } }));
  const expected = [...new URLSearchParams(search)];
  expect((await site.log())[1]).toEqual(expected);
  expect(await page.evaluate(() => [...currentRoute().getQuery()])).toEqual(expected);
  await site.isAt(`/q${search}`, 'q');
});

test('falsy state comes back as given, and uncloneable state fails with no page load', async ({ page, site }) => {
  await site.open('/', () => boot({ pages: { s: ({ state }) => ((window.seen = [state]), view('s')) } }));
  const seen = () => page.evaluate(() => window.seen);
  for (const [index, state] of [0, false, ''].entries()) {
    await site.go(`/s/${index}`, { state });
    await site.go('/a');
    await page.evaluate(() => ((window.seen = null), history.back()));
    await expect.poll(seen).toEqual([state]);
  }
  await page.reload();
  await site.ready();
  expect(await seen()).toEqual(['']);

  const message = await page.evaluate(() =>
    app.navigate('/a', { state: { run() {} } }).catch((error) => error.message),
  );
  expect(message).toContain('[bad-state]');
  await site.isAt('/s/2', 's');
  expect(site.count('/a')).toBe(0);
});

test('history state has format 1, and an entry in that format opens whole', async ({ page, site }) => {
  await site.open('/', () => {
    history.replaceState({ usr: { version: 1, id: 'abc', index: 4, state: { n: 1 } }, key: 'k', idx: 0 }, '');
    return boot({ pages: { home: ({ state }) => (log.push(state), view('home')) } });
  });
  expect(await site.log()).toEqual(['home', { n: 1 }]);
  await site.go('/a', { state: 'x' });
  expect(await page.evaluate(() => history.state.usr)).toEqual({
    version: 1,
    id: expect.any(String),
    index: 5,
    state: 'x',
  });
});
