// The data that a server's page brings along, as JSON in a script that no browser runs.
import { stringify, unflatten, type DevalueError } from 'devalue';
import { warn } from '../diagnostics/problem.js';
import type { Load } from '../dispatch/data-store.js';
import type { Kernel, Visit } from '../dispatch/state.js';
import { DATA_MARK } from './marks.js';

/** What devalue makes of a value, once it is parsed as JSON. */
type Flattened = Parameters<typeof unflatten>[0];

export interface HandOver {
  readonly version: 1;
  /** What the page was rendered for. A static host serves one file for any query. */
  readonly path: string;
  readonly search: string;
  readonly isPrerendered: boolean;
  readonly loads: readonly (readonly [route: string, key: string, value: Flattened])[];
  /** A warning for each value that had to be left out. */
  readonly warnings: readonly string[];
}

/** A server says each once, and no more than this many, since they may differ with each request. */
const MAX_WARNINGS = 100;
const warned = /* @__PURE__ */ new Set<string>();

export function writeHandOver(visit: Visit, isPrerendered: boolean): string {
  const warnings: string[] = [];
  function flatten(name: string, value: unknown): Flattened[] {
    try {
      return [JSON.parse(stringify(value)) as Flattened];
    } catch (error) {
      const { message, path } = error as DevalueError;
      warnings.push(`${name} is fetched again in the browser${path ? `, because of ${path}` : ''}: ${message}`);
      return [];
    }
  }

  // Loads run beside the action, which may then have turned this visitor away.
  const isAdmitted = visit.status < 400 && visit.dispatched === visit.match;
  const loads = [...(isAdmitted ? visit.loads : [])].flatMap(([route, { key, value, isDone }]) =>
    isDone ? flatten(`The load of "${route}"`, value).map((flat) => [route, key, flat] as const) : [],
  );

  for (const warning of warnings) {
    if (!warned.has(warning) && warned.size < MAX_WARNINGS && warned.add(warning)) warn('not-handed-over', warning);
  }
  const { pathname: path, search } = visit.url;
  const handOver: HandOver = { version: 1, path, search, isPrerendered, loads, warnings };
  return JSON.stringify(handOver).replaceAll('<', '\\u003c');
}

/** Takes the data out of the document, so that no later app starts from it. Data of any other shape is ignored. */
export function takeHandOver({ data }: Kernel): HandOver | undefined {
  const script = document.querySelector(`script[${DATA_MARK}]`);
  if (!script) return undefined;
  script.remove();
  try {
    const handOver = JSON.parse(script.textContent) as HandOver;
    if (handOver.version !== 1) return undefined;
    data.loads = new Map(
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
