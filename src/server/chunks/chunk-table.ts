// The table by which index.html knows, before any of the app's code has come, which files a URL needs.

/** A regular expression for the next segments of a URL, then the branches that go on from there, or a group's number. */
export type Branch = readonly [pattern: string, next: readonly Branch[] | number];

/** What a route's `fetchEarly` asks for, at URLs of one shape. */
export interface EarlyRequests {
  /** Each has text at the even indexes, and a parameter's name between each two. */
  readonly urls: readonly (readonly string[])[];
  /** Reads parameters from the host and the path. A group is named `n` for a number or `s` for text, then the name. */
  readonly pattern?: string;
  /** The parameters that the URL does not give. */
  readonly params?: Readonly<Record<string, string>>;
}

export interface ChunkTable {
  /** Tried in order against the host and the path, as in `example.com/blog/7`. */
  readonly branches: readonly Branch[];
  /** The numbers of the files that a route needs. */
  readonly groups: readonly (readonly number[])[];
  /** The requests that a route starts, by the number of its group. */
  readonly requests?: Readonly<Record<number, EarlyRequests>>;
  /** What the URLs of all the files start with. */
  readonly folder: string;
  readonly files: readonly string[];
  /** The app's `baseUrl`. Without it, that is the folder of `<base href>`. */
  readonly baseUrl?: string;
  readonly isInHash?: boolean;
}

/** Marks the script that holds or loads the table. */
export const TABLE_MARK = 'data-route-chunks';

/** Where a URL stands in the table. */
export interface Place {
  readonly group: number;
  /** The URLs of the files that it needs. */
  readonly files: readonly string[];
  /** The host and the decoded path that matched, without the base. A NUL stands for `%2F`. */
  readonly address: string;
}

/**
 * Finds a URL in the table. A long path has no place, which bounds the time that an expression can take.
 * Its text is copied into index.html, so it must use nothing outside itself.
 */
export function findPlace(table: ChunkTable, host: string, pathname: string, documentBase: string): Place | undefined {
  const decode = (text: string): string => decodeURIComponent(text.replace(/%2f/gi, '%00'));
  const find = (branches: readonly Branch[], rest: string): number | undefined => {
    for (const [pattern, next] of branches) {
      const taken = RegExp(`^${pattern}(?=/|$)`, 's').exec(rest)?.[0].length;
      if (taken === undefined) continue;
      const group = typeof next === 'number' ? next : find(next, rest.slice(taken));
      if (group !== undefined) return group;
    }
    return undefined;
  };
  try {
    const base = decode(table.baseUrl ?? documentBase).replace(/\/$/, '');
    const whole = decode(pathname);
    if (whole.length > 300 || pathname.includes('%00') || !`${whole}/`.startsWith(`${base}/`)) return undefined;
    const path = whole.slice(base.length) || '/';
    for (const address of [host + path, host + path.replace(/\/$/, '')]) {
      const group = find(table.branches, address);
      if (group === undefined) continue;
      return { group, address, files: table.groups[group]?.map((file) => table.folder + table.files[file]) ?? [] };
    }
    return undefined;
  } catch {
    return undefined;
  }
}

/** The URLs of the files that a path needs. */
export function filesAt(table: ChunkTable, host: string, pathname: string, documentBase: string): readonly string[] {
  return findPlace(table, host, pathname, documentBase)?.files ?? [];
}
