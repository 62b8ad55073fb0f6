// Development only. An answer to `readLater` runs the page again, so a key that is new at each run never settles.
import { warn } from '../diagnostics/problem.js';
import type { Kernel } from '../dispatch/state.js';
import { readingsOf, type Reading } from './readings.js';

const MAX_WASTED_RUNS = 10;

const keyOf = ({ observer }: Reading): string => observer.getCurrentQuery().queryHash;
const isWaiting = ({ data, error }: Reading): boolean => data === undefined && !error;

/** Call it before the cache watches pages, which brings their readings up to date. */
export function warnOfChangingKeys({ hooks }: Kernel): void {
  let awaited: Reading[] = [];
  let wastedRuns = 0;
  hooks.shown.add((visit) => {
    const readings = readingsOf(visit);
    const keys = new Set(readings.map(keyOf));
    // The answer that the page waited for is in, but the page no longer asks for it, and waits for another.
    const dropped = awaited.find((reading) => !isWaiting(reading) && !keys.has(keyOf(reading)));
    const earlierKeys = new Set(awaited.map(keyOf));
    awaited = readings.filter(isWaiting);
    const added = awaited.find((reading) => !earlierKeys.has(keyOf(reading)));
    wastedRuns = visit.isRefresh && dropped && added ? wastedRuns + 1 : 0;
    if (wastedRuns === MAX_WASTED_RUNS)
      warn(
        'changing-key',
        `${visit.url.pathname} loads again and again`,
        `It asked for ${keyOf(dropped!)}, and then for ${keyOf(added!)}.`,
      );
  });
}
