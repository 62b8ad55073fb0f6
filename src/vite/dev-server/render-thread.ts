// The entry of the thread that renders pages for `vite dev`. Vite gives it the app's modules, one by one.
import { once } from 'node:events';
import { MessageChannel, parentPort, workerData, type MessagePort, type TransferListItem } from 'node:worker_threads';
import { ModuleRunner } from 'vite/module-runner';
import { problem } from '../../diagnostics/problem.js';
import { explainBrowserOnly } from '../../server/browser-only.js';
import type { createHandler, HandlerOptions } from '../../server/index.js';
import { configIn, type Exports } from '../node/config-file.js';
import { ENTRY, type EntryNames, type RenderAnswer, type RenderFailure, type RenderRequest } from './messages.js';

interface Entry {
  readonly createHandler: typeof createHandler;
  readonly app: Exports;
  readonly server?: Exports;
}

type Handler = ReturnType<typeof createHandler>;

const { names, root } = workerData as { names: EntryNames; root: string };
const devServer = parentPort as MessagePort;

const runner = new ModuleRunner({
  // Vite 6.0 requires it, and later versions no longer declare it.
  ...{ root },
  // A change to a file gets a new thread.
  hmr: false,
  transport: {
    async invoke(payload) {
      const { port1, port2 } = new MessageChannel();
      devServer.postMessage({ port: port2, payload }, [port2]);
      const [answer] = await once(port1, 'message');
      port1.close();
      return answer;
    },
  },
});

function optionsIn(exports: Exports | undefined): Partial<HandlerOptions> {
  if (!exports) return {};
  const options = exports.options ?? exports.default;
  if (typeof options === 'object' && options) return options;
  throw problem(
    'bad-server-option',
    `${names.options} must export the options of createHandler(), as "options" or as its default`,
  );
}

let latest: { readonly shell: string; readonly handler: Handler } | undefined;

async function handlerFor(shell: string): Promise<Handler> {
  const { createHandler, app, server } = await runner.import<Entry>(ENTRY);
  if (latest?.shell === shell) return latest.handler;
  // These describe the production build and its host. With that origin, a form from this one would be refused.
  const productionOnly = { manifest: undefined, origin: undefined, strippedPrefix: undefined };
  const handler = createHandler(configIn(app, names.config), { ...optionsIn(server), ...productionOnly, shell });
  latest = { shell, handler };
  return handler;
}

async function answer({ port, shell, url, ...init }: RenderRequest): Promise<void> {
  const visitor = new AbortController();
  port.on('close', () => visitor.abort());
  // A port with no listener for messages never hears that it has closed.
  port.on('message', () => {});
  try {
    const handler = await handlerFor(shell);
    const request = new Request(url, { ...init, signal: visitor.signal, duplex: 'half' } as RequestInit);
    const response = await handler(request);
    // The stream of a Response that fetch() gave cannot always be transferred, and a plain one can.
    const body = response.body?.pipeThrough(new TransformStream()) ?? null;
    const result: RenderAnswer = { status: response.status, headers: [...response.headers], body };
    port.postMessage(result, body ? [body as unknown as TransferListItem] : []);
  } catch (thrown) {
    const error = explainBrowserOnly(thrown);
    const { message = String(error), stack, id, frame, loc, plugin } = Object(error);
    const failure = { error: { message, stack, id, frame, loc, plugin } };
    port.postMessage(failure satisfies RenderFailure);
  }
}

devServer.on('message', answer);
