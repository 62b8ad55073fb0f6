// The app runs in a thread of its own: its custom elements, globals and timers must not outlive the build.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ResolvedConfig } from 'vite';
import { problem } from '../../diagnostics/problem.js';
import type { Job, Report } from '../prerender/job.js';

const PAGES_PER_PROGRESS_LINE = 250;

export async function runWorker(job: Job, { logger }: ResolvedConfig): Promise<void> {
  const startedAt = performance.now();
  // Found by name, as the app's imports are, so that both get the same build of the kit.
  const folder = dirname(createRequire(import.meta.url).resolve('lit-route-stack/vite'));
  const worker = new Worker(join(folder, 'worker.js'), { workerData: job });
  logger.info('prerendering...');

  const pages = await new Promise<number>((resolve, reject) => {
    worker.on('message', (report: Report) => {
      if (report.type === 'done') resolve(report.pages);
      else if (report.type === 'warning') logger.warn(report.message);
      else if (report.done % PAGES_PER_PROGRESS_LINE === 0)
        logger.info(`prerendered ${report.done} of ${report.found} URLs found so far`);
    });
    worker.on('error', reject);
    worker.on('exit', () =>
      reject(problem('broken-pages', 'The app exited, or waits at its start for something that never comes')),
    );
  }).finally(() => worker.terminate());
  logger.info(`✓ ${pages} pages prerendered in ${Math.round(performance.now() - startedAt)}ms`);
}
