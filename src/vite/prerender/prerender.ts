import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { problem } from '../../diagnostics/problem.js';
import { checkFileExists } from '../node/config-file.js';
import { checkRendererPeers } from '../node/peers.js';
import { MAIN_PLUGIN } from '../route-stack.js';
import { warnOfServerFiles } from '../server-only/published-files.js';
import { checkOptions, type PrerenderOptions } from './options.js';
import { fallBackToShell } from './preview.js';

/**
 * A Vite plugin that renders the app's pages after `vite build`, and writes them with `404.html`, `sitemap.xml` and
 * the bare shell as `200.html`. It starts from the routes that need no parameters, and follows their links.
 *
 * @example plugins: [prerender({ config: './src/config.ts', origin: 'https://example.com' })]
 */
export function prerender(options: PrerenderOptions): Plugin {
  const checked = checkOptions(options);
  return {
    name: 'lit-route-stack:prerender',
    apply: (_config, { command, isPreview, isSsrBuild }) => !!isPreview || (command === 'build' && !isSsrBuild),
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    configResolved({ base, root, command }) {
      if (command !== 'build') return;
      if (base.startsWith('.'))
        throw problem('bad-server-option', `Vite's base is "${base}", which breaks in nested pages. Give it from /`);
      checkFileExists(root, checked.config);
      checkRendererPeers('prerender()');
    },
    configurePreviewServer: (server) => () => void server.middlewares.use(fallBackToShell(server.config)),
    generateBundle(_options, bundle) {
      const { plugins } = this.environment.getTopLevelConfig();
      // routeStack() sees to this itself.
      if (!plugins.some(({ name }) => name === MAIN_PLUGIN)) warnOfServerFiles(this, bundle);
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({ dir }, bundle) {
        const { writePages } = await import('./write-pages.js');
        await writePages(checked, this.environment, resolve(dir!), bundle);
      },
    },
  };
}
