// Vaadin Router's path syntax is that of path-to-regexp 6, which the build includes.
import { compile, pathToRegexp, type Key } from 'path-to-regexp';
import { problem } from '../../diagnostics/problem.js';
import type { IndexedParams, Params, ParamValue } from '../values.js';

/** How far the routes of a chain have read a path. */
export interface Progress {
  /** The part that is left for their children. */
  readonly rest: string;
  /** A base or a parent has read something, so a slash at the start of a child's pattern is optional. */
  readonly isRelative: boolean;
  readonly params: IndexedParams;
}

export interface PatternMatch extends Progress {
  /** The text that the pattern has read. */
  readonly text: string;
}

// Keyed by pattern and not by route, because a `children` function makes new routes on each visit.
const compiled = /* @__PURE__ */ new Map<string, { readonly expression: RegExp; readonly keys: Key[] }>();
const MAX_COMPILED = 5000;

function expressionFor(pattern: string, isPrefix: boolean): { expression: RegExp; keys: Key[] } {
  const id = `${isPrefix} ${pattern}`;
  let found = compiled.get(id);
  if (!found) {
    const keys: Key[] = [];
    try {
      // The empty pattern must not take a trailing slash, which every other pattern does.
      found = { expression: pathToRegexp(pattern, keys, { end: !isPrefix, strict: !pattern }), keys };
    } catch (error) {
      throw problem('bad-vaadin-route', `The path "${pattern}" is malformed: ${(error as Error).message}`);
    }
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    compiled.set(id, found);
  }
  return found;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function valueOf({ modifier, prefix }: Key, text: string | undefined): ParamValue | undefined {
  const isRepeated = modifier === '*' || modifier === '+';
  if (isRepeated) return text ? text.split(prefix || '/').map(decode) : [];
  return text && decode(text);
}

export const withoutLeadingSlash = (path: string): string => path.replace(/^\//, '');

/** Reads the start of what is left of a path for a parent route, and all of it for any other. */
export function matchPattern(pattern: string, isParent: boolean, before: Progress): PatternMatch | undefined {
  const { expression, keys } = expressionFor(before.isRelative ? withoutLeadingSlash(pattern) : pattern, isParent);
  const found = expression.exec(before.rest);
  if (!found) return undefined;

  const params: Record<string, ParamValue | undefined> = { ...before.params };
  for (const [index, key] of keys.entries()) params[key.name] = valueOf(key, found[index + 1]) ?? params[key.name];
  const [text] = found;
  const rest = before.rest.slice(text.length);
  return {
    text,
    params: params as IndexedParams,
    rest: text ? withoutLeadingSlash(rest) : rest,
    isRelative: before.isRelative || !!text,
  };
}

/** Joins the patterns of a chain of routes, with one slash between each two. */
export function joinPatterns(patterns: readonly string[]): string {
  const [first = '/', ...others] = patterns.filter(Boolean);
  return others.reduce((joined, pattern) => `${joined.replace(/\/$/, '')}/${withoutLeadingSlash(pattern)}`, first);
}

/** Slashes stay where the parameter's pattern takes them, as `(.*)` does. */
function escapeRefusedSlashes(value: string, { pattern }: Key): string {
  return new RegExp(`^(?:${pattern})$`, 'i').test(value) ? value : value.replaceAll('/', '%2F');
}

/** Writes values into a pattern, each through `encode`. Throws when a value is missing or refused. */
export function fillPattern(
  pattern: string,
  params: Params | null | undefined,
  encode: (value: string) => string = String,
): string {
  return compile(pattern, { encode: (value, key) => escapeRefusedSlashes(encode(String(value)), key) })(params ?? {});
}

/** Escapes the characters of decoded parameters that would otherwise be read differently the next time. */
export function escapeParams(params: IndexedParams): IndexedParams {
  const escape = (value: ParamValue): unknown =>
    Array.isArray(value)
      ? value.map(escape)
      : typeof value === 'string'
        ? value.replace(/[%?#\\]/g, encodeURIComponent)
        : value;
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, escape(value)])) as IndexedParams;
}
