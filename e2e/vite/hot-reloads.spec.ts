// The plugin is never worse than plain Vite: when it cannot be sure of a swap, the page loads again.
import { expect } from '@playwright/test';
import { test } from './support/dev-project.js';

const lit = `import { html, LitElement } from 'lit';`;
const files = {
  'main.js': `import { createApp } from 'lit-route-stack'; import { config } from './config.js'; import './price-tag.js';
    window.starts = (window.starts ?? 0) + 1;
    export const app = (window.app = createApp(config));
    app.start();`,
  'config.js': `import { layout } from './layout.js'; import { aboutView } from './about.js';
    import { keepAlive } from 'lit-route-stack';
    export const config = { layout, modules: [keepAlive()], routes: {
      home: { path: '/', import: () => import('./home.js') },
      shop: { path: '/shop', import: () => import('./shop.js') },
      later: { path: '/later', import: () => import('./later.js') },
      about: { path: '/about', view: aboutView, keepAlive: true },
      user: { path: '/user', element: 'user-page', import: () => import('./user-page.js') },
      admin: { path: '/admin', children: () => import('./admin.js') },
    } };`,
  'layout.js': `${lit} export const layout = (content) => html\`<header>Layout 1</header>\${content}\`;`,
  'about.js': `export const aboutView = () => 'About 1';`,
  'home.js': `${lit} import { app } from './main.js'; import './badge.js';
    export const indexAction = () => () => html\`Home 1 \${app === window.app} <my-badge></my-badge>\`;`,
  'later.js': `import { app } from './main.js'; export const indexAction = () => () => 'Later ' + (app === window.app);`,
  'badge.js': `${lit} if (!customElements.get('my-badge'))
    customElements.define('my-badge', class extends LitElement { render() { return 'Badge 1'; } });`,
  'shop.js': `${lit} export const price = 'Price 1'; export const indexAction = () => () => html\`<price-tag></price-tag>\`;`,
  'price-tag.js': `${lit} import { price } from './shop.js';
    customElements.define('price-tag', class extends LitElement { render() { return price; } });`,
  'user-page.js': `${lit} export class UserPage extends LitElement { render() { return 'User 1'; } }
    customElements.define('user-page', UserPage);`,
  'admin.js': `import { frame } from './frame.js'; export const routes = {
    users: { path: '/users', layout: frame, import: () => import('./users.js') },
    keys: { path: '/keys', view: () => 'Keys 1' },
  };`,
  'frame.js': `export const frame = (content) => ['Frame 1', content];`,
  'users.js': `export const indexAction = () => () => 'Users 1';`,
};

const go = (page, path) => page.evaluate((url) => app.navigate(url).then(() => {}), path);
const mark = (page) => page.evaluate(() => (window.isSamePage = true));
const state = (page) => page.evaluate(() => ({ isSamePage: window.isSamePage, starts: window.starts }));

test("swaps a route's import or view, inside a subtree too, and starts no second app", async ({
  page,
  startProject,
}) => {
  const { origin, save, shows } = await startProject(files);
  await page.goto(origin);
  await shows('Home 1 true');
  await mark(page);
  await save('home.js', 'Home 1', 'Home 2');
  await shows('Home 2 true');
  await go(page, '/later');
  await shows('Later true');
  await go(page, '/about');
  await save('about.js', 'About 1', 'About 2');
  await shows('About 2');
  await go(page, '/admin/users');
  await shows('Users 1');
  await save('users.js', 'Users 1', 'Users 2');
  await shows('Users 2');
  await save('frame.js', 'Frame 1', 'Frame 2');
  await shows('Frame 2');
  await go(page, '/about');
  await go(page, '/later');
  await save('about.js', 'About 2', 'About 3');
  await save('later.js', 'Later ', 'Much later ');
  await shows('Much later');
  await go(page, '/about');
  await shows('About 3');
  expect(await state(page)).toEqual({ isSamePage: true, starts: 1 });

  await test.step("a subtree's table loads the page again", async () => {
    await go(page, '/admin/keys');
    await save('admin.js', 'Keys 1', 'Keys 2');
    await shows('Keys 2');
    await go(page, '/');
    await shows('Home 2 true');
  });
});

test('a change to an element shows, however the element is defined', async ({ page, startProject }) => {
  const { origin, save, shows } = await startProject(files);
  await page.goto(origin);
  await shows('Badge 1');
  await save('badge.js', 'Badge 1', 'Badge 2');
  await shows('Badge 2');
  await go(page, '/shop');
  await shows('Price 1');
  await save('shop.js', 'Price 1', 'Price 2');
  await shows('Price 2');
  await go(page, '/user');
  await shows('User 1');
  await save('user-page.js', 'User 1', 'User 2');
  await shows('User 2');
});

test('a page that could not start comes back when the mistake is corrected', async ({ page, startProject }) => {
  const { origin, save, shows } = await startProject(files);
  await page.goto(`${origin}/about`);
  await shows('Layout 1');
  await save('layout.js', 'Layout 1', 'Layout 2');
  await shows('Layout 2');
  const connected = page.waitForEvent('console', { predicate: (line) => line.text().includes('[vite] connected') });
  await save('layout.js', 'const layout', 'const layuot');
  await connected;
  await expect(page.locator('header')).toHaveCount(0);
  await save('layout.js', 'const layuot', 'const layout');
  await shows('Layout 2');
});

test('a worklet can import a module of the project', async ({ page, startProject }) => {
  const { origin, shows } = await startProject({
    ...files,
    'gain.js': `export const name = 'gain';`,
    'worklet.js': `import { name } from './gain.js';
      registerProcessor(name, class extends AudioWorkletProcessor { process() {} });`,
  });
  await page.goto(`${origin}/about`);
  await shows('About 1');
  const outputs = await page.evaluate(async () => {
    const context = new OfflineAudioContext(1, 128, 44100);
    await context.audioWorklet.addModule('/worklet.js');
    return new AudioWorkletNode(context, 'gain').numberOfOutputs;
  });
  expect(outputs).toBe(1);
});
