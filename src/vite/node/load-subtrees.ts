import { loadEach } from '../../dispatch/app/subtrees.js';
import { CHUNK_FAILED } from '../../dispatch/stages/code.js';
import type { Kernel } from '../../dispatch/state.js';
import type { RouteNode } from '../../routing/route-node.js';
import { withKernel } from '../../server/request-scope.js';

/** Loads every subtree that can be loaded on Node. Gives the reason for each that cannot, by its route's name. */
export async function loadSubtrees(kernel: Kernel): Promise<Map<string, string>> {
  const failures = new Map<string, string>();
  let loading: RouteNode | undefined;
  function findNext(): RouteNode | undefined {
    loading = [...kernel.router.nodes.values()].find(({ name, isUnloaded }) => isUnloaded && !failures.has(name));
    return loading;
  }
  while (findNext()) {
    await withKernel(kernel, () => loadEach(kernel, findNext)).catch((error: unknown) => {
      if (!loading || Object(error).code !== CHUNK_FAILED) throw error;
      failures.set(loading.name, String((error as Error).cause));
    });
  }
  return failures;
}
