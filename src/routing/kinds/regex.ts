import { problem } from '../../diagnostics/problem.js';
import { anchored } from '../patterns/constraint.js';
import type { Params } from '../definition.js';
import { encodeKeepingSlashes, encodeValue } from '../building/encode-value.js';
import { decodePath, encodePath } from '../encoding.js';
import { own } from '../own.js';
import { definePath, type CustomPath } from './path-kind.js';

type SpecNames<Spec> = Spec extends `${string}%${infer Name}%${infer Rest}` ? Name | SpecNames<Rest> : never;
type SpecParams<Spec> = string extends Spec ? Record<string, string> : Record<SpecNames<Spec>, string>;

/**
 * A path that a regular expression matches. Its named groups are the parameters, and `spec` builds its URLs.
 *
 * @example regex(/\/blog\/(?<id>\d+)\.(?<format>html|json)/, '/blog/%id%.%format%')
 */
export function regex<const Spec extends string>(
  expression: RegExp | string,
  spec: Spec,
): CustomPath<SpecParams<Spec>> {
  const whole = anchored(expression);
  // The empty alternative always matches, which lists the groups.
  const paramNames = Object.keys(RegExp(`|${whole.source}`, whole.flags).exec('')!.groups ?? {});
  // Literals and placeholders alternate.
  const pieces = spec.split(/%([\w$-]+)%/);

  function match(text: string): Params | null {
    const found = whole.exec(text);
    return found && Object.fromEntries(Object.entries(found.groups ?? {}).filter(([, value]) => value));
  }

  function build(params: Params, { name }: { name: string }): string {
    const write = (encode: (value: unknown) => string): string =>
      pieces
        .map((piece, index) => {
          if (index % 2 === 0) return encodePath(piece);
          const value = own(params, piece);
          if (value == null) throw problem('missing-parameter', `Route "${name}" needs the parameter "${piece}"`);
          return encode(value);
        })
        .join('');
    const withSlashes = write(encodeKeepingSlashes);
    const read = match(decodePath(withSlashes));
    const readsBack = pieces.every(
      (piece, index) => index % 2 === 0 || (read?.[piece] ?? '') === String(params[piece]),
    );
    return readsBack ? withSlashes : write(encodeValue);
  }

  const path = definePath({ paramNames, match, build }) as CustomPath<SpecParams<Spec>>;
  path.steps[0].expression = expression;
  return path;
}
