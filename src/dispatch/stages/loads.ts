import { contextOf, type Context } from '../visit/context.js';
import { raise } from '../api/results.js';
import type { Visit } from '../visit/visit.js';

/** One run of a route's `load`. */
export interface Load {
  /** The parameters that it ran for, and the number of forms submitted before it. */
  readonly key: string;
  promise?: Promise<unknown>;
  value?: unknown;
  isDone?: boolean;
}

/** Starts the `load` of each route in the chain, unless the page on show has its data already. */
export function startLoads(visit: Visit): Promise<unknown> {
  const { params } = (visit.match ?? visit.dispatched)!;
  // A route's ancestors count too: /org/:org/settings holds other data for another org.
  const values: unknown[] = [visit.kernel.submissions];

  for (const { name, definition, paramNames } of visit.chain) {
    values.push(paramNames?.map((param) => params[param]) ?? params);
    if (!definition.load || visit.loads.has(name)) continue;
    const key = JSON.stringify(values);
    const earlier = visit.kernel.page.loads.get(name);
    const load: Load = earlier?.isDone && earlier.key === key && !visit.isReload ? earlier : { key };
    visit.loads.set(name, load);
    load.promise ??= (async () => {
      load.value = raise(await (definition.load as (context: Context) => unknown)(contextOf(visit)));
      load.isDone = true;
      return load.value;
    })();
  }
  return Promise.all([...visit.loads.values()].map((load) => load.promise));
}
