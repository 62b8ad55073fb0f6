// Refuses, at compile time, a route name that exists but cannot work in its place.
import type { Deferred } from './route-types.js';
import type { DefinitionOf, IsLoose, Loaded, RegisteredName } from './table-types.js';

/**
 * `unknown` unless `Fits` is `never`, so a union of names passes when one of them fits. The compiler lets an empty
 * object into the `Partial` of any type that it cannot work out yet, so a name that is a type parameter passes too.
 */
type Provided<Fits, Message> = object extends Partial<Fits> ? unknown : Message;

/** Nothing has this type. Its name is the compiler's message. */
interface GroupHasNoUrl {
  readonly nothing: never;
}

/** Nothing has this type. Its name is the compiler's message. */
interface NotLoadedForThisRoute {
  readonly nothing: never;
}

/** Children that are made at run time may be none, and then the route is no group. */
type IsGroup<Definition> = 'mayTerminate' extends keyof Definition
  ? Definition extends { mayTerminate: false }
    ? true
    : false
  : 'path' extends keyof Definition
    ? false
    : Definition extends { children: infer Children }
      ? string extends keyof Loaded<Children>
        ? false
        : [keyof Loaded<Children>] extends [never]
          ? false
          : true
      : false;

type WithUrl<Name> = Name extends unknown
  ? IsLoose<Name> extends true
    ? object
    : IsGroup<DefinitionOf<Name>> extends true
      ? never
      : object
  : never;

/** Join it to a name with `&`, to refuse a route that only groups its children. */
export type HasUrl<Name> = Provided<[Name] extends [string] ? WithUrl<Deferred<Name>> : object, GroupHasNoUrl>;

/** Descendants count, since a route's layout wraps their pages too. */
type InLineWith<Route extends string, Name extends string> = Route extends unknown
  ? Name extends Route | `${Route}/${string}`
    ? object
    : Route extends Name | `${Name}/${string}`
      ? object
      : never
  : never;

/** Join it to a name with `&`, to refuse a route that is in no chain with the route called `Name`. */
export type SharesChain<Route, Name> = Provided<
  [Name] extends [never]
    ? object
    : string extends RegisteredName
      ? object
      : InLineWith<Deferred<Route>, Deferred<Name>>,
  NotLoadedForThisRoute
>;
