import { URLPattern as Polyfill } from 'urlpattern-polyfill/urlpattern';
import { problem } from '../../diagnostics/problem.js';
import { encodeKeepingSlashes, encodeValue } from '../building/encode-value.js';
import type { Params } from '../definition.js';
import { decodePath, encodePath, restoreSlashes } from '../encoding.js';
import { own } from '../own.js';
import type { Custom } from '../patterns/steps.js';
import { definePath, type CustomPath, type PathContext } from './path-kind.js';
import { mapFixedText, parseUrlPattern, type UrlPatternParams } from './url-pattern-parts.js';

type Groups = Record<string, string | undefined>;
type PatternClass = new (init: { pathname: string }) => {
  exec(input: { pathname: string }): { pathname: { groups: Groups } } | null;
};

/** A URL may hold these as they are or as escapes, and URLPattern tells the two apart. */
const TWO_WAY = /[[\]|^]/;

/** Encodes decoded text again. No URL parser changes the result. */
function spellEscaped(text: string): string {
  return text
    .split(/\ud800/u)
    .map(encodePath)
    .join('%2F');
}

function spellPlain(text: string): string {
  return spellEscaped(text).replace(/%5[BDE]|%7C/g, decodeURIComponent);
}

/** Makes a reader of decoded text, which sees the text and the pattern's fixed parts in one spelling. */
function compile(source: string, spell: (text: string) => string): (text: string) => Groups | undefined {
  const Pattern: PatternClass = (globalThis as { URLPattern?: PatternClass }).URLPattern ?? Polyfill;
  try {
    const pattern = new Pattern({ pathname: mapFixedText(source, (text) => spell(decodePath(text))) });
    // The polyfill would read a leading "//" as a host. A dot segment in front prevents that, and is resolved away.
    return (text) => pattern.exec({ pathname: spell(text).replace(/^\/\//, '/.//') })?.pathname.groups;
  } catch (error) {
    throw problem('malformed-url-pattern', `URLPattern refuses "${source}"`, __DEV__ && String(error));
  }
}

/** An empty group is `''`, as the standard has it, but it does not replace a default. */
function keepingDefaults(step: Custom): Custom {
  return {
    ...step,
    capture(piece, reading) {
      const params = step.capture(piece, reading);
      const hasDefault = (name: string): boolean =>
        own(reading.request.stack.defaultParams, name) != null ||
        !!reading.program.levels?.some(({ definition }) => own(definition.defaults, name) != null);
      return params && Object.fromEntries(Object.entries(params).filter(([name, value]) => value || !hasDefault(name)));
    },
  };
}

/**
 * A path in the syntax of the standard `URLPattern`. Its groups are the parameters; those without a name are `0`,
 * `1` and so on. A polyfill stands in where the platform has no `URLPattern`.
 *
 * @example urlPattern('/books/:id(\\d+){.:format}?')
 */
export function urlPattern<const Source extends string>(source: Source): CustomPath<UrlPatternParams<Source>> {
  const readPlain = compile(source, spellPlain);
  const readEscaped = compile(source, spellEscaped);
  const parts = parseUrlPattern(source);
  const paramNames = parts.flatMap(({ name }) => name ?? []);

  function match(text: string): Params | null {
    // URLPattern would resolve these, and so match a path that the other kinds see differently.
    if (/(^|\/)\.\.?(\/|$)/.test(text)) return null;
    const groups = readPlain(text) ?? (TWO_WAY.test(text) ? readEscaped(text) : undefined);
    if (!groups) return null;
    return Object.fromEntries(
      Object.entries(groups).flatMap(([key, value]) => (value !== undefined ? [[key, decodePath(value)]] : [])),
    );
  }

  function build(params: Params, { name: route, defaults }: PathContext): string {
    const textOf = (values: Params, name: string): string => String(own(values, name) ?? '');
    const write = (encode: (value: unknown) => string, omitsDefaults: boolean): string =>
      parts
        .map(({ prefix, name, suffix, isOptional }) => {
          if (name === undefined) return isOptional ? '' : spellPlain(decodePath(prefix));
          const text = textOf(params, name);
          if (isOptional && (!text || (omitsDefaults && text === textOf(defaults, name)))) return '';
          if (own(params, name) === undefined) {
            throw problem('missing-parameter', `Route "${route}" needs the parameter "${name}"`);
          }
          return spellPlain(decodePath(prefix)) + encode(text) + spellPlain(decodePath(suffix));
        })
        .join('');
    const readsBack = (path: string): boolean => {
      const read = match(decodePath(path));
      return (
        !!read &&
        paramNames.every(
          (name) => restoreSlashes(textOf(read, name) || textOf(defaults, name)) === textOf(params, name),
        )
      );
    };
    const spellings = [true, false].flatMap((omitsDefaults) =>
      [encodeKeepingSlashes, encodeValue].map((encode) => write(encode, omitsDefaults)),
    );
    const path = spellings.find(readsBack);
    if (path === undefined) throw problem('invalid-parameter', `Route "${route}" refuses "${spellings.at(-1)}"`);
    return path;
  }

  const { kind, steps } = definePath({ paramNames, match, build }) as CustomPath<UrlPatternParams<Source>>;
  return { kind, steps: [keepingDefaults(steps[0])] };
}
