// Builds and runs the samples of docs/server-sign-in.md as they stand.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test as base, expect } from '@playwright/test';
import { samplesIn } from '../../test/markdown.js';
import { createProject } from '../../test/server-project.js';
import { listen } from '../kit/support/site.js';

const PASSWORD = 'correct horse';
const samples = samplesIn('docs/server-sign-in.md', 'ts');

const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const project = createProject(Object.fromEntries(samples.map(({ file, code }) => [file, code])));
      await project.build({ resolve: { conditions: ['browser', 'development'] } });
      await project.build({ build: { ssr: 'server.ts', outDir: 'server-dist' } });
      const { origin, close } = await listen();
      close();
      const env = { ...process.env, PORT: new URL(origin).port, ANN_PASSWORD: PASSWORD };
      const server = spawn(process.execPath, ['server-dist/server.js'], { cwd: project.root, env, stdio: 'inherit' });
      const exited = once(server, 'exit');
      try {
        const isUp = () => fetch(origin).then(Boolean, () => false);
        await expect.poll(isUp, { timeout: 60_000 }).toBe(true);
        await use({ origin, project });
      } finally {
        server.kill();
        await exited;
        project.remove();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

async function signIn(page, password) {
  await page.locator('[name=password]').fill(password);
  await page.locator('button').click();
}

/** Waits for the heading, and for the app to have taken the page over. */
async function expectRunning(page, heading) {
  await expect(page.locator('h1')).toHaveText(heading);
  await page.waitForFunction(() => !!window.started);
  await page.evaluate(() => window.started);
  await expect(page.locator('h1')).toHaveText(heading);
}

test('a visitor signs in, stays signed in as the app starts, and signs out', async ({ page, site }) => {
  const warnings = [];
  const apiCalls = [];
  page.on('console', (message) => message.text().startsWith('lit-route-stack') && warnings.push(message.text()));
  page.on('request', (request) => request.url().includes('/api/') && apiCalls.push(request.url()));

  await page.goto(`${site.origin}/account`);
  await expectRunning(page, 'Sign in');
  await page.locator('[name=name]').fill('ann');
  await signIn(page, 'wrong');
  await expect(page.locator('.field-error')).toHaveText('The name or the password is wrong.');
  await expect(page.locator('[name=name]')).toHaveValue('ann');
  await signIn(page, PASSWORD);
  await expectRunning(page, 'Hello ann');
  await expect(page.locator('li')).toHaveText(['Tea', 'Biscuits']);
  expect([apiCalls, await page.evaluate(() => document.cookie)]).toEqual([[], '']);

  await page.evaluate(() => app.navigate('/'));
  await page.getByText('Your account').click();
  await expect(page.locator('nav, li')).toHaveText(['ann', 'Tea', 'Biscuits']);
  expect(apiCalls).toHaveLength(1);

  await page.getByText('Sign out').click();
  await expectRunning(page, 'Home');
  await page.evaluate(() => void setTimeout(() => history.back()));
  await expect(page.locator('h1')).toHaveText('Sign in');
  expect(warnings).toEqual([]);
});

test('a session that has ended leads to the sign-in page', async ({ page, site }) => {
  await page.goto(`${site.origin}/sign-in`);
  await page.locator('[name=name]').fill('ann');
  await signIn(page, PASSWORD);
  await expectRunning(page, 'Hello ann');
  await page.evaluate(async () => {
    await app.navigate('/');
    await fetch('/sign-in', { method: 'DELETE' });
  });
  await page.getByText('Your account').click();
  await expect(page.locator('nav, h1')).toHaveText(['Sign in', 'Sign in']);
});

test("it needs no script, and the browser's build has none of the server's code", async ({ site }) => {
  const body = new URLSearchParams({ name: 'ann', password: PASSWORD });
  const { status, headers } = await fetch(`${site.origin}/sign-in`, { method: 'POST', body, redirect: 'manual' });
  expect([status, headers.get('location')]).toEqual([303, '/account']);
  const [cookie] = headers.get('set-cookie').split(';');
  const account = await (await fetch(`${site.origin}/account`, { headers: { cookie } })).text();
  expect(account).toContain('Biscuits');
  expect(account).not.toContain(cookie.split('=')[1]);
  expect((await fetch(`${site.origin}/api/orders`)).status).toBe(401);

  const scripts = site.project.files().filter((file) => file.endsWith('.js'));
  expect(scripts.map(site.project.read).join()).not.toMatch(/scrypt|Biscuits/);
});
