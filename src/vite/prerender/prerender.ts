import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { problem } from '../../diagnostics/problem.js';
import { checkConfigFile } from '../node/config-file.js';
import { checkOptions, type PrerenderOptions } from './options.js';
import { fallBackToShell } from './preview.js';

const PEERS = ['@lit-labs/ssr', 'parse5'];

/** `routeStack` shares this entry point, and works without them. */
function checkPeers(): void {
  for (const name of PEERS) {
    try {
      createRequire(import.meta.url).resolve(name);
    } catch {
      throw problem('bad-server-option', `prerender() needs ${name}. Run: npm install --save-dev ${PEERS.join(' ')}`);
    }
  }
}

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
      checkConfigFile(root, checked.config);
      checkPeers();
    },
    configurePreviewServer: (server) => () => void server.middlewares.use(fallBackToShell(server.config)),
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
