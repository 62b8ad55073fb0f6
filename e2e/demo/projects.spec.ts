import { expect, test } from './support/demo.js';

test('a project keeps its element, its timer and the focus from tab to tab', async ({ page, demo }) => {
  const tab = (name) => demo.link(name, page.locator('.tabs'));
  await demo.open('/projects');
  await demo.link('Bakery website').click();
  await demo.isAt('/projects/bakery', 'Bakery website');
  await expect(page).toHaveTitle('Tasks · Bakery website · Runway');
  await page.getByRole('button', { name: 'Start timer' }).click();

  await tab('Invoices').press('Enter');
  await expect(page).toHaveTitle('Invoices · Bakery website · Runway');
  await expect(page.locator('project-page route-outlet .rows li')).toHaveCount(10);
  await expect(tab('Invoices')).toBeFocused();
  await expect(page.getByRole('button', { name: 'Stop timer' })).toBeVisible();
  await expect(page.getByRole('timer')).not.toHaveText('0:00');

  await demo.go('/projects/museum/invoices');
  await demo.isAt('/projects/museum/invoices', 'Museum audio guide');
  await expect(page.getByRole('timer')).toHaveText('0:00');
});

test('a tab is prerendered inside its parent', async ({ page, demo }) => {
  await page.route('**/*.js', (route) => route.abort());
  await page.goto(`${demo.origin}/de/projects/bakery`);
  await expect(page.locator('project-page route-outlet project-tasks li').first()).toContainText('Umfang vereinbaren');
  await expect(page).toHaveTitle(/^Aufgaben · .+ · Runway$/);
});
