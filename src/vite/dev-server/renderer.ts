// The app runs in a thread of its own, which is replaced when a file changes. In one lasting thread an element could
// not be defined again, and each version of the app would leave its timers and connections behind.
import { MessageChannel, Worker, type TransferListItem } from 'node:worker_threads';
import type { DevEnvironment, HotPayload } from 'vite';
import type { EntryNames, ModuleRequest, RenderAnswer, RenderFailure, RenderRequest } from './messages.js';

/** How long a replaced thread may go on with the requests that it has. */
const GRACE_PERIOD = 30_000;

export interface Renderer {
  /** False once the thread has ended, as it does after an error that nothing caught. */
  readonly isRunning: boolean;
  /** `finished` aborts when the response has been sent, or the visitor has gone. */
  render(request: Omit<RenderRequest, 'port'>, finished: AbortSignal): Promise<RenderAnswer>;
  /** Ends the thread when its requests have been answered. */
  retire(): void;
}

export function startRenderer(environment: DevEnvironment, names: EntryNames): Renderer {
  const worker = new Worker(new URL(/* @vite-ignore */ './render-thread.js', import.meta.url), {
    workerData: { names, root: environment.config.root },
  });
  let openRequests = 0;
  let isRetired = false;
  let isRunning = true;

  worker.on('message', async ({ port, payload }: ModuleRequest) => {
    const answer = await environment.hot.handleInvoke(payload as HotPayload);
    try {
      port.postMessage(answer);
    } catch {
      // An error may hold a plugin's functions, which cannot be sent.
      port.postMessage(JSON.parse(JSON.stringify(answer)));
    }
  });
  worker.on('error', (error: Error) => {
    isRunning = false;
    environment.logger.error(`The app failed on the server: ${error?.stack ?? error}`, { timestamp: true });
  });
  worker.on('exit', () => (isRunning = false));
  worker.unref();

  function endIfIdle(): void {
    if (isRetired && !openRequests) void worker.terminate();
  }

  return {
    get isRunning() {
      return isRunning;
    },
    render(request, finished) {
      finished.throwIfAborted();
      const { port1, port2 } = new MessageChannel();
      openRequests++;
      finished.addEventListener('abort', () => {
        port1.close();
        openRequests--;
        endIfIdle();
      });
      const transferred = request.body ? [port2, request.body as unknown as TransferListItem] : [port2];
      worker.postMessage({ ...request, port: port2 }, transferred);
      return new Promise((resolve, reject) => {
        port1.on('message', (answer: RenderAnswer | RenderFailure) => {
          if ('error' in answer) reject(Object.assign(new Error(), answer.error));
          else resolve(answer);
        });
        port1.on('close', () => reject(new Error('The app ended on the server before it had answered')));
      });
    },
    retire() {
      isRetired = true;
      setTimeout(() => void worker.terminate(), GRACE_PERIOD).unref();
      endIfIdle();
    },
  };
}
