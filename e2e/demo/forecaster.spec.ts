import { expect, test } from './support/demo.js';

test('each link changes one part of the URL, and the chart follows', async ({ page, demo }) => {
  await demo.open('/forecaster/earnings/this/year');
  const labels = page.locator('.chart dt');
  await expect(labels).toHaveCount(12);

  await demo.choice('Range', 'Week').click();
  await demo.isAt('/forecaster/earnings/this/week', 'Earnings');
  await expect(labels).toHaveText(['Mon', 'Tue', 'Wed', 'Thu', 'Fri']);
  const amounts = await page.locator('.chart dd').allTextContents();

  await demo.choice('Period', 'Next').click();
  await demo.isAt('/forecaster/earnings/next/week', 'Earnings');
  await expect(page.locator('.chart dd')).not.toHaveText(amounts);

  await demo.link('Pipeline').click();
  await demo.isAt('/forecaster/pipeline/next/week', 'Pipeline');
  await expect(page).toHaveTitle('Pipeline · Runway');
  await expect(page.locator('route-link[current]')).toHaveText(['Pipeline', 'Next', 'Week']);

  await page.evaluate(() => history.go(-2));
  await demo.isAt('/forecaster/earnings/this/week', 'Earnings');
  await expect(page.locator('.chart dd')).toHaveText(amounts);
});

test('a period that the route refuses gets the 404 view, and the app goes on', async ({ demo }) => {
  await demo.open('/forecaster/earnings/someday/week');
  await demo.isAt('/forecaster/earnings/someday/week', 'Page not found');
  await demo.menu('Forecaster').click();
  await demo.isAt('/forecaster', 'Forecaster');
});

test('a controller is fetched on first use, once, with no page load', async ({ demo }) => {
  const fetched = () => demo.requests.filter((path) => path.includes('forecaster'));
  await demo.open('/');
  expect(fetched()).toEqual([]);
  await demo.menu('Forecaster').click();
  await demo.link('Earnings').click();
  await demo.isAt('/forecaster/earnings/this/month', 'Earnings');
  expect(fetched()).toEqual([expect.stringMatching(/^\/assets\/forecaster-.+\.js$/)]);
});
