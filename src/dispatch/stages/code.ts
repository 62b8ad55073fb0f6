import { problem } from '../../diagnostics/problem.js';
import type { Kernel } from '../state.js';

export const CHUNK_FAILED = 'chunk-failed';

async function importOnce(load: () => unknown): Promise<unknown> {
  // Vite resolves a failed import to undefined when a vite:preloadError listener has prevented the error.
  return (await load()) ?? Promise.reject(new TypeError('The import gave nothing'));
}

/** Imports a module, trying twice. A success is kept and a failure never is. */
export function loadCode(kernel: Pick<Kernel, 'code'>, load: () => unknown, label: string): Promise<unknown> {
  const loading =
    kernel.code.get(load) ??
    importOnce(load)
      .catch(() => importOnce(load))
      .catch((cause: unknown) => {
        kernel.code.delete(load);
        throw Object.assign(problem(CHUNK_FAILED, `Could not load ${label}: ${cause}`), { cause });
      });
  kernel.code.set(load, loading);
  return loading;
}
