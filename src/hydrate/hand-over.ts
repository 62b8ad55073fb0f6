// The data that a server's page brings along, as JSON in a script that no browser runs.
import type { QueryClient, QueryKey } from '@tanstack/query-core';
import { stringify, unflatten, type DevalueError } from 'devalue';
import { readingsBy, readingsOf } from '../data/readings.js';
import { warn } from '../diagnostics/problem.js';
import type { Load } from '../dispatch/data-store.js';
import type { Kernel, Visit } from '../dispatch/state.js';
import { DATA_MARK } from './marks.js';
import { keepOutOfSharedCaches } from './services.js';

/** What devalue makes of a value, once it is parsed as JSON. */
type Flattened = Parameters<typeof unflatten>[0];

/** One query that the page has read. An age, since the two clocks may disagree. */
interface HandedQuery {
  readonly queryKey: QueryKey;
  readonly queryHash: string;
  readonly data: unknown;
  readonly age: number;
}

export interface HandOver {
  readonly version: 1;
  /** What the page was rendered for. A static host serves one file for any query. */
  readonly path: string;
  readonly search: string;
  readonly isPrerendered: boolean;
  /** The server's time, for a page that was made on request and has data. */
  readonly madeAt?: number;
  /** An error page brings only services, and has no markers to hydrate by. */
  readonly isErrorPage?: boolean;
  readonly services?: readonly (readonly [name: string, value: Flattened])[];
  readonly loads: readonly (readonly [route: string, key: string, value: Flattened])[];
  readonly queries: readonly Flattened[];
  /** A warning for each value that had to be left out. */
  readonly warnings: readonly string[];
}

/** A server says each once, and no more than this many, since they may differ with each request. */
const MAX_WARNINGS = 100;
const warned = /* @__PURE__ */ new Set<string>();

/** Only what this page has read: a client may hold more, and other visitors' too. */
function queriesOf(visit: Visit): HandedQuery[] {
  const queries = new Set(readingsOf(visit).map(({ observer }) => observer.getCurrentQuery()));
  return [...queries].flatMap(({ queryKey, queryHash, state: { data, dataUpdatedAt } }) =>
    data === undefined ? [] : { queryKey, queryHash, data, age: Date.now() - dataUpdatedAt },
  );
}

function fillCache({ container, services }: Kernel, queries: readonly HandedQuery[]): void {
  if (!queries.length || !services.has('queryClient')) return;
  const client = container.service('queryClient') as QueryClient;
  for (const { queryKey, queryHash, data, age } of queries) {
    const query = client.getQueryCache().build(client, { queryKey, queryHash });
    const updatedAt = Date.now() - age;
    if (query.state.dataUpdatedAt < updatedAt) query.setData(data, { updatedAt, manual: true });
  }
}

function serviceEntryOf({ kernel, page }: Visit, name: string): [name: string, value: unknown][] {
  try {
    return [[name, kernel.container.service(name as never)]];
  } catch (error) {
    // This service may be the very cause of the error page.
    if (page.failure) return [];
    throw error;
  }
}

/** Gives the page's data as JSON, or an empty text if the page has no use for any. */
export function writeHandOver(visit: Visit, isPrerendered: boolean, serviceNames: readonly string[]): string {
  // A prerendered page is for every visitor, so the browser must make its own services.
  const names = isPrerendered ? [] : serviceNames;
  const isErrorPage = !!visit.page.failure;
  if (isErrorPage && !names.length) return '';

  const warnings: string[] = [];
  function flatten(name: string, value: unknown, instead = 'is fetched again'): Flattened[] {
    try {
      return [JSON.parse(stringify(value)) as Flattened];
    } catch (error) {
      const { message, path } = error as DevalueError;
      warnings.push(`${name} ${instead} in the browser${path ? `, because of ${path}` : ''}: ${message}`);
      return [];
    }
  }

  // Loads run beside the action, which may then have turned this visitor away.
  const isAdmitted = !isErrorPage && visit.page.status < 400 && visit.dispatched === visit.match;
  const loads = [...(isAdmitted ? visit.page.loads : [])].flatMap(([route, load]) =>
    // One that has read from the cache runs again against it, or the page would not follow those queries.
    load.isDone && !readingsBy(load).size
      ? flatten(`The load of "${route}"`, load.value).map((flat) => [route, load.key, flat] as const)
      : [],
  );
  const queries = (isAdmitted ? queriesOf(visit) : []).flatMap((query) =>
    flatten(`The query ${query.queryHash}`, query),
  );

  const values = names.flatMap((name) => serviceEntryOf(visit, name));
  const services = values.flatMap(([name, value]) =>
    flatten(`The service "${name}"`, value, 'is made anew').map((flat) => [name, flat] as const),
  );
  if (values.some(([, value]) => value !== null && value !== undefined)) keepOutOfSharedCaches(visit.kernel);

  for (const warning of warnings) {
    if (!warned.has(warning) && warned.size < MAX_WARNINGS && warned.add(warning)) warn('not-handed-over', warning);
  }
  const { pathname: path, search } = visit.url;
  // Left out where it has no use, so that the same page stays the same text.
  const madeAt = !isPrerendered && loads.length + queries.length ? Date.now() : undefined;
  const page = { path, search, isPrerendered, isErrorPage, madeAt };
  const handOver: HandOver = { version: 1, ...page, services, loads, queries, warnings };
  return JSON.stringify(handOver).replaceAll('<', '\\u003c');
}

/** The values of the services that the page has brought. `takeHandOver` reports data that cannot be read. */
export function readServices(): Map<string, unknown> {
  try {
    const handOver = JSON.parse(document.querySelector(`script[${DATA_MARK}]`)?.textContent ?? '{}') as HandOver;
    const services = handOver.version === 1 ? handOver.services : undefined;
    return new Map(services?.map(([name, flat]) => [name, unflatten(flat)]));
  } catch {
    return new Map();
  }
}

/** Takes the data out of the document, so that no later app starts from it. Data of any other shape is ignored. */
export function takeHandOver(kernel: Kernel): HandOver | undefined {
  const script = document.querySelector(`script[${DATA_MARK}]`);
  if (!script) return undefined;
  script.remove();
  try {
    const handOver = JSON.parse(script.textContent) as HandOver;
    if (handOver.version !== 1) return undefined;
    fillCache(
      kernel,
      handOver.queries.map((flat) => unflatten(flat) as HandedQuery),
    );
    kernel.data.loads = new Map(
      handOver.loads.map(([route, key, flat]): [string, Load] => {
        const value: unknown = unflatten(flat);
        return [route, { key, value, asOf: 0, isDone: true, promise: Promise.resolve(value) }];
      }),
    );
    if (__DEV__) for (const warning of handOver.warnings) warn('not-handed-over', warning);
    return handOver;
  } catch (error) {
    if (__DEV__) warn('not-handed-over', `The server's data cannot be read, and is fetched again: ${error}`);
    return undefined;
  }
}
