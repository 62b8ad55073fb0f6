// The entry of the worker thread: it loads the app, and then surveys its routes or crawls it.
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type { AppConfig } from '../browser/options.js';
import { problem } from '../diagnostics/problem.js';
import { explainBrowserOnly } from '../server/browser-only.js';
import { surveyApp, type Survey } from './deep-links/survey.js';
import { configIn } from './node/config-file.js';
import { installImportHook } from './node/imported-chunks.js';
import type { Message, Task } from './node/run-worker.js';
import type { Job } from './prerender/job.js';

const SURVEY_TIMEOUT = 30_000;

const task = workerData as Task;
const tell = (message: Message): void => parentPort!.postMessage(message);

async function importConfig(): Promise<AppConfig> {
  const exports = await import(/* @vite-ignore */ pathToFileURL(task.appFile).href).catch((error: unknown) => {
    throw explainBrowserOnly(error);
  });
  return configIn(exports, task.configName);
}

async function survey(): Promise<Survey> {
  const timedOut = new Promise<never>((_, reject) =>
    setTimeout(() => reject(new Error(`It had not started after ${SURVEY_TIMEOUT} ms`)), SURVEY_TIMEOUT),
  );
  try {
    return await Promise.race([importConfig().then(surveyApp), timedOut]);
  } catch (error) {
    if (Object(error).code === 'bad-fetch-early') throw error;
    const { message = error, stack, cause } = Object(explainBrowserOnly(error)) as Partial<Error>;
    const place = ((cause as Error | undefined)?.stack ?? stack)?.match(/^ +at (?!.*(\/dist\/\w+\/|node:)).*/m)?.[0];
    throw problem(
      'config-failed',
      `routeStack() loads ${task.configName} on Node and runs each onBootstrap, to learn the routes. That failed: ` +
        `${String(message).replace(/ \[[a-z-]+\](\n.*)?$/s, '')}${place ? `\n${place}` : ''}`,
    );
  }
}

async function prerender(job: Job): Promise<number> {
  // Only these need the optional peers.
  const [{ createSite }, { crawl }] = await Promise.all([
    import('./prerender/site.js'),
    import('./prerender/crawl.js'),
  ]);
  return crawl(await createSite(await importConfig(), job), job, tell);
}

// So that an error names the source file, and not the bundle.
process.setSourceMapsEnabled(true);
installImportHook();
tell({ type: 'done', result: await (task.kind === 'survey' ? survey() : prerender(task.job)) });
