// The table by which index.html knows, before any of the app's code has come, which files a URL needs.

/** A regular expression for the next segments of a URL, then the branches that go on from there, or a group's number. */
export type Branch = readonly [pattern: string, next: readonly Branch[] | number];

export interface ChunkTable {
  /** Tried in order against the host and the path, as in `example.com/blog/7`. */
  readonly branches: readonly Branch[];
  /** The numbers of the files that a route needs. */
  readonly groups: readonly (readonly number[])[];
  /** What the URLs of all the files start with. */
  readonly folder: string;
  readonly files: readonly string[];
  /** The app's `baseUrl`. Without it, that is the folder of `<base href>`. */
  readonly baseUrl?: string;
  readonly isInHash?: boolean;
}

/** Marks the script that holds or loads the table. */
export const TABLE_MARK = 'data-route-chunks';

/**
 * The URLs of the files that a path needs. A long path gets none, which bounds the time that an expression can take.
 * Its text is copied into index.html, so it must use nothing outside itself.
 */
export function filesAt(table: ChunkTable, host: string, pathname: string, documentBase: string): string[] {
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
    if (whole.length > 300 || !`${whole}/`.startsWith(`${base}/`)) return [];
    const path = whole.slice(base.length) || '/';
    const group = find(table.branches, host + path) ?? find(table.branches, host + path.replace(/\/$/, ''));
    return table.groups[group!]?.map((file) => table.folder + table.files[file]) ?? [];
  } catch {
    return [];
  }
}
