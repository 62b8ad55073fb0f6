import { problem } from '../../diagnostics/problem.js';
import { findVisit } from '../scope.js';

/** Steps through a list of values, round and round. */
export interface Cycle<Value> {
  /** Moves on, and gives that value. The first call gives the first. */
  next(): Value;
  /** Moves back, and gives that value. The first call gives the last. */
  prev(): Value;
  current(): Value;
  /** Starts again. */
  rewind(): this;
}

// By page, so that a server's requests share no position.
const positionsByPage = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();
const noPage = {};

function positions(): Map<string, number> {
  const page = findVisit() ?? noPage;
  let known = positionsByPage.get(page);
  if (!known) {
    positionsByPage.set(page, (known = new Map()));
    // A render is synchronous. Forgetting afterwards makes an element's next render give the same values again.
    queueMicrotask(() => positionsByPage.delete(page));
  }
  return known;
}

/**
 * Alternates between values. Calls with the same values and name share a position for the length of one render.
 *
 * @example rows.map((row) => html`<tr class=${cycle(['odd', 'even']).next()}>…</tr>`)
 */
export function cycle<const Value>(values: readonly Value[], name = 'default'): Cycle<Value> {
  if (!values?.length) throw problem('empty-cycle', `The cycle "${name}" has no values`);
  const key = [name, ...values].join('\n');
  const shared = positions();
  const valueAt = (position: number): Value => values.at(position % values.length)!;
  const moveTo = (position: number): Value => valueAt(shared.set(key, position).get(key)!);

  return {
    next: () => moveTo((shared.get(key) ?? -1) + 1),
    prev: () => moveTo((shared.get(key) ?? 0) - 1),
    current: () => valueAt(shared.get(key) ?? 0),
    rewind() {
      shared.delete(key);
      return this;
    },
  };
}
