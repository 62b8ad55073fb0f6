// The app runs in a thread of its own: its custom elements, globals and timers must not outlive the build.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { problem } from '../../diagnostics/problem.js';
import type { Job, Report } from '../prerender/job.js';

export type Task = {
  /** The app's config, built for Node. */
  readonly appFile: string;
  /** The config file as the user named it. */
  readonly configName: string;
} & ({ readonly kind: 'survey' } | { readonly kind: 'crawl'; readonly job: Job });

export type Message = Report | { readonly type: 'done'; readonly result: unknown };

export function runWorker<Result>(task: Task, onReport?: (report: Report) => void): Promise<Result> {
  // Found by name, as the app's imports are, so that both get the same build of the kit.
  const folder = dirname(createRequire(import.meta.url).resolve('lit-route-stack/vite'));
  const worker = new Worker(join(folder, 'worker.js'), { workerData: task });
  return new Promise<Result>((resolve, reject) => {
    worker.on('message', (message: Message) =>
      message.type === 'done' ? resolve(message.result as Result) : onReport?.(message),
    );
    worker.on('error', reject);
    worker.on('exit', () =>
      reject(problem('broken-pages', 'The app exited, or waits at its start for something that never comes')),
    );
  }).finally(() => worker.terminate());
}
