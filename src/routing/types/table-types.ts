// Finds routes in the registered table at compile time.
import type { Register } from './register.js';

type Table = Register extends { routes: infer Routes } ? Routes : Record<string, unknown>;

/** The table of a module, as a lazy subtree exports it. Where the compiler sees none, any name is allowed. */
type TableIn<Module> = Module extends { routes: infer Routes }
  ? Routes
  : Module extends { default: infer Routes }
    ? Routes
    : Record<string, unknown>;

/** A route's children as a table, whether they are written in place or imported. */
export type Loaded<Children> = Children extends () => infer Module ? TableIn<Awaited<Module>> : Children;

/** Each route of a table as `[full name, definition]`. A table of unknown names gives a name that is a pattern. */
type Entries<Routes, Prefix extends string = ''> = {
  [Key in keyof Routes & (string | number)]:
    | [`${Prefix}${Key}`, Routes[Key]]
    | (Routes[Key] extends { children: infer Children } ? Entries<Loaded<Children>, `${Prefix}${Key}/`> : never);
}[keyof Routes & (string | number)];

type Definitions = { [Entry in Entries<Table> as Entry[0]]: Entry[1] };

export type RegisteredName = string extends keyof Table ? string : Entries<Table>[0];

export type DefinitionOf<Name> = Name extends keyof Definitions ? Definitions[Name] : unknown;

/** The definitions from the root down to a route. */
export type ChainOf<Name, Prefix extends string = ''> = Name extends `${infer First}/${infer Rest}`
  ? [DefinitionOf<`${Prefix}${First}`>, ...ChainOf<Rest, `${Prefix}${First}/`>]
  : [DefinitionOf<`${Prefix}${Name & string}`>];

/** Whether the compiler cannot see this route's options: there is no table, or the route was made at run time. */
export type IsLoose<Name> = string extends Name
  ? true
  : unknown extends DefinitionOf<Name>
    ? true
    : 'path' | 'host' | 'children' | 'redirect' | 'keepDefaults' extends keyof DefinitionOf<Name>
      ? true
      : false;

export type RegisteredDefaults = Register extends { defaultParams: infer Defaults } ? Defaults : object;
