// The one place that knows whether data is stale. A clock goes up by one at each change of data. Visits and loads note
// its value when they start, and this store compares that value to tell whether they have missed a change.

/** A reading of the store's clock, which ticks at each change of data. */
export type Moment = number;

/** Something that is made from data: a visit, or a `load`. */
export interface Dated {
  /** When it started. It may have missed any change after that. */
  asOf: Moment;
  /** The later changes that it need not run again for, such as those that its own action made. */
  knownChanges?: readonly Moment[];
}

/** One run of a route's `load`. */
export interface Load extends Dated {
  /** The parameters that it ran for. */
  readonly key: string;
  promise?: Promise<unknown>;
  value?: unknown;
  isDone?: boolean;
  /** A query that it read has changed, so its value is out of date whatever the clock says. */
  isExpired?: boolean;
}

/** Query keys, each of which also covers the longer keys that start with it. */
export type QueryKeys = readonly (readonly unknown[])[];

/** Which data has become stale, and why. */
export interface Invalidation {
  /** Without it, all data is stale. */
  readonly only?: QueryKeys | undefined;
  /** It comes from `app.refresh()`, which a poll may call for as long as the app runs. */
  readonly isRefresh?: boolean;
}

/** Owns the result of each `load`. Staleness is recorded here, so it survives when a navigation is cancelled. */
export interface DataStore {
  /** The loads of the current page, by route. */
  loads: ReadonlyMap<string, Load>;
  now(): Moment;
  /** The load that a route can use again for these parameters, if there is one. */
  find(route: string, key: string): Load | undefined;
  /** Whether a load has finished and its value still holds. */
  isReusable(load: Load): boolean;
  /** Whether all data has been marked stale since a visit or a load started. */
  isInvalidated(dated: Dated): boolean;
  /** Whether a visit has missed a change of data, so that its page must run again. */
  isStale(visit: Dated): boolean;
  /** Marks data stale, and has the visible pages run again. Returns the moment of this change. */
  invalidate(invalidation?: Invalidation): Moment;
  /** Has the visible pages run again, with the loads that they have. */
  changed(): void;
}

export function isBefore(moment: Moment, other: Moment): boolean {
  return moment < other;
}

/** Records that a visit need not run again for these changes. Any other change still makes it stale. */
export function markKnown(visit: Dated, changes: readonly Moment[] = []): void {
  const unseen = [...(visit.knownChanges ?? []), ...changes].filter((change) => change > visit.asOf);
  visit.knownChanges = [...new Set(unseen)];
}

/** Records that a visit need not run again for any change that `other` has seen. */
export function catchUp(visit: Dated, other: Dated): void {
  visit.asOf = other.asOf;
  markKnown(visit, other.knownChanges);
}

export function createDataStore(
  onInvalidate: Iterable<(invalidation: Invalidation) => void>,
  onChange: () => void,
): DataStore {
  let clock = 0;
  let allInvalidatedAt = 0;
  const store: DataStore = {
    loads: new Map(),
    now: () => clock,
    find(route, key) {
      const load = store.loads.get(route);
      return load?.key === key && store.isReusable(load) ? load : undefined;
    },
    isReusable: (load) => !!load.isDone && !load.isExpired && !store.isInvalidated(load),
    isInvalidated: ({ asOf }) => asOf < allInvalidatedAt,
    isStale({ asOf, knownChanges = [] }) {
      // `knownChanges` holds only distinct changes after `asOf`, so it is enough to count.
      const changesSinceStart = clock - asOf;
      return changesSinceStart > knownChanges.length;
    },
    invalidate(invalidation = {}) {
      store.changed();
      // A hook may make further changes.
      const change = clock;
      if (!invalidation.only) allInvalidatedAt = change;
      for (const hook of onInvalidate) hook(invalidation);
      return change;
    },
    changed() {
      clock++;
      onChange();
    },
  };
  return store;
}
