import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { normalizePath, type Environment, type ResolvedConfig, type Rolldown } from 'vite';
import { problem } from '../../diagnostics/problem.js';
import { checkShell } from '../../server/document/shell.js';
import { buildForNode } from '../node/build-for-node.js';
import { assetsOfChunks } from '../node/chunk-assets.js';
import { runWorker } from '../node/run-worker.js';
import { listedUrls, type PrerenderOptions } from './options.js';

const PAGES_PER_PROGRESS_LINE = 250;

/** HTML that neither this build nor the public folder has put there is a page of an earlier build. */
function staticFilesIn(outDir: string, bundle: Rolldown.OutputBundle, { publicDir }: ResolvedConfig): Set<string> {
  const isGenerated = (file: string): boolean => file.endsWith('.html') || file === 'sitemap.xml';
  const isGiven = (file: string): boolean => file in bundle || (!!publicDir && existsSync(join(publicDir, file)));
  const files = readdirSync(outDir, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => normalizePath(join(entry.parentPath, entry.name).slice(outDir.length + 1)));
  return new Set(files.filter((file) => file !== 'index.html' && (!isGenerated(file) || isGiven(file))));
}

export async function writePages(
  { config: configName, ...options }: Required<PrerenderOptions>,
  client: Environment,
  outDir: string,
  bundle: Rolldown.OutputBundle,
): Promise<void> {
  if (!bundle['index.html']) throw problem('bad-shell', 'The build has no index.html to put the pages into');
  const vite = client.getTopLevelConfig();
  const { logger, base } = vite;
  const shell = checkShell(readFileSync(join(outDir, 'index.html'), 'utf8'), true).text;
  const urls = await listedUrls(options);
  const staticFiles = staticFilesIn(outDir, bundle, vite);

  await buildForNode(
    client,
    configName,
    { origin: options.origin, bundle },
    async ({ appFile, modulesByChunk, missingAssets }) => {
      const assetsByChunk = assetsOfChunks(modulesByChunk, bundle, client);
      const privateUrl = pathToFileURL(join(appFile, '../../..')).href;
      const job = { ...options, urls, outDir, privateUrl, shell, base, staticFiles, assetsByChunk, missingAssets };
      const startedAt = performance.now();
      logger.info('prerendering...');
      const pages = await runWorker<number>({ kind: 'crawl', appFile, configName, job }, (report) => {
        if (report.type === 'warning') logger.warn(report.message);
        else if (report.done % PAGES_PER_PROGRESS_LINE === 0)
          logger.info(`prerendered ${report.done} of ${report.found} URLs found so far`);
      });
      logger.info(`✓ ${pages} pages prerendered in ${Math.round(performance.now() - startedAt)}ms`);
    },
  );
}
