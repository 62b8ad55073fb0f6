import type { Params } from './definition.js';

/**
 * A kind of path other than a pattern string, as `regex()`, `pairs()` and `urlPattern()` return. Implement it to add
 * your own. `Captured` is what it adds to a match's parameters.
 */
export interface PathKind<Captured extends object = Params> {
  /** The parameters that it captures. Leave it out when the URL decides their names. */
  readonly paramNames?: readonly string[];
  /**
   * Reads the whole of `text`, this route's share of the path, or refuses it with `null`. The text is decoded, except
   * that `%2F` shows as U+D800, which the stack turns into `/` in the values returned. It may be called several times
   * for one URL. `taken` names the parameters that the patterns of the route and its ancestors capture.
   */
  match(text: string, taken: readonly string[]): Captured | null;
  /** Writes this route's share of the path, percent-encoded. The stack throws if `match` refuses the result. */
  build(params: Partial<Captured>, context: PathContext): string;
}

/** What a {@link PathKind} may need to know when it builds. */
export interface PathContext {
  /** The full name of the route being built, for error messages. */
  readonly name: string;
  /** The parameters that the caller passed, without any defaults. */
  readonly given: Readonly<Params>;
  /** What a match holds where the URL says nothing: the route's defaults over `defaultParams`. */
  readonly defaults: Readonly<Params>;
  /** The parameters that the patterns of the route and its ancestors capture. */
  readonly taken: readonly string[];
}
