// The entry of the worker thread: it loads the app, crawls it and writes the site.
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type { AppConfig } from '../browser/options.js';
import { problem } from '../diagnostics/problem.js';
import { explainBrowserOnly } from '../server/browser-only.js';
import { crawl } from './prerender/crawl.js';
import { installImportHook } from './node/imported-chunks.js';
import type { Job, Report } from './prerender/job.js';
import { createSite } from './prerender/site.js';

async function importConfig({ appFile, configName }: Job): Promise<AppConfig> {
  const exports = await import(/* @vite-ignore */ pathToFileURL(appFile).href).catch((error: unknown) => {
    throw explainBrowserOnly(error);
  });
  const config: AppConfig | undefined = exports.config ?? exports.default;
  if (config?.routes ?? config?.modules ?? config?.onBootstrap) return config;
  throw problem('bad-server-option', `${configName} must export the app's config, as "config" or as its default`);
}

const job = workerData as Job;
const tell = (report: Report): void => parentPort!.postMessage(report);

// So that a page's error names the source file, and not the bundle.
process.setSourceMapsEnabled(true);
installImportHook();
const site = await createSite(await importConfig(job), job);
tell({ type: 'done', pages: await crawl(site, job, tell) });
