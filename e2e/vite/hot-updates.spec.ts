import { expect } from '@playwright/test';
import { test, viteConfig } from './support/dev-project.js';

const lit = `import { html, LitElement } from 'lit';`;
const files = {
  'vite.config.js': viteConfig('', `base: '/app/'`),
  'config.js': `import { controllersFrom } from 'lit-route-stack';
    import { layout } from './layout.js';
    import { name } from './service.js';
    export const config = {
      baseUrl: import.meta.env.BASE_URL,
      layout,
      services: { name: () => name },
      controllers: controllersFrom(import.meta.glob('./controllers/*')),
      routes: { page: { path: '/:controller', layout: () => import('./frame.js') } },
    };`,
  'service.js': `export const name = 'Service 1';`,
  'layout.js': `${lit} export const layout = (content) => html\`<header>Layout 1</header><input id="outer">\${content}\`;`,
  'frame.js': `${lit} export default (content) => html\`<nav>Frame 1</nav><input id="inner">\${content}\`;`,
  'shared.js': `export const shared = () => 'Shared 1';`,
  'badge.js': `${lit} export class Badge extends LitElement { render() { return 'Badge 1'; } }
    customElements.define('my-badge', Badge);`,
  'long.css': 'h1 { height: 4000px; color: rgb(0, 0, 1) }',
  'controllers/long.ts': `${lit} import { shared } from '../shared.js'; import '../badge.js'; import '../long.css';
    export function indexAction({ service }: { service(name: string): string }) {
      (window.runs ??= []).push(import.meta.url);
      return () => html\`<h1>Long 1, \${shared()}, \${service('name')}</h1><my-badge></my-badge>\`;
    }`,
  'controllers/other.js': `import { shared } from '../shared.js'; export const indexAction = () => () => 'Other 1, ' + shared();`,
};

test('saving a controller or a layout swaps it in place, and saving anything else loads the page', async ({
  page,
  startProject,
}) => {
  const { origin, save, shows } = await startProject(files);
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  const go = (path) => page.evaluate((url) => app.navigate(url).then(() => {}), `/app/${path}`);
  const mark = () => page.evaluate(() => (window.isSamePage = true));
  const state = () =>
    page.evaluate(() => ({
      isSamePage: window.isSamePage,
      url: location.pathname + location.search,
      entries: history.length,
      scrollY,
      typed: [...document.querySelectorAll('input')].map(({ value }) => value),
    }));

  await page.goto(`${origin}/app/other`);
  await shows('Other 1');
  await go('long?a=b');
  await shows('Long 1');
  await page.fill('#outer', 'outer');
  await page.fill('#inner', 'inner');
  await page.evaluate(() => scrollTo(0, 900));
  await mark();
  const before = await state();

  await test.step("a controller's CSS, the controller, and what it imports", async () => {
    await save('long.css', '0, 0, 1', '0, 0, 2');
    await expect(page.locator('h1')).toHaveCSS('color', 'rgb(0, 0, 2)', { timeout: 20_000 });
    expect(await page.evaluate(() => window.runs)).toHaveLength(1);
    await save('controllers/long.ts', 'Long 1', 'Long 2');
    await shows('Long 2');
    await save('shared.js', 'Shared 1', 'Shared 2');
    await shows('Long 2, Shared 2');
    // The watcher may tell of one save twice, so what is counted is each version's runs.
    const runs = await page.evaluate(() => window.runs);
    expect(runs).toEqual([...new Set(runs)]);
    expect(await state()).toEqual(before);
  });

  await test.step('mistakes, and their mending', async () => {
    await save('controllers/long.ts', 'export function', 'export function function');
    await expect(page.locator('vite-error-overlay')).toBeAttached();
    const failed = page.waitForEvent('console', (message) => message.text().includes('Failed to reload'));
    await save('controllers/long.ts', 'export function function', 'missing(); export function');
    await failed;
    await save('controllers/long.ts', /missing\(\); (.*)/, '$1 missing();');
    await expect.poll(() => errors.splice(0)).toEqual(['missing is not defined']);
    await save('controllers/long.ts', /missing\(\);([^]*)Long 2/, '$1Long 3');
    await shows('Long 3');
    expect(await state()).toEqual(before);
  });

  await test.step('a lazy layout, then one that the config imports', async () => {
    await save('frame.js', 'Frame 1', 'Frame 2');
    await shows('Frame 2');
    expect(await state()).toEqual({ ...before, typed: ['outer', ''] });
    await save('layout.js', 'Layout 1', 'Layout 2');
    await shows('Layout 2');
    expect(await state()).toEqual({ ...before, typed: ['', ''] });
  });

  await test.step('a controller that is not on show', async () => {
    await save('controllers/other.js', 'Other 1', 'Other 2');
    await go('other');
    await shows('Other 2, Shared 2');
    await go('long');
    expect((await state()).isSamePage).toBe(true);
  });

  await test.step('an element, and a service', async () => {
    await save('badge.js', 'Badge 1', 'Badge 2');
    await expect(page.locator('my-badge')).toHaveText('Badge 2', { timeout: 20_000 });
    await save('service.js', 'Service 1', 'Service 2');
    await shows('Long 3, Shared 2, Service 2');
  });
  expect(errors).toEqual([]);
});
