// Where Laminas builds URLs by other rules than ours. A converted route brings this code along, so no other app ships it.
import { choose, encodeParameter, givenValue, refusal } from '../routing/building/write-route.js';
import type { Level, RouteDefinition } from '../routing/definition.js';
import { ENCODED_SLASH, encodePath } from '../routing/encoding.js';
import { levelOf } from '../routing/level.js';
import { own } from '../routing/own.js';
import { parsePattern } from '../routing/patterns/parse-pattern.js';
import type { Optional, Step, Writing } from '../routing/patterns/steps.js';
import { addDispatchParams, findMethod } from './controllers.js';
import { phpText } from './php-values.js';

export interface LaminasRoute extends RouteDefinition {
  /** Nameless routes that continue this one, as `chain_routes` do. */
  readonly joined?: readonly LaminasRoute[];
}

// Like ENCODED_SLASH, these stand for marks that the table spelt as escapes.
const STAND_INS: Readonly<Record<string, string>> = { '\\?': '\ud801', '\\#': '\ud802' };
const ESCAPES: Readonly<Record<string, string>> = { [ENCODED_SLASH]: '%2F', '\ud801': '%3F', '\ud802': '%23' };

/** A `?` or `#` in a pattern starts the query or the fragment. */
function writeLiteral(text: string): string {
  return text.replace(/\p{Cs}|[^?#\p{Cs}]+/gu, (piece) => ESCAPES[piece] ?? encodePath(piece));
}

/** In the query and the fragment, more characters would end a value or change it. */
function escapeAfter(written: string, encoded: string): string {
  if (!/[?#]/.test(written)) return encoded;
  return encoded.replace(written.includes('#') ? /\//g : /[/&+]/g, encodeURIComponent);
}

/**
 * Writes a level's path or host, or an optional `part` of it that follows the text `before`. Only the level's own
 * defaults count, and any inner part that is written, even `[/]`, keeps the part around it.
 */
function write(writing: Writing, level: Level, steps: readonly Step[], part?: Optional, before = ''): string {
  const { node, stack } = writing;
  const { defaults, keepDefaults } = level.definition;
  const valueOf = (name: string): unknown => givenValue(writing, name) ?? own(defaults, name);
  let written = '';
  let isNeeded = false;
  let isLiteral = true;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (typeof step === 'string') {
      written += writeLiteral(step);
    } else if (step.type === 'parameter') {
      const value = valueOf(step.name);
      const text = phpText(value);
      const fallback = own(defaults, step.name);
      const isDefault = fallback != null && text === phpText(fallback);
      const encoded = value == null ? undefined : encodeParameter(step, text);
      if (encoded === undefined) {
        if (part && (!text || isDefault)) return '';
        throw refusal(node.name, step, text);
      }
      written += escapeAfter(before + written, encoded);
      isNeeded ||= !isDefault;
      isLiteral = false;
    } else if (step.type === 'optional') {
      const inner = write(writing, level, steps.slice(index + 1, index + 1 + step.length), step, before + written);
      index += step.length;
      written += inner;
      isNeeded ||= inner !== '';
      isLiteral = false;
    } else if (step.type === 'word') {
      written += encodePath(stack.translate?.(step.key, valueOf('locale') as string | undefined) ?? step.key);
    } else if (step.type === 'custom') {
      written += step.write(writing);
    }
  }
  if (!part || isNeeded || isLiteral) return written;
  return choose(writing, part, !!keepDefaults && level !== node.levels.at(-1)) ? written : '';
}

function laminasLevel(name: string, definition: RouteDefinition): Level {
  const level = { ...levelOf(name, definition), write };
  const { path, constraints } = definition;
  if (typeof path !== 'string' || !/\\[?#]/.test(path)) return level;
  const pattern = path.replace(/\\./gs, (escaped) => STAND_INS[escaped] ?? escaped);
  return { ...level, path: parsePattern(name, pattern, '/', constraints) };
}

/** What every converted route holds besides its options. */
export const dialect: Pick<RouteDefinition, 'adapt' | 'addSuffix' | 'addDispatchParams' | 'findMethod'> = {
  addDispatchParams,
  findMethod,

  adapt(node) {
    const definition: LaminasRoute = node.levels.at(-1)!.definition;
    const joined = (definition.joined ?? []).map((link) => laminasLevel(node.name, link));
    node.levels = [...node.levels.slice(0, -1), laminasLevel(node.name, definition), ...joined];
    if (joined[0]) node.steps = [...node.steps, ...joined.flatMap(({ steps }) => steps)];
  },

  /** The two queries are joined, and a given fragment replaces the pattern's. */
  addSuffix(url, suffix) {
    if (!suffix) return url;
    const [start, ownFragment] = url.split(/(#.*)/s) as [string, string?];
    const [query, fragment] = suffix.split(/(#.*)/s) as [string, string?];
    return start + (start.includes('?') ? query.replace('?', '&') : query) + (fragment ?? ownFragment ?? '');
  },
};
