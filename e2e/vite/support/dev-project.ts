import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test as base } from '@playwright/test';
import { createProject } from '../../../test/server-project.js';
import { runDevServer } from '../../demo/support/dev-server.js';

/** The text of a vite.config.js. Both arguments are code: more options for routeStack(), and more for Vite. */
export const viteConfig = (options = '', settings = '') => `import { routeStack } from 'lit-route-stack/vite';
  import { createLogger } from 'vite';
  const customLogger = { ...createLogger(), error() {} };
  export default { cacheDir: '.cache', customLogger, plugins: [routeStack({ config: './config.js', ${options} })], ${settings} };`;

export const test = base.extend({
  /** Runs `vite dev` on a project with the given files. */
  async startProject({ page }, use) {
    base.slow();
    let server;
    await use(async (files) => {
      const project = createProject({ 'vite.config.js': viteConfig(), ...files });
      server = await runDevServer(project.root);
      return {
        origin: server.origin,
        write: project.write,
        shows: (text) => expect(page.locator('route-outlet').first()).toContainText(text, { timeout: 30_000 }),
        async save(file, from, to) {
          // The watcher drops a second change to a file within 50 ms.
          await setTimeout(100);
          // In one step, or a busy machine serves the file while it is empty.
          project.write({ saving: readFileSync(join(project.root, file), 'utf8').replace(from, to) });
          renameSync(join(project.root, 'saving'), join(project.root, file));
        },
      };
    });
    await server?.close();
  },
});
