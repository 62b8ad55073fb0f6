import { problem } from '../../diagnostics/problem.js';
import { findVisit } from '../scope.js';

/** Steps through a list of values, round and round. */
export interface Cycle<Value> {
  /** Moves on, and gives that value. The first call gives the first. */
  next(): Value;
  /** Moves back, and gives that value. The first call gives the last. */
  prev(): Value;
  /** Gives the current value, without moving. */
  current(): Value;
  /** Starts again. */
  rewind(): this;
  /** Gives a name these values, turns to it, and starts again. The name is `default` by default. */
  assign<const Assigned>(values: readonly Assigned[], name?: string): Cycle<Assigned>;
  /** Turns to the cycle of that name, with the values that it was last given on this page. */
  setName(name?: string): this;
  /** The name of the cycle that is in use. */
  getName(): string;
}

// By page, so that a server's requests share no position.
const positionsByPage = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();
const valuesByPage = /* @__PURE__ */ new WeakMap<object, Map<string, readonly unknown[]>>();
const noPage = {};

function positionsOn(page: object): Map<string, number> {
  let known = positionsByPage.get(page);
  if (!known) {
    known = new Map();
    positionsByPage.set(page, known);
    // A render is synchronous. Forgetting afterwards makes an element's next render give the same values again.
    queueMicrotask(() => positionsByPage.delete(page));
  }
  return known;
}

function checkValues<Value>(values: readonly Value[] | undefined, name: string): readonly Value[] {
  if (!values?.length) throw problem('empty-cycle', `The cycle "${name}" has no values`);
  return values;
}

/**
 * Alternates between values. Calls with the same values and name share a position for the length of one render. With
 * no values, it takes those that the name was last given on this page.
 *
 * @example rows.map((row) => html`<tr class=${cycle(['odd', 'even']).next()}>…</tr>`)
 */
export function cycle<const Value>(values?: readonly Value[], name = 'default'): Cycle<Value> {
  const page = findVisit() ?? noPage;
  const positions = positionsOn(page);
  const named = valuesByPage.get(page) ?? new Map<string, readonly unknown[]>();
  valuesByPage.set(page, named);
  if (values !== undefined) named.set(name, checkValues(values, name));

  // A cycle keeps the values that it was called with, whatever later calls give its name.
  const own = new Map<string, readonly unknown[] | undefined>([[name, values]]);
  const list = (): readonly unknown[] => checkValues(own.get(name) ?? named.get(name), name);
  const key = (): string => [name, ...list()].join('\n');
  const valueAt = (position: number): Value => list().at(position % list().length) as Value;
  const moveTo = (position: number): Value => {
    positions.set(key(), position);
    return valueAt(position);
  };

  const helper: Cycle<Value> = {
    next: () => moveTo((positions.get(key()) ?? -1) + 1),
    prev: () => moveTo((positions.get(key()) ?? 0) - 1),
    current: () => valueAt(positions.get(key()) ?? 0),
    rewind() {
      positions.delete(key());
      return this;
    },
    assign<Assigned>(assigned: readonly Assigned[], to = 'default') {
      named.set(to, checkValues(assigned, to));
      own.set(to, assigned);
      return this.setName(to).rewind() as unknown as Cycle<Assigned>;
    },
    setName(to = 'default') {
      name = to;
      return this;
    },
    getName: () => name,
  };
  // Lit renders an empty array as nothing, so `${cycle().assign(…)}` may stand in a template.
  return Object.assign([], helper);
}
