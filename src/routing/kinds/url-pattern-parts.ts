// URLPattern only matches. Building URLs and typing parameters need the parts of a pattern, which it keeps to itself.

/** Fixed text (all of it in `prefix`), or a group with the text that comes and goes with it. */
export interface UrlPatternPart {
  prefix: string;
  name: string | undefined;
  suffix: string;
  isOptional: boolean;
}

const NAME = /^:[$\p{ID_Continue}]+/u;

/** The length of the regular expression in parentheses that `text` starts with, or 0. */
function expressionLength(text: string): number {
  let depth = 0;
  let at = 0;
  do {
    if (text[at] === '(') depth++;
    else if (at === 0) return 0;
    else if (text[at] === ')') depth--;
    else if (text[at] === '\\') at++;
    at++;
  } while (depth > 0 && at < text.length);
  return at;
}

// Percent escapes, or one character whose spelling in a URL varies, with or without a backslash before it.
const VARYING_TEXT = /^(?:(?:%[\da-f]{2})+|\\?[%#[\]|^\0- ]|\\[?\\])/i;

/** Rewrites the pieces of a pattern's fixed text that a URL can spell in several ways. */
export function mapFixedText(source: string, spell: (text: string) => string): string {
  let mapped = '';
  for (let rest = source; rest;) {
    const varying = VARYING_TEXT.exec(rest)?.[0];
    const taken = varying ?? rest.slice(0, expressionLength(rest) || (rest[0] === '\\' ? 2 : 1));
    // The backslashes keep the new text from being read as syntax, or as the end of a name.
    mapped += varying ? spell(varying.replace(/^\\/, '')).replace(/./g, '\\$&') : taken;
    rest = rest.slice(taken.length);
  }
  return mapped;
}

/** Splits a pattern that `URLPattern` has accepted. */
export function parseUrlPattern(source: string): UrlPatternPart[] {
  const parts: UrlPatternPart[] = [];
  let rest = source;
  let unnamed = 0;

  function take(expression: RegExp): string {
    const [taken = ''] = expression.exec(rest) ?? [];
    rest = rest.slice(taken.length);
    return taken;
  }
  const takeText = (): string => take(/^(\\.|[^\\:(*{}])+/s).replace(/\\(.)/gs, '$1');
  function takeGroup(): string | undefined {
    const name = take(NAME).slice(1);
    const length = expressionLength(rest);
    rest = rest.slice(length);
    return name || (length || take(/^\*/) ? String(unnamed++) : undefined);
  }
  const takeModifier = (): boolean => /[?*]/.test(take(/^[?*+]/));

  while (rest) {
    const text = takeText();
    const name = takeGroup();
    // A slash just before a group is optional along with it.
    const prefix = name !== undefined && text.endsWith('/') ? '/' : '';
    parts.push({ prefix: text.slice(0, text.length - prefix.length), name: undefined, suffix: '', isOptional: false });
    if (name !== undefined) {
      parts.push({ prefix, name, suffix: '', isOptional: takeModifier() });
    } else if (take(/^./s)) {
      const inBraces = { prefix: takeText(), name: takeGroup(), suffix: takeText() };
      take(/^}/);
      parts.push({ ...inBraces, isOptional: takeModifier() });
    }
  }
  return parts;
}

type CharactersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;

/** What ends a name: all the punctuation of ASCII but `$` and `_`. */
type Punctuation = CharactersOf<' !"#%&\'()*+,-./:;<=>?@[\\]^`{|}~'>;

type AfterExpression<Text, Depth extends unknown[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends '('
    ? AfterExpression<Rest, [...Depth, 0]>
    : Depth extends [0, ...infer Outer]
      ? First extends ')'
        ? Outer extends []
          ? Rest
          : AfterExpression<Rest, Outer>
        : AfterExpression<First extends '\\' ? AfterFirst<Rest> : Rest, Depth>
      : Text
  : '';
type AfterFirst<Text> = Text extends `${string}${infer Rest}` ? Rest : '';
type AfterBraces<Text> = Text extends `${string}}${infer Rest}` ? Rest : '';

type SplitName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation
    ? [Name, Text]
    : SplitName<Rest, `${Name}${First}`>
  : [Name, ''];

/** Records a group. `Rest` follows it, so its modifier comes next, or else after the braces that it is in. */
type AddGroup<Name extends string, Rest, InBraces, Count extends unknown[], All> = Groups<
  Rest extends `*${infer After}` ? After : Rest,
  InBraces,
  Count,
  All &
    ((InBraces extends true ? AfterBraces<Rest> : Rest) extends `${'?' | '*'}${string}`
      ? Partial<Record<Name, string>>
      : Record<Name, string>)
>;

type Groups<
  Text,
  InBraces = false,
  Count extends unknown[] = [],
  All = unknown,
> = Text extends `${infer First}${infer Rest}`
  ? First extends ':'
    ? SplitName<Rest> extends [infer Name extends string, infer After]
      ? AddGroup<Name, AfterExpression<After>, InBraces, Count, All>
      : never
    : First extends '(' | '*'
      ? AddGroup<`${Count['length']}`, First extends '*' ? Rest : AfterExpression<Text>, InBraces, [...Count, 0], All>
      : First extends '}'
        ? Groups<Rest extends `*${infer After}` ? After : Rest, false, Count, All>
        : Groups<First extends '\\' ? AfterFirst<Rest> : Rest, First extends '{' ? true : InBraces, Count, All>
  : All;

/** The parameters of a pattern, by the same grammar at compile time. */
export type UrlPatternParams<Source extends string> = string extends Source
  ? Record<string, string>
  : Groups<Source> extends infer All
    ? { [Name in keyof All]: All[Name] } & object
    : never;
