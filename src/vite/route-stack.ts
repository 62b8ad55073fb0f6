import type { Plugin } from 'vite';
import { problem } from '../diagnostics/problem.js';
import { deepLinks } from './deep-links/deep-links.js';
import { devRendering } from './dev-server/dev-rendering.js';
import { hotUpdates } from './hot/hot-updates.js';
import { checkConfigName, checkFileExists } from './node/config-file.js';
import { watchForServerFiles } from './server-only/published-files.js';
import { keepOnServer } from './server-only/server-only.js';

/** The options of `routeStack`. */
export interface RouteStackPluginOptions {
  /** The file that exports the app's config, as `config` or as its default. Relative to Vite's `root`. */
  readonly config: string;
  /**
   * Whether the script that asks for a deep link's chunks is written into `index.html`, or is a file of its own. By
   * default it is inline up to 8 kB gzipped. Give `false` under a Content-Security-Policy header that has no nonce.
   */
  readonly inline?: boolean;
  /**
   * Makes `vite dev` render pages on the server, through `createHandler`. To give that handler the options of your
   * production server, such as `services`, name the file that exports them as `options` or as its default.
   *
   * @example ssr: { options: './src/options.server.ts' }
   */
  readonly ssr?: boolean | { readonly options: string };
  /**
   * Keeps files out of the browser's build. It is tested against each file's path from Vite's `root`, such as
   * `/src/db.server.ts`. The app may import a matching file lazily, behind `isServer`; a static import fails the build.
   * Without this option, the build warns of each `*.server.*` file that it publishes. `false` turns that warning off.
   *
   * @example serverOnly: /\.server\./
   */
  readonly serverOnly?: RegExp | false;
}

/** The name of the plugin by which `prerender` can tell that `routeStack` is in use. */
export const MAIN_PLUGIN = 'lit-route-stack:check-config';

function checkOptions({ inline, ssr, serverOnly }: RouteStackPluginOptions): void {
  function refuse(name: string, value: unknown, expected: string): never {
    throw problem('bad-server-option', `${name} is ${JSON.stringify(value)}. Give ${expected}`);
  }
  if (inline !== undefined && typeof inline !== 'boolean') refuse('inline', inline, 'true or false');
  if (ssr !== undefined && typeof ssr !== 'boolean' && typeof ssr?.options !== 'string')
    refuse('ssr', ssr, "true, or { options: './src/options.server.ts' }");
  if (serverOnly !== undefined && serverOnly !== false && !(serverOnly instanceof RegExp))
    refuse('serverOnly', serverOnly, 'a RegExp, such as /\\.server\\./');
}

/**
 * A Vite plugin. The built `index.html` asks at once for the chunks, CSS and data of the URL that it was opened at. In
 * the dev server, saving a controller or a layout swaps it in place.
 *
 * @example plugins: [routeStack({ config: './src/config.ts' })]
 */
export function routeStack(options: RouteStackPluginOptions): Plugin[] {
  const config = checkConfigName(options?.config);
  checkOptions(options);
  const { inline, ssr, serverOnly } = options;
  const handlerOptions = typeof ssr === 'object' ? ssr.options : undefined;
  const checkFiles: Plugin = {
    name: MAIN_PLUGIN,
    configResolved({ root }) {
      checkFileExists(root, config);
      if (handlerOptions !== undefined) checkFileExists(root, handlerOptions, 'ssr.options');
    },
  };
  const plugins = [checkFiles, deepLinks(config, inline), hotUpdates(config)];
  if (ssr) plugins.push(devRendering({ config, options: handlerOptions }));
  if (serverOnly) plugins.push(keepOnServer(serverOnly));
  if (serverOnly === undefined) plugins.push(watchForServerFiles());
  return plugins;
}
