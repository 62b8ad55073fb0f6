import { problem } from '../../diagnostics/problem.js';
import { describeConstraint } from '../patterns/describe-constraint.js';
import { ENCODED_SLASH, encodePath } from '../encoding.js';
import { own } from '../own.js';
import type { Level } from '../level.js';
import type { RouteNode } from '../route-node.js';
import { paramNamesOf, type Optional, type Parameter, type Step, type Writing } from '../patterns/steps.js';

/** One attempt to write a route's host and path. */
export interface Draft extends Writing {
  readonly node: RouteNode;
}

export function givenValue({ given, stack }: Writing, name: string): unknown {
  return own(given, name) ?? own(stack.defaultParams, name);
}

/** The nearest default at or above `level`, or else the first one below it. */
function defaultValue({ node: { levels } }: Draft, level: Level, name: string): unknown {
  let value: unknown;
  let isBelow = false;
  for (const each of levels) {
    const found = own(each.definition.defaults, name);
    value = isBelow ? (value ?? found) : (found ?? value);
    isBelow ||= each === level;
  }
  return value;
}

/** A parameter's value as URL text, or `undefined` if the parameter could not have captured it. */
export function encodeParameter({ accepts, stops }: Parameter, text: string): string | undefined {
  if (accepts?.(text)) return encodePath(text);
  const hidden = text.includes('/') ? text.replaceAll('/', ENCODED_SLASH) : text;
  if (accepts ? !accepts(hidden) : !text || [...stops].some((stop) => hidden.includes(stop))) return undefined;
  return hidden === text ? encodePath(text) : encodePath(text).replaceAll('/', '%2F');
}

/** Writes one level's path or host, or an optional `part` of it. */
export function writeSteps(draft: Draft, level: Level, steps: readonly Step[], part?: Optional): string {
  const { node } = draft;
  let written = '';
  let isNeeded = false;
  let isLiteral = true;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (typeof step === 'string') {
      written += encodePath(step);
    } else if (step.type === 'parameter') {
      const fallback = defaultValue(draft, level, step.name);
      const value = givenValue(draft, step.name) ?? fallback;
      const text = String(value ?? '');
      const isDefault = text === String(fallback);
      const encoded = value == null ? undefined : encodeParameter(step, text);
      if (encoded === undefined) {
        if (part && (!text || isDefault)) return '';
        throw refusal(node.name, step, text);
      }
      written += encoded;
      isNeeded ||= !isDefault;
      isLiteral = false;
    } else if (step.type === 'optional') {
      const innerSteps = steps.slice(index + 1, index + 1 + step.length);
      const inner = writeSteps(draft, level, innerSteps, step);
      index += step.length;
      written += inner;
      if (inner && paramNamesOf(innerSteps)[0]) isNeeded = true;
      isLiteral = false;
    } else if (step.type === 'word') {
      const locale = givenValue(draft, 'locale') ?? defaultValue(draft, level, 'locale');
      written += encodePath(draft.stack.translate?.(step.key, locale as string | undefined) ?? step.key);
    } else if (step.type === 'custom') {
      written += step.write(draft);
    }
  }
  if (!part || isNeeded || isLiteral) return written;
  return choose(draft, part, !!level.definition.keepDefaults && level !== node.levels.at(-1)) ? written : '';
}

/** Whether to write an optional part that holds only defaults. */
export function choose({ choices, flipped }: Writing, part: Optional, isUsuallyWritten: boolean): boolean {
  choices.push(part);
  return isUsuallyWritten !== flipped.includes(part);
}

export function refusal(route: string, step: Parameter, text: string): Error {
  return text
    ? problem(
        'invalid-parameter',
        `Route "${route}" refuses "${text}" for "${step.name}"`,
        __DEV__ && describeRefusal(step),
      )
    : problem('missing-parameter', `Route "${route}" needs the parameter "${step.name}"`);
}

function describeRefusal({ constraint, stops }: Parameter): string {
  return constraint ? `The value ${describeConstraint(constraint)}.` : `The value cannot hold any of: ${stops}`;
}
