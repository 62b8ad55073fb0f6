import type { Params } from '../definition.js';
import type { Capture, CapturesOf } from './pattern-types.js';
import type { StandardSchema } from './standard-schema.js';
import type { ChainOf, DefinitionOf, IsLoose, RegisteredDefaults, RegisteredName } from './table-types.js';

/** Makes editors and error messages show an object's keys, not the types that it was made from. */
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};
type Over<Base, Top> = Omit<Base, keyof Top> & Top;
type Absent = null | undefined;

type CapturesOfChain<Chain extends unknown[]> = Extract<CapturesOf<Chain[number]>, Capture>;
type Captures<Name> = CapturesOfChain<ChainOf<Name>>;
type Named<Each> = Each extends Capture ? (string extends Each['name'] ? never : Each) : never;
type Unnamed<Each> = Each extends Capture ? (string extends Each['name'] ? Each : never) : never;

type DefaultsOf<Chain, Above = RegisteredDefaults> = Chain extends [infer First, ...infer Rest]
  ? DefaultsOf<
      Rest,
      First extends { defaults: infer Own } ? Over<Above, { -readonly [Key in keyof Own]: Own[Key] }> : Above
    >
  : Above;

/** The full name of a registered route, or any string without `Register`. */
export type RouteName = RegisteredName;

type Matched<Each extends Capture, Defaults> = Omit<Defaults, Each['name']> & {
  [One in Each as One['isOptional'] extends false ? One['name'] : One['name'] & keyof Defaults]:
    One['value'] | (One['isOptional'] extends true ? Defaults[One['name'] & keyof Defaults] : never);
} & {
  [One in Each as One['isOptional'] extends false ? never : Exclude<One['name'], keyof Defaults>]?: One['value'];
};

/** The parameters that a match holds, given the definitions from the root down to its route. */
export type ParamsOfChain<Chain extends unknown[]> = Flat<
  Matched<Named<CapturesOfChain<Chain>>, DefaultsOf<Chain>> &
    ([Unnamed<CapturesOfChain<Chain>>] extends [never] ? unknown : Params)
>;

/** The parameters that a match of this route holds: its own and its ancestors', captured or default. */
export type RouteParams<Name extends string = string> = Name extends unknown
  ? IsLoose<Name> extends true
    ? Params
    : ParamsOfChain<ChainOf<Name>>
  : never;

type Given<Value> = string extends Value ? Value | number : Value;
type RequiredName<Each, Defaults> =
  Each extends Capture<infer Name, unknown, false> ? Exclude<Name, keyof Defaults> : never;

type Buildable<Each extends Capture, Defaults> = {
  [One in Each as RequiredName<One, Defaults> & string]: Given<One['value']>;
} & {
  [One in Each as Exclude<One['name'], RequiredName<Each, Defaults>>]?:
    Given<One['value']> | (One['isOptional'] extends true ? Defaults[One['name'] & keyof Defaults] : never) | Absent;
} & { [Key in Exclude<keyof RegisteredDefaults, Each['name']>]?: RegisteredDefaults[Key] | Absent };

/** The compiler lets any key into `{}`, so a route with no parameters has to say so. */
type Closed<Type> = keyof Type extends never ? Record<string, RouteTakesNoParameters> : Type;

/** Nothing has this type. Its name is the compiler's message. */
interface RouteTakesNoParameters {
  readonly nothing: never;
}

/** The parameters that building this route's URL takes. `null` and `undefined` mean absent. */
export type UrlParams<Name extends string = string> = Name extends unknown
  ? IsLoose<Name> extends true
    ? Params
    : Closed<
        Flat<
          Buildable<Named<Captures<Name>>, DefaultsOf<ChainOf<Name>>> &
            ([Unnamed<Captures<Name>>] extends [never] ? unknown : Params)
        >
      >
  : never;

type QueryScalar = string | number | bigint | boolean;
type QueryValue = QueryScalar | Absent | readonly (QueryScalar | Absent)[];

/** The input or output of a chain's `query` schemas, merged from the root down. `unknown` if there is none. */
type QueryOf<Chain, Side extends 'input' | 'output', Above = unknown> = Chain extends [infer First, ...infer Rest]
  ? QueryOf<
      Rest,
      Side,
      First extends { query: infer Schema extends StandardSchema }
        ? Flat<Over<Above, NonNullable<Schema['~standard']['types']>[Side]>>
        : Above
    >
  : Above;

/** A coercing schema takes `unknown`, which would let anything through, so its output says what to give. */
type QueryInput<Input, Output> = {
  [Key in keyof Input]?:
    | Writable<unknown extends Input[Key] ? never : Input[Key]>
    | Writable<Output[Key & keyof Output]>
    | (unknown extends Input[Key]
        ? NonNullable<Output[Key & keyof Output]> extends QueryValue
          ? never
          : string
        : never)
    | Absent;
};
type Writable<Value> = Value extends readonly (infer Item)[]
  ? readonly (unknown extends Item ? never : Item)[]
  : Extract<Value, QueryScalar>;

type QueryObject<Name> = Name extends unknown
  ? IsLoose<Name> extends true
    ? Readonly<Record<string, QueryValue>>
    : unknown extends QueryOf<ChainOf<Name>, 'input'>
      ? Readonly<Record<string, QueryValue>>
      : Flat<QueryInput<QueryOf<ChainOf<Name>, 'input'>, QueryOf<ChainOf<Name>, 'output'>>>
  : never;

/** What a built URL has besides its path. */
export interface UrlOptions<Name extends string = string> {
  /** In an object, an array repeats its key, and `null` and `undefined` are skipped. */
  query?: QueryObject<Name> | URLSearchParams | string | undefined;
  /** Without the `#`. */
  fragment?: string | undefined;
  /** Starts the URL with the origin. A route with a `host` or a `scheme` always does. */
  absolute?: boolean | undefined;
}

/**
 * Hides from the compiler which names a type parameter may stand for. It would otherwise work out the parameters of
 * every route in the table to check one call.
 */
export type Deferred<Name> = [Name] extends [infer Given extends string] ? Given : never;

/** The arguments that follow a route's name. The parameters may be left out when none is required. */
export type UrlArguments<Name extends string = string, ExtraOptions = unknown> = ArgumentsOf<
  Deferred<Name>,
  ExtraOptions
>;

type ArgumentsOf<Name extends string, ExtraOptions> = Name extends unknown
  ? Record<never, never> extends UrlParams<Name>
    ? [params?: UrlParams<Name>, options?: UrlOptions<Name> & ExtraOptions]
    : [params: UrlParams<Name>, options?: UrlOptions<Name> & ExtraOptions]
  : never;

/** What the `query` schemas of this route and its ancestors make of the query string. */
export type RouteSearch<Name extends string = string> = Name extends unknown
  ? IsLoose<Name> extends true
    ? Params
    : SearchOfChain<ChainOf<Name>>
  : never;

export type SearchOfChain<Chain> = unknown extends QueryOf<Chain, 'output'> ? Params : QueryOf<Chain, 'output'>;

/** What this route's `load` resolves to. */
export type RouteData<Name extends string = string> = Name extends unknown
  ? IsLoose<Name> extends true
    ? unknown
    : DefinitionOf<Name> extends { load: (...args: never[]) => infer Data }
      ? Awaited<Data>
      : undefined
  : never;
