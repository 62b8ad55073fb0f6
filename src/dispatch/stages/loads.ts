import { raise } from '../api/results.js';
import type { Load } from '../data-store.js';
import type { Action, Visit } from '../state.js';
import { contextOf } from '../visit/context.js';
import { paramValuesOf } from './route-key.js';

/** Starts the `load` of each route in the chain, unless the data store has its result. Gives them all. */
export function startLoads(visit: Visit, onlyEarly?: boolean): Promise<unknown> {
  const { data } = visit.kernel;
  const { params } = (visit.match ?? visit.dispatched)!;

  for (const { name, definition, chain } of visit.chain) {
    if (!definition.load || visit.page.loads.has(name) || (onlyEarly && !definition.loadEarly)) continue;
    // A route's ancestors count too: /org/:org/settings holds other data for another org.
    const key = JSON.stringify(paramValuesOf(chain, params));
    const load: Load = data.find(name, key) ?? { key, asOf: data.now() };
    visit.page.loads.set(name, load);
    load.promise ??= (async () => {
      load.value = raise(await (definition.load as Action)(contextOf(visit, load)));
      load.isDone = true;
      return load.value;
    })();
  }
  const all = Promise.all([...visit.page.loads.values()].map((load) => load.promise));
  // A caller may get to a failure late, or fail first itself.
  all.catch(() => {});
  return all;
}

/** Runs the loads again when the visit's own action has made them stale. */
export async function renewLoads(visit: Visit): Promise<void> {
  visit.hasInvalidated = false;
  const { loads } = visit.page;
  if (!loads.size) return;
  for (const [route, load] of loads) if (!visit.kernel.data.isReusable(load)) loads.delete(route);
  // An error page goes on without the layouts whose data is missing.
  await startLoads(visit).catch((error: unknown) => visit.page.failure ?? Promise.reject(error));
}
