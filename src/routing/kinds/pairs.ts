import { problem } from '../../diagnostics/problem.js';
import { encodeValue } from '../building/encode-value.js';
import { own } from '../own.js';
import { definePath, type CustomPath } from './path-kind.js';

// These choose the code that runs, so a visitor must not be able to set them.
const RESERVED = ['module', 'controller', 'action', '__NAMESPACE__', '__CONTROLLER__', '__proto__'];

/**
 * A path of any number of names and values, such as `/authorId/777/limit/5`. A pair never sets the module, the
 * controller, the action, or a parameter that a pattern of the route captures.
 *
 * `before` comes before each pair, and `between` comes between a name and its value. Both are `/` by default.
 */
export function pairs({ before = '/', between = '/' }: { before?: string; between?: string } = {}): CustomPath<
  Record<string, string>
> {
  const isFree = (key: string, taken: readonly string[]): boolean =>
    key !== '' && !RESERVED.includes(key) && !taken.includes(key);

  function split(pieces: string[]): string[][] {
    if (before === between)
      return pieces.flatMap((key, index) => (index % 2 ? [] : [[key, ...pieces.slice(index + 1, index + 2)]]));
    return pieces.map((piece) => {
      const at = piece.indexOf(between);
      return at < 0 ? [piece] : [piece.slice(0, at), piece.slice(at + between.length)];
    });
  }

  return definePath({
    match(text, { taken }) {
      const [lead, ...pieces] = text.split(before);
      if (lead || pieces.at(-1) === '') return null;
      return Object.fromEntries(
        split(pieces).flatMap(([key = '', value]) => (value !== undefined && isFree(key, taken) ? [[key, value]] : [])),
      );
    },

    build(_params, { name, given, defaults, taken }) {
      let path = '';
      for (const [key, value] of Object.entries(given)) {
        const text = String(value ?? '');
        if (!text || !isFree(key, taken) || text === String(own(defaults, key) ?? '')) continue;
        // Only a slash stays apart from its encoded form when the path is read.
        if ((before !== '/' && (key + text).includes(before)) || (between !== '/' && key.includes(between))) {
          throw problem('invalid-parameter', `Route "${name}" refuses "${text}" for "${key}"`);
        }
        path += before + encodeValue(key) + between + encodeValue(text);
      }
      return path;
    },
  });
}
