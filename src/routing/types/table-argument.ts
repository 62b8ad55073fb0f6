// The type of a table as `defineRoutes` and `defineModule` take it.
import type { Params, RouteDefinition } from '../definition.js';

/** The options that are functions of their own route's parameters. The dispatch layer declares them. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The declarations that merge with this one use them.
export interface OwnCallbacks<Chain extends unknown[], Definition> {}

/** What an option must be, given the rest of its route. The dispatch layer declares them. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The declarations that merge with this one use it.
export interface OptionChecks<Definition> {}

type Mirror<Shape> = { [Key in keyof Shape]: Shape[Key] | Mirror<Shape[Key]> };

/**
 * Accepts anything, but has the compiler infer `Shape`. It infers through a mapped type before it has typed the table's
 * functions, which it does not do for a plain type parameter. So those functions can be typed from their own routes.
 */
type ShapeReader<Shape> = Shape extends unknown ? unknown : Mirror<Shape>;

/** Stands for ancestors that are declared in another table, and may capture anything. */
interface UnknownAncestor {
  readonly path: string;
  readonly defaults: Params;
}

/** The definitions down to a route of this table. A name such as `blog/post` has its parents under other keys. */
type ChainIn<Table, Name> = Name extends `${infer First}/${infer Rest}`
  ? First extends keyof Table
    ? Table[First] extends { children: infer Children }
      ? [Table[First], ...ChainIn<Children & Below<Table, First>, Rest>]
      : [Table[First], ...ChainIn<Below<Table, First>, Rest>]
    : [UnknownAncestor, ...ChainIn<Below<Table, First>, Rest>]
  : [NonNullable<Table[Name & keyof Table]>];

type Below<Table, Parent extends string> = {
  [Name in keyof Table as Name extends `${Parent}/${infer Rest}` ? Rest : never]: Table[Name];
};

/** Types the functions of each route. `object` lets every route pass, so the table is never checked against this. */
type CallbacksFor<Shape, Above extends unknown[] = []> = {
  [Name in keyof Shape]: object | RouteInPlace<[...Above, ...ChainIn<Shape, Name>], Shape[Name]>;
};

/** The own callbacks that occur in a table. A route or a table of which nothing is inferred may hold any. */
type CallbackNamesIn<Shape> = {
  [Name in keyof Shape]: unknown extends Shape[Name]
    ? OwnCallbackName
    : | (keyof Shape[Name] & OwnCallbackName)
      | ('children' extends keyof Shape[Name] ? CallbackNamesIn<ChildrenOf<Shape[Name]>> : never);
}[keyof Shape];

/** Spares the compiler this work before it has read the table, and for a table that has only controllers. */
type CallbacksIfAny<Shape> = unknown extends Shape
  ? unknown
  : [CallbackNamesIn<Shape>] extends [never]
    ? unknown
    : CallbacksFor<Shape>;

type OwnCallbackName = keyof OwnCallbacks<never, never>;

/** An interface, so that the compiler works out only the members that a route has. */
interface RouteInPlace<Chain extends unknown[], Definition>
  extends Omit<RouteDefinition, OwnCallbackName | 'children'>, OwnCallbacks<Chain, Definition> {
  children: CallbacksFor<ChildrenOf<Definition>, Chain>;
}

/** The compiler infers nothing for a table that holds only functions. */
type ChildrenOf<Definition> = Definition extends { children: infer Children extends object }
  ? Children
  : Record<string, unknown>;

/**
 * A route whose `view` has no signature to fit. The compiler works out at once the result of a function that has one,
 * and for each such result that calls url() it checks the whole table again.
 */
interface OpenDefinition extends Omit<RouteDefinition, 'view' | 'children'> {
  readonly view?: CallableFunction;
  readonly children?: OpenTable | (() => void);
}

export type OpenTable = Readonly<Record<string, OpenDefinition>>;

type ActionMethod = keyof NonNullable<RouteDefinition['actions']>;

/** An inferred table gets no check for excess keys, so this one stands in. `Unknown` is the type for such a key. */
type KnownOptions<Table, Unknown> = {
  [Name in keyof Table]: {
    [Option in keyof Table[Name]]: Option extends 'children'
      ? KnownOptions<Table[Name][Option], Unknown>
      : Option extends 'actions'
        ? Record<Exclude<keyof Table[Name][Option], ActionMethod>, Unknown>
        : Option extends keyof OptionChecks<never>
          ? OptionChecks<Table[Name]>[Option]
          : Option extends keyof RouteDefinition
            ? unknown
            : Unknown;
  };
};

/**
 * The union with `OpenTable` is what lets a layout or a loader call url(). Checked against `Table` alone, the table
 * would need the return types of those functions, which need Register, which needs the table.
 */
export type TableArgument<Table, Shape, Unknown> = (Table | OpenTable) &
  ShapeReader<Shape> &
  NoInfer<CallbacksIfAny<Shape> & KnownOptions<Table, Unknown>>;
