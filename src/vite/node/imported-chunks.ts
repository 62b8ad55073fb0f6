import { AsyncLocalStorage } from 'node:async_hooks';
import { IMPORT_HOOK } from '../prerender/job.js';

const chunksOfPage = /* @__PURE__ */ new AsyncLocalStorage<Set<string>>();

export function installImportHook(): void {
  Object.assign(globalThis, {
    [IMPORT_HOOK](chunk: string, imported: Promise<unknown>) {
      chunksOfPage.getStore()?.add(chunk);
      return imported;
    },
  });
}

/** Adds to `chunks` each lazy chunk that `work` imports: a controller, a layout, or what an action asks for. */
export function recordImports<Result>(chunks: Set<string>, work: () => Result): Result {
  return chunksOfPage.run(chunks, work);
}
