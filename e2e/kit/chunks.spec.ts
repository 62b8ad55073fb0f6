import { expect, test } from './support/site';

const withChunk = () =>
  boot({
    routes: { lazy: { path: '/lazy', defaults: { controller: 'lazy' } } },
    controllers: { lazy: () => (log.push('import'), import('/lazy.js')) },
  });
const chunk = `export const indexAction = () => view('lazy');`;

for (const failure of ['rejects', 'gives undefined']) {
  test(`an import that ${failure} once is tried again`, async ({ site }) => {
    const setup = (failure) => {
      let calls = 0;
      const fail = () => (failure === 'rejects' ? Promise.reject(new Error('lost')) : undefined);
      return boot({ controllers: { a: async () => (calls++ ? { indexAction: () => view('a') } : fail()) } });
    };
    await site.open('/', setup, { data: failure });
    expect(await site.go('/a')).toBe('done');
    expect(site.count('/a')).toBe(0);
  });
}

test('after a deployment, one full load of the destination recovers', async ({ page, site }) => {
  await site.open('/a', withChunk);
  site.files['/lazy.js'] = () => (site.count('/lazy') ? chunk : undefined);
  await page.evaluate(() => void app.navigate('/lazy'));
  await site.isAt('/lazy', 'lazy');
  expect(site.count('/lazy')).toBe(1);
  await page.evaluate(() => history.back());
  await site.isAt('/a', 'a');
});

test('when the full load does not help, the error view offers a retry, and nothing loops', async ({ page, site }) => {
  await site.open('/a', withChunk);
  await page.evaluate(() => void app.navigate('/lazy'));
  await site.isAt('/lazy', 'Something went wrong');
  await site.go('/a');
  expect(await site.go('/lazy')).toBe('failed');
  await site.isAt('/lazy', 'Something went wrong');
  expect(site.count('/lazy')).toBe(1);
  // The failure was not cached: each navigation imported twice.
  expect((await site.log()).filter((entry) => entry === 'import')).toHaveLength(4);

  site.files['/lazy.js'] = chunk;
  await page.getByRole('button', { name: 'Try again' }).click();
  await site.isAt('/lazy', 'lazy');
});

for (const obstacle of ['offline', 'blocker']) {
  test(`no full load with the obstacle "${obstacle}"`, async ({ page, site }) => {
    await site.open('/a', withChunk);
    await page.evaluate((obstacle) => {
      if (obstacle === 'blocker') app.block(() => true, { beforeUnload: () => false });
      else Object.defineProperty(navigator, 'onLine', { value: false });
    }, obstacle);
    expect(await site.go('/lazy')).toBe('failed');
    await site.isAt('/lazy', 'Something went wrong');
    expect(site.count('/lazy')).toBe(0);
    expect(await site.takeErrors()).toEqual([expect.stringContaining('[chunk-failed]')]);
  });
}
