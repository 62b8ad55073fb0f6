// The types of a route's `view`, `props` and `key` inside `defineRoutes` and `defineModule`.
import type { Params } from '../../routing/definition.js';
import type { UrlOptions } from '../../routing/index.js';
import type { ParamsOfChain, SearchOfChain } from '../../routing/types/route-types.js';
import type { TableArgument } from '../../routing/types/table-argument.js';
import type { Context } from './context.js';
import type { Reuse } from './url-builder.js';

/** The context of a function that is written in its own route. */
export interface OwnContext<OwnParams, OwnSearch> extends Omit<Context, 'params' | 'search' | 'match'> {
  readonly params: OwnParams;
  /** The query, as the `query` schemas of the route and its ancestors have parsed it. */
  readonly search: OwnSearch;
  readonly match: NonNullable<Context['match']>;
}

declare const forProps: unique symbol;

/**
 * The context of `props`. Its result is checked while the table's own type is being worked out, so `url` and `loaded`
 * cannot know the names in that table. A function declaration that takes a `Context<'name'>` has them typed.
 */
export interface PropsContext<OwnParams, OwnSearch> extends Omit<OwnContext<OwnParams, OwnSearch>, 'url' | 'loaded'> {
  /** Builds the URL of a route. The compiler does not check the route's name here. */
  url(name?: string | null, params?: Params, options?: UrlOptions & Reuse): string;
  /** What a route's `load` gave. */
  loaded<Value>(route: string): Value;
  /** Tells this context from any other before the compiler compares their members, which may need Register. */
  readonly [forProps]: unknown;
}

/** Nothing has this type. Its name is the compiler's message. */
interface ElementHasNoProperty<Name> {
  readonly nothing: Name;
}

type ExcessKeys<Element, Props> = Props extends (context: never) => infer Result
  ? string extends keyof Result
    ? never
    : Exclude<keyof Result, keyof Element>
  : never;

/**
 * The compiler does not check the result of a function for excess keys, so this stands in. It is the type of a member
 * that every function has, because a member is not worked out until the function's result is known.
 */
interface WithoutExcessKeys<Element, Props> {
  readonly name: [ExcessKeys<Element, Props>] extends [never]
    ? string
    : ElementHasNoProperty<ExcessKeys<Element, Props>>;
}

/**
 * What `props` must be for an element. A function with an annotated context is left alone: its result may depend on
 * Register, and looking at it would make the table's type circular.
 */
type PropsFor<Element, Props> = Props extends (context: infer Given) => void
  ? (unknown extends Given ? true : typeof forProps extends keyof Given ? true : false) extends true
    ? ((context: never) => Partial<Element>) & WithoutExcessKeys<Element, Props>
    : unknown
  : unknown;

/** Has the compiler keep `'edit'` as it is written in the result of `props`, where it would otherwise take any string. */
export interface LiteralValues {
  readonly [name: string]: LiteralValue;
}

type LiteralValue =
  '' | 0 | boolean | null | undefined | NonNullable<unknown> | LiteralValues | readonly LiteralValue[];

/**
 * The class of a route's element, if its tag is known. With `keyof HTMLElementTagNameMap` as the bound of `Tag`, the
 * compiler would look at the class of every tag, and that of `<route-link>` needs Register.
 */
type ElementOf<Definition> = Definition extends { element: infer Tag extends string }
  ? (HTMLElementTagNameMap & Record<string, unknown>)[Tag]
  : unknown;

declare module '../../routing/types/table-argument.js' {
  interface OwnCallbacks<Chain extends unknown[], Definition> {
    view: (context: OwnContext<ParamsOfChain<Chain>, SearchOfChain<Chain>>) => void;
    key: (context: OwnContext<ParamsOfChain<Chain>, SearchOfChain<Chain>>) => void;
    props: (context: PropsContext<ParamsOfChain<Chain>, SearchOfChain<Chain>>) => Partial<ElementOf<Definition>>;
  }

  interface OptionChecks<Definition> {
    props: unknown extends ElementOf<Definition>
      ? unknown
      : PropsFor<ElementOf<Definition>, Definition['props' & keyof Definition]>;
  }
}

/** A module's table. Unlike `defineRoutes`, a module lets through the options that it does not know. */
export type ModuleRoutes<Routes, Shape> = TableArgument<Routes, Shape, unknown>;
