// A refresh does not wait for what a page has read with `readLater`, so such a part shows a write after the rest.
import type { Query } from '@tanstack/query-core';
import { readingsOf } from '../../data/readings.js';
import type { Visit } from '../../dispatch/state.js';

/** The queries that were visible before a write was, each with how often its data had arrived by then. */
export type OldData = Map<object, number>;

const queriesOf = (visit: Visit): Query[] => readingsOf(visit).map(({ observer }) => observer.getCurrentQuery());

export function noteOldData(oldData: OldData, visit: Visit): void {
  for (const query of queriesOf(visit)) if (!oldData.has(query)) oldData.set(query, query.state.dataUpdateCount);
}

/** The requests under way that are to replace old data on this page. None rejects. */
export function renewalsOf(oldData: OldData, visit: Visit): Promise<unknown>[] {
  return queriesOf(visit)
    .filter((query) => oldData.get(query) === query.state.dataUpdateCount && query.state.fetchStatus !== 'idle')
    .map(({ promise }) => Promise.allSettled([promise]));
}
