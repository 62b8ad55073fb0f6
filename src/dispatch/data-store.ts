/** One run of a route's `load`. */
export interface Load {
  /** The parameters that it ran for. */
  readonly key: string;
  /** The store's clock when it started. -1 makes this load stale by itself. */
  asOf: number;
  promise?: Promise<unknown>;
  value?: unknown;
  isDone?: boolean;
}

/** Owns what each `load` gave, and knows what is stale. No visit does, so overtaking one cannot lose that. */
export interface DataStore {
  /** Ticks at each change of data. Whatever started at an earlier count may not have seen that change. */
  clock: number;
  /** The loads of the page on show, by route. */
  loads: ReadonlyMap<string, Load>;
  /** The load that a route can use again, if it is done, for these parameters, and not stale. */
  find(route: string, key: string): Load | undefined;
  /** Marks all data stale, and the page on show with it. */
  invalidate(): void;
  /** Marks the page on show as out of date. Its loads stay as they are. */
  changed(): void;
}

export function createDataStore(onInvalidate: Iterable<() => void>, onChange: () => void): DataStore {
  let staleBefore = 0;
  const store: DataStore = {
    clock: 0,
    loads: new Map(),
    find(route, key) {
      const load = store.loads.get(route);
      return load?.isDone && load.key === key && load.asOf >= staleBefore ? load : undefined;
    },
    invalidate() {
      store.changed();
      staleBefore = store.clock;
      for (const hook of onInvalidate) hook();
    },
    changed() {
      store.clock++;
      onChange();
    },
  };
  return store;
}
