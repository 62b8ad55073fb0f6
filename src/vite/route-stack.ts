import type { Plugin } from 'vite';
import { problem } from '../diagnostics/problem.js';
import { deepLinks } from './deep-links/deep-links.js';
import { hotUpdates } from './hot/hot-updates.js';
import { checkConfigFile, checkConfigName } from './node/config-file.js';

/** The options of `routeStack`. */
export interface RouteStackPluginOptions {
  /** The file that exports the app's config, as `config` or as its default. Relative to Vite's `root`. */
  readonly config: string;
  /**
   * Whether the script that asks for a deep link's chunks is written into `index.html`, or is a file of its own. Unless
   * said, it is inline up to 8 kB gzipped. Say `false` under a Content-Security-Policy header that has no nonce.
   */
  readonly inline?: boolean;
}

/**
 * A Vite plugin. The built `index.html` asks at once for the chunks and CSS of the URL that it was opened at. In the
 * dev server, saving a controller or a layout swaps it in place.
 *
 * @example plugins: [routeStack({ config: './src/config.ts' })]
 */
export function routeStack(options: RouteStackPluginOptions): Plugin[] {
  const config = checkConfigName(options?.config);
  const { inline } = options;
  if (inline !== undefined && typeof inline !== 'boolean')
    throw problem('bad-server-option', `inline is ${JSON.stringify(inline)}. Give true or false`);
  return [
    { name: 'lit-route-stack:check-config', configResolved: ({ root }) => checkConfigFile(root, config) },
    deepLinks(config, inline),
    hotUpdates(),
  ];
}
