// What the dev server and the thread that renders its pages tell each other.
import type { MessagePort } from 'node:worker_threads';

/** The module that the thread imports through Vite. It exports `createHandler`, `app` and `server`. */
export const ENTRY = 'virtual:lit-route-stack/server-entry';

/** The files of the config and of the handler's options, as the user named them. */
export interface EntryNames {
  readonly config: string;
  readonly options: string | undefined;
}

/** A request to render. The answer comes back on `port`, and the port closes when the visitor has gone. */
export interface RenderRequest {
  readonly port: MessagePort;
  readonly shell: string;
  readonly url: string;
  readonly method: string;
  readonly headers: [string, string][];
  readonly body: ReadableStream | null;
}

export interface RenderAnswer {
  readonly status: number;
  readonly headers: [string, string][];
  readonly body: ReadableStream | null;
}

/** The app could not be loaded. An Error would lose the fields that Vite's overlay shows on its way between threads. */
export interface RenderFailure {
  readonly error: { readonly message: string; readonly stack?: string };
}

/** The thread asks Vite for a module, and gets the answer on `port`. */
export interface ModuleRequest {
  readonly port: MessagePort;
  readonly payload: unknown;
}
