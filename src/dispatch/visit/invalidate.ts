// How a visit marks data stale: with `context.invalidate()`, and when the action of a submission ends.
import { problem } from '../../diagnostics/problem.js';
import { markKnown, type QueryKeys } from '../data-store.js';
import type { Visit } from '../state.js';

function invalidateNow(visit: Visit, only: QueryKeys | undefined): void {
  const change = visit.kernel.data.invalidate({ only });
  visit.hasInvalidated = true;
  // A page that is loading shows its own change. If it counted as stale, each run of it would start another.
  if (visit.page.phase === 'loading') markKnown(visit, [change]);
}

export function invalidateFrom(visit: Visit, only?: QueryKeys): void {
  if (__DEV__ && only !== undefined && !(Array.isArray(only) && only.every(Array.isArray)))
    throw problem('bad-invalidate', 'only must be a list of query keys');
  if (visit.isPreload) return;
  // An action may name its keys before it writes, so they wait for its end.
  const isWriting = visit.method !== 'GET' && !visit.hasWritten;
  if (only && isWriting) visit.writtenKeys = [...(visit.writtenKeys ?? []), ...only];
  else invalidateNow(visit, only);
}

/** Marks stale what the action of a submission may have changed: everything, unless it has only named some keys. */
export function endWrite(visit: Visit): void {
  visit.hasWritten = true;
  invalidateNow(visit, visit.hasInvalidated ? undefined : visit.writtenKeys);
}
