// Development only. Warns of pages that never settle.
import { warn } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/state.js';
import { isPending, queryOf, readingsOf, type Reading } from './readings.js';

const MAX_WASTED_RUNS = 10;
const MAX_RESTLESS_RUNS = 20;

const keyOf = (reading: Reading): string => queryOf(reading).queryHash;

/** An answer to `readLater` runs the page again, so a key that is new at each run never settles. */
export function warnOfChangingKeys({ hooks }: Kernel): void {
  let awaited: Reading[] = [];
  let wastedRuns = 0;
  hooks.shown.add((visit) => {
    const readings = readingsOf(visit);
    const keys = new Set(readings.map(keyOf));
    // The answer that the page waited for is in, but the page no longer asks for it, and waits for another.
    const dropped = awaited.find((reading) => !isPending(reading) && !keys.has(keyOf(reading)));
    const earlierKeys = new Set(awaited.map(keyOf));
    awaited = readings.filter(isPending);
    const added = awaited.find((reading) => !earlierKeys.has(keyOf(reading)));
    wastedRuns = visit.isRefresh && dropped && added ? wastedRuns + 1 : 0;
    if (wastedRuns !== MAX_WASTED_RUNS || !dropped || !added) return;
    const hint = `It asked for ${keyOf(dropped)}, and then for ${keyOf(added)}.`;
    warn('changing-key', `${visit.url.pathname} loads again and again`, hint);
  });
}

/** Each run yields to the browser, so the tab stays alive and nothing else would reveal the loop. */
export function warnOfRestlessPages({ hooks, data }: Kernel): void {
  let runs = 0;
  hooks.shown.add((visit) => {
    runs = visit.isRefresh && data.isStale(visit) ? runs + 1 : 0;
    if (runs === MAX_RESTLESS_RUNS) warn('restless-data', `${visit.url.pathname} runs again and again`);
  });
}
