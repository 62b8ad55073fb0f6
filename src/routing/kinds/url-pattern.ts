import { problem } from '../../diagnostics/problem.js';
import type { Params } from '../definition.js';
import { encodeKeepingSlashes, encodeValue } from '../building/encode-value.js';
import { decodePath, encodePath, restoreSlashes } from '../encoding.js';
import { own } from '../own.js';
import { definePath, type CustomPath, type PathContext } from './path-kind.js';
import { parseUrlPattern, type UrlPatternParams } from './url-pattern-parts.js';

type PatternClass = new (init: { pathname: string }) => {
  exec(input: { pathname: string }): { pathname: { groups: Record<string, string | undefined> } } | null;
};

const Pattern: PatternClass =
  (globalThis as { URLPattern?: PatternClass }).URLPattern ??
  (await import('urlpattern-polyfill/urlpattern')).URLPattern;

function compile(pathname: string): InstanceType<PatternClass> {
  try {
    return new Pattern({ pathname });
  } catch (error) {
    throw problem('malformed-url-pattern', `URLPattern refuses "${pathname}"`, __DEV__ && String(error));
  }
}

/**
 * A path in the syntax of the standard `URLPattern`. Its groups are the parameters; those without a name are `0`,
 * `1` and so on. The polyfill is loaded only where the platform has no `URLPattern`.
 *
 * @example urlPattern('/books/:id(\\d+){.:format}?')
 */
export function urlPattern<const Source extends string>(source: Source): CustomPath<UrlPatternParams<Source>> {
  const pattern = compile(source);
  const parts = parseUrlPattern(source);
  const paramNames = parts.flatMap(({ name }) => name ?? []);

  function match(text: string): Params | null {
    // URLPattern would resolve these, and so match a path that the other kinds see differently.
    if (/(^|\/)\.\.?(\/|$)/.test(text)) return null;
    const pathname = text
      .split(/\ud800/u)
      .map(encodePath)
      .join('%2F');
    const groups = pattern.exec({ pathname })?.pathname.groups;
    if (!groups) return null;
    return Object.fromEntries(
      Object.entries(groups).flatMap(([key, value]) => (value ? [[key, decodePath(value)]] : [])),
    );
  }

  function build(params: Params, { name: route, defaults }: PathContext): string {
    const textOf = (values: Params, name: string): string => String(own(values, name) ?? '');
    const write = (encode: (value: unknown) => string, omitsDefaults: boolean): string =>
      parts
        .map(({ prefix, name, suffix, isOptional }) => {
          if (name === undefined) return isOptional ? '' : encodePath(prefix);
          const text = textOf(params, name);
          if (isOptional && (!text || (omitsDefaults && text === textOf(defaults, name)))) return '';
          if (own(params, name) === undefined) {
            throw problem('missing-parameter', `Route "${route}" needs the parameter "${name}"`);
          }
          return encodePath(prefix) + encode(text) + encodePath(suffix);
        })
        .join('');
    const readsBack = (path: string): boolean => {
      const read = match(decodePath(path));
      return (
        !!read &&
        paramNames.every((name) => restoreSlashes(textOf({ ...defaults, ...read }, name)) === textOf(params, name))
      );
    };
    const spellings = [true, false].flatMap((omitsDefaults) =>
      [encodeKeepingSlashes, encodeValue].map((encode) => write(encode, omitsDefaults)),
    );
    const path = spellings.find(readsBack);
    if (path === undefined) throw problem('invalid-parameter', `Route "${route}" refuses "${spellings.at(-1)}"`);
    return path;
  }

  return definePath({ paramNames, match, build }) as CustomPath<UrlPatternParams<Source>>;
}
