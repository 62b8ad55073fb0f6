import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { normalizePath, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';
import { problem } from '../../diagnostics/problem.js';
import { checkShell } from '../../server/document/shell.js';
import { buildForNode } from '../node/build-for-node.js';
import { assetsOfChunks } from '../node/chunk-assets.js';
import { checkOptions, listedUrls, type PrerenderOptions } from './options.js';
import { fallBackToShell } from './preview.js';
import { runWorker } from '../node/run-worker.js';

/** HTML that neither this build nor the public folder has put there is a page of an earlier build. */
function staticFilesIn(outDir: string, bundle: Rolldown.OutputBundle, { publicDir }: ResolvedConfig): Set<string> {
  const isGenerated = (file: string): boolean => file.endsWith('.html') || file === 'sitemap.xml';
  const isGiven = (file: string): boolean => file in bundle || (!!publicDir && existsSync(join(publicDir, file)));
  const files = readdirSync(outDir, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => normalizePath(join(entry.parentPath, entry.name).slice(outDir.length + 1)));
  return new Set(files.filter((file) => file !== 'index.html' && (!isGenerated(file) || isGiven(file))));
}

async function writePages(
  options: Required<PrerenderOptions>,
  vite: ResolvedConfig,
  outDir: string,
  bundle: Rolldown.OutputBundle,
): Promise<void> {
  if (!bundle['index.html']) throw problem('bad-shell', 'The build has no index.html to put the pages into');
  const shell = checkShell(readFileSync(join(outDir, 'index.html'), 'utf8'), true).text;
  const urls = await listedUrls(options);
  const staticFiles = staticFilesIn(outDir, bundle, vite);
  const workFolder = mkdtempSync(join(outDir, '.prerender-'));
  try {
    const { appFile, modulesByChunk } = await buildForNode(vite, resolve(vite.root, options.config), workFolder);
    const assetsByChunk = assetsOfChunks(modulesByChunk, bundle, vite.base);
    const site = { outDir, shell, base: vite.base, staticFiles, assetsByChunk };
    await runWorker({ ...options, ...site, urls, appFile, configName: options.config }, vite);
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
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
      if (!existsSync(resolve(root, checked.config)))
        throw problem('bad-server-option', `config is "${checked.config}", and ${root} has no such file`);
    },
    configurePreviewServer: (server) => () => void server.middlewares.use(fallBackToShell(server.config)),
    writeBundle: {
      order: 'post',
      sequential: true,
      handler({ dir }, bundle) {
        return writePages(checked, this.environment.getTopLevelConfig(), resolve(dir!), bundle);
      },
    },
  };
}
