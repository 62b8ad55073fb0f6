import { decodePath } from '../routing/encoding.js';
import { pairs } from '../routing/kinds/pairs.js';
import { parsePattern } from '../routing/patterns/parse-pattern.js';
import { definePath, type CustomPath } from '../routing/kinds/path-kind.js';
import { regex } from '../routing/kinds/regex.js';
import { paramNamesOf } from '../routing/patterns/steps.js';
import type { LaminasRoute } from './dialect.js';
import { fromPcre } from './pcre.js';
import { mapAt, phpText, textAt, type PhpMap } from './php-values.js';

/**
 * Laminas compares literals with the encoded path, so its tables may spell them with escapes. A `?` or `#` that was
 * an escape gets a backslash, to tell it from one that starts a query or a fragment.
 */
function toLiteral(text: string): string {
  return text.replace(/[^?#]+/g, (piece) => decodePath(piece).replace(/[\\:{[\]?#]/g, '\\$&'));
}

/** Writes booleans as PHP does. */
function asInPhp(params: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, typeof value === 'boolean' ? phpText(value) : value]),
  );
}

function regexRoute(route: string, options: PhpMap): LaminasRoute {
  const [, spec, tail] = /^([^?#]*)(.*)$/s.exec(textAt(route, options, 'spec'))!;
  const { kind } = regex(fromPcre(route, textAt(route, options, 'regex')), spec!);
  const path = definePath({
    ...kind,
    build: (params, context) => kind.build(asInPhp(params) as typeof params, context),
  });
  if (!tail) return { path };
  // The expression never sees a query or a fragment, so that part of the spec is written as a pattern of its own.
  const pieces = tail.split(/%([\w$-]+)%/).map((piece, index) => (index % 2 ? `:${piece}:` : toLiteral(piece)));
  return { path, joined: [{ path: `[${pieces.join('')}]`, defaults: mapAt(route, options, 'defaults') }] };
}

function constraintsOf(route: string, options: PhpMap, pattern: string, separator: '/' | '.'): Record<string, string> {
  const used = paramNamesOf(parsePattern(route, pattern, separator, undefined));
  return Object.fromEntries(
    Object.entries(mapAt(route, options, 'constraints'))
      .filter(([, source]) => source !== null)
      // Laminas never compiles a constraint that names nothing, so one that is malformed does no harm.
      .map(([name, source]) => [name, used.includes(name) ? fromPcre(route, String(source)) : String(source)]),
  );
}

/** Pairs that, as in Laminas, are written even where they hold a default. */
function wildcard(route: string, options: PhpMap): CustomPath {
  const defaults = mapAt(route, options, 'defaults');
  const { kind } = pairs({
    before: textAt(route, options, 'param_delimiter', '/'),
    between: textAt(route, options, 'key_value_delimiter', '/'),
  });
  return definePath({
    ...kind,
    build: (params, context) =>
      kind.build(params, { ...context, given: asInPhp({ ...defaults, ...context.given }), defaults: {} }),
  });
}

/** Each Laminas route type, by its name in lower case: what its options mean here. */
export const laminasTypes: Readonly<Record<string, (route: string, options: PhpMap) => LaminasRoute>> = {
  literal: (route, options) => ({ path: toLiteral(textAt(route, options, 'route')) }),
  segment(route, options) {
    const path = textAt(route, options, 'route').replace(/\\|(%[\da-f]{2})+/gi, toLiteral);
    return { path, constraints: constraintsOf(route, options, path, '/') };
  },
  regex: regexRoute,
  hostname(route, options) {
    const host = textAt(route, options, 'route');
    return { host, constraints: constraintsOf(route, options, host, '.') };
  },
  scheme: (route, options) => ({ scheme: textAt(route, options, 'scheme').toLowerCase() }),
  method: (route, options) => ({
    method: textAt(route, options, 'verb')
      .split(',')
      .map((verb) => verb.trim()),
  }),
  wildcard: (route, options) => ({ path: wildcard(route, options) }),
  placeholder: () => ({}),
};
