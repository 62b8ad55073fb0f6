import { problem } from '../../diagnostics/problem.js';
import { decodePath, restoreSlashes } from '../encoding.js';
import { paramNamesOf, type Custom, type Params } from '../patterns/steps.js';

/** How to match and build a kind of path other than a pattern string. `Captured` is what it adds to a match. */
export interface PathKind<Captured extends object = Params> {
  /** The parameters that it captures. Leave it out when the URL decides their names. */
  readonly paramNames?: readonly string[];
  /**
   * Reads the whole of `text`, this route's share of the path, or refuses it with `null`. The text is decoded, except
   * that `%2F` shows as U+D800, which becomes `/` in the names and values returned. It may be called several times
   * for one URL.
   */
  match(text: string, context: Pick<PathContext, 'taken'>): Captured | null;
  /**
   * Writes this route's share of the path, percent-encoded. `params` includes the defaults, and is known to hold no
   * `null`. Building throws if `match` refuses the result.
   */
  build(params: Partial<Captured>, context: PathContext): string;
}

/** What a {@link PathKind} may need to know about its route. */
export interface PathContext {
  /** The full name of the route being built, for error messages. */
  readonly name: string;
  /** The parameters that the caller passed, without any defaults. */
  readonly given: Readonly<Params>;
  /** What a match holds where the URL says nothing: the route's defaults over `defaultParams`. */
  readonly defaults: Readonly<Params>;
  /** The parameters that the paths and hosts of the route and its ancestors name. */
  readonly taken: readonly string[];
}

/** A route's `path` that is not a pattern string. It comes from `definePath`. */
export interface CustomPath<Captured extends object = object> {
  /** What it was defined from. */
  readonly kind: PathKind<Captured>;
  /** @internal */
  readonly steps: readonly [Custom];
}

const restore = (value: unknown): unknown => (typeof value === 'string' ? restoreSlashes(value) : value);

/** Later objects win, except where they hold `null` or `undefined`. */
function merge(...objects: (object | undefined)[]): Params {
  const entries = objects.flatMap((object) => Object.entries(object ?? {}));
  return Object.fromEntries(entries.filter(([key, value]) => value != null && key !== '__proto__'));
}

/** Makes a route's `path` from your own kind of path. `regex()`, `pairs()` and `urlPattern()` are made this way. */
export function definePath<Captured extends object>(kind: PathKind<Captured>): CustomPath<Captured> {
  const step: Custom = {
    type: 'custom',
    names: kind.paramNames,
    stops: '',

    capture(piece, reading) {
      // A kind may do far more work for each character than a constraint does, so every try counts.
      reading.spent += piece.length;
      const values = kind.match(piece, { taken: paramNamesOf(reading.program.steps) });
      if (!values) return undefined;
      return Object.fromEntries(Object.entries(merge(values)).map((entry) => entry.map(restore)));
    },

    write({ node: { name, levels, steps }, given, stack: { defaultParams } }) {
      const routeDefaults = merge(...levels.map(({ definition }) => definition.defaults));
      const context = { name, given, taken: paramNamesOf(steps), defaults: merge(defaultParams, routeDefaults) };
      const written = kind.build(merge(routeDefaults, defaultParams, given) as Partial<Captured>, context);
      if (kind.match(decodePath(written), context)) return written;
      throw problem('invalid-parameter', `Route "${name}" refuses "${written}"`);
    },
  };
  return { kind, steps: [step] };
}
