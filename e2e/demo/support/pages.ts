const publicPaths = [
  '',
  '/forecaster',
  '/forecaster/earnings/this/year',
  '/forecaster/pipeline/next/week',
  '/articles',
  '/articles/status/draft/letter/Z',
  '/articles/build-a-buffer',
  '/articles/bill-a-deposit',
  '/articles/no-such-article',
  '/invoices',
  '/invoices/150',
  '/projects',
  '/projects/bakery',
  '/projects/bakery/invoices',
  '/ideas',
  '/ideas/1',
  '/notes',
  '/contact/thanks',
  '/no/such/page',
];

/** Brings every kind of page on show in turn, error pages and a failed form included, and calls `check` on each. */
export async function tour(page, demo, prefix, check) {
  const visit = async (path, waitFor = 'h1') => {
    await demo.go(prefix + path || '/');
    await page.locator(waitFor).first().waitFor();
    await check();
  };

  await demo.open(prefix || '/');
  for (const path of publicPaths) await visit(path);
  await visit('/app/projects/active', 'workspace-shell progress');
  await visit('/app/projects/finished', 'workspace-shell [data-bind=firstHours]');
  await visit('/app/rates/current', 'workspace-shell [data-bind=hour]');
  await visit('/app/no/screen', 'workspace-shell [role=status]:not(:empty)');

  await visit('/contact');
  await demo.submit();
  await page.locator('#name[aria-invalid]').waitFor();
  await check();

  await visit('/sign-in');
  await demo.submit();
  for (const path of ['/admin', '/admin/unpaid', '/admin/broken']) await visit(path, '.admin-bar');
}
