import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';

/** The global function that the Node build calls for each dynamic import, with the chunk's name and a way to import it. */
export const IMPORT_HOOK = '__litRouteStackImport';

const recording = /* @__PURE__ */ new AsyncLocalStorage<{ chunks: Set<string>; isDryRun?: boolean }>();

export function installImportHook(): void {
  Object.assign(globalThis, {
    [IMPORT_HOOK](chunk: string, load: () => Promise<unknown>) {
      const record = recording.getStore();
      record?.chunks.add(chunk);
      return record?.isDryRun ? new Promise(() => {}) : load();
    },
  });
}

/** Adds to `chunks` each lazy chunk that `work` imports: a controller, a layout, or what an action asks for. */
export function recordImports<Result>(chunks: Set<string>, work: () => Result): Result {
  return recording.run({ chunks }, work);
}

/** The chunks that `load` asks for before it waits for any. They are not run, so they may need a browser. */
export async function chunksNamedBy(load: () => unknown): Promise<string[]> {
  const chunks = new Set<string>();
  // If it fails, it names nothing, and the browser fetches its code when it comes to it.
  recording.run({ chunks, isDryRun: true }, async () => load()).catch(() => {});
  await setImmediate();
  return [...chunks];
}
