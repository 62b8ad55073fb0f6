/** A location of the `history` package. */
export interface InstanceLocation {
  readonly pathname: string;
  readonly search: string;
  readonly hash: string;
  readonly state: unknown;
  readonly key: string;
}

type To = string | { readonly pathname: string };

/** What `fromHistory` uses of a history from version 5 of the `history` package. Nothing is imported from there. */
export interface HistoryInstance {
  readonly location: InstanceLocation;
  /** Only a memory history has it. */
  readonly index?: number;
  /** The `href` of a link to this path. */
  createHref(to: string): string;
  /** Adds an entry. */
  push(to: To, state?: unknown): void;
  /** Replaces the current entry. */
  replace(to: To, state?: unknown): void;
  /** Moves back or forward by this many entries. */
  go(delta: number): void;
  /** Calls the listener after each change of location. Gives a function that removes the listener. */
  listen(listener: () => void): () => void;
}

export const pathOf = ({ pathname, search, hash }: InstanceLocation): string => pathname + search + hash;

/** Pushes or replaces through an instance. */
export function navigateThrough(instance: HistoryInstance, path: string, state: unknown, isPush: boolean): void {
  // Parsing would drop an empty query or fragment, and the URL would no longer be the one that was asked for.
  const hasEmptyPart = /^[^?#]*\?(#|$)|^[^#]*#$/.test(path);
  instance[isPush ? 'push' : 'replace'](hasEmptyPart ? { pathname: path } : path, state);
}
