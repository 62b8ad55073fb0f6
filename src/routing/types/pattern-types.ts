// Reads the parameters of one route definition at compile time, by the same grammar as parse-pattern.ts.
import type { CustomPath } from '../kinds/path-kind.js';

/** One parameter of a route: its name, the type that a match holds, and whether a URL may lack it. */
export interface Capture<Name = string, Value = unknown, IsOptional = boolean> {
  name: Name;
  value: Value;
  isOptional: IsOptional;
}

type Found<Name, Depth> = [name: Name, isOptional: Depth extends [] ? false : true];

type Scan<Text, Separator, Depth extends unknown[] = [], All = never> = Text extends `${infer First}${infer Rest}`
  ? First extends ':'
    ? ScanName<Rest, Separator, Depth, All>
    : First extends '['
      ? Scan<Rest, Separator, [...Depth, 0], All>
      : First extends ']'
        ? Scan<Rest, Separator, Depth extends [0, ...infer Outer] ? Outer : [], All>
        : First extends '{'
          ? Scan<Rest extends `${string}}${infer After}` ? After : '', Separator, Depth, All>
          : First extends '\\'
            ? Scan<Rest extends `${string}${infer After}` ? After : '', Separator, Depth, All>
            : Scan<Rest, Separator, Depth, All>
  : All;

type ScanName<
  Text,
  Separator,
  Depth extends unknown[],
  All,
  Name extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? First extends Separator | ':' | '{' | '[' | ']'
    ? Scan<AfterName<Text>, Separator, Depth, All | Found<Name, Depth>>
    : ScanName<Rest, Separator, Depth, All, `${Name}${First}`>
  : All | Found<Name, Depth>;

/** Drops a parameter's delimiters and its closing colon. */
type AfterName<Text> = (Text extends `{${string}}${infer Rest}` ? Rest : Text) extends infer Rest
  ? Rest extends `:${infer After}`
    ? After
    : Rest
  : never;

type ValueOf<Definition, Name> = Definition extends { constraints: infer Constraints }
  ? Name extends keyof Constraints
    ? Constraints[Name] extends NumberConstructor
      ? number
      : Constraints[Name] extends readonly (infer Word)[]
        ? Word
        : string
    : string
  : string;

type PatternCaptures<Definition, Pattern, Separator> = string extends Pattern
  ? Capture<string, unknown, true>
  : Scan<Pattern, Separator> extends infer Each
    ? Each extends [infer Name, infer IsOptional]
      ? Capture<Name, ValueOf<Definition, Name>, IsOptional>
      : never
    : never;

type KindCaptures<Captured> = string extends keyof Captured
  ? Capture<string, Captured[keyof Captured], true>
  : {
      [Name in keyof Captured]-?: Capture<
        Name,
        Exclude<Captured[Name], undefined>,
        undefined extends Captured[Name] ? true : false
      >;
    }[keyof Captured];

/** The union of a definition's own parameters. One named `string` stands for names that are not known. */
export type CapturesOf<Definition> =
  | (Definition extends { path: infer Path }
      ? Path extends string
        ? PatternCaptures<Definition, Path, '/'>
        : Path extends CustomPath<infer Captured>
          ? KindCaptures<Captured>
          : never
      : never)
  | (Definition extends { host: infer Host } ? PatternCaptures<Definition, Host, '.'> : never);
