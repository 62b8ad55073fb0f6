import { html } from 'lit';
import { readingsOf, type Reading } from '../data/readings.js';
import type { Visit } from '../dispatch/state.js';
import { section, table } from './inspector-markup.js';

function freshnessOf({ observer }: Reading): string {
  const { fetchStatus, error, isInvalidated } = observer.getCurrentQuery().state;
  if (fetchStatus !== 'idle') return fetchStatus;
  if (error) return 'failed';
  if (isInvalidated) return 'invalidated';
  return observer.getCurrentResult().isStale ? 'old' : 'fresh';
}

function describeAge(updatedAt: number): string {
  const seconds = Math.floor((Date.now() - updatedAt) / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
}

/** Nothing for a page that has read nothing, so an app without the cache never sees this section. */
export function dataSection(visit: Visit): unknown {
  const rows = readingsOf(visit).map((reading) => {
    const { queryHash, state } = reading.observer.getCurrentQuery();
    const freshness = freshnessOf(reading);
    const route = [...visit.page.loads].find(([, load]) => load === reading.load)?.[0];
    return [
      queryHash,
      route ? `load of ${route}` : 'page',
      html`<span class=${freshness}>${freshness}</span>`,
      state.data === undefined ? '' : describeAge(state.dataUpdatedAt),
    ];
  });
  return rows.length ? section('Data', table(['Key', 'Read by', 'State', 'Age'], rows)) : undefined;
}
