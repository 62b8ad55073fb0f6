import type { Params } from '../definition.js';
import { restoreSlashes } from '../encoding.js';
import {
  startsOf,
  type Custom,
  type Parameter,
  type Program,
  type Reading,
  type RouteRequest,
} from '../patterns/steps.js';

/** How many characters one route's constraints may refuse in one URL, before the route gives up on it. */
const MAX_SPENT = 4e6;

/**
 * One attempt to match a text. It backtracks as a regular expression would, but never tries the same step at the
 * same place twice, so many optional parts or adjoining parameters cannot make it blow up.
 */
interface Attempt extends Reading {
  readonly text: string;
  /** By step: a parameter's text, or the parameters that another step gave. */
  readonly found: (string | object | undefined)[];
  /** By place: the last end still worth trying for the step before. At a place not yet failed there is no entry. */
  failed: Map<number, number> | undefined;
}

const placeOf = (index: number, at: number): number => index * 1e5 + at;

function paramsSoFar({ program, request, found }: Attempt, stepCount: number): Params {
  const params = Object.assign({} as Params, request.stack.defaultParams);
  for (let index = 0; index < stepCount; index++) {
    const value = found[index];
    if (!value) continue;
    if (typeof value === 'string') {
      const { name, constraint } = program.steps[index] as Parameter;
      params[name] = constraint === Number ? +value : restoreSlashes(value);
    } else {
      Object.assign(params, value);
    }
  }
  return params;
}

/** What a step makes of a piece of text, or `undefined` if it refuses it. */
function capture(attempt: Attempt, step: Parameter | Custom, piece: string): string | Params | undefined {
  if (step.type === 'custom') return step.capture(piece, attempt);
  const { accepts } = step;
  return (accepts ? accepts(piece) || accepts(restoreSlashes(piece)) : piece) ? piece : undefined;
}

/** Tries each place where a parameter or a custom path could end, the furthest first. */
function readCapture(attempt: Attempt, index: number, at: number, step: Parameter | Custom): boolean {
  const { program, text } = attempt;
  const next = (program.starts ??= startsOf(program.steps))[index + 1];
  let limit = text.length;
  for (let each = step.stops.length; each--;) {
    const position = text.indexOf(step.stops[each]!, at);
    if (position >= 0 && position < limit) limit = position;
  }
  const furthest = placeOf(index + 1, limit);
  let lastLiveEnd = attempt.failed?.get(furthest) ?? limit;

  for (let left = lastLiveEnd - at, last = lastLiveEnd; left >= 0 && attempt.spent < MAX_SPENT; left--) {
    const end = step.isLazy ? last - left : at + left;
    if (next === undefined || end === text.length || next.includes(text[end]!)) {
      const value = attempt.failed?.has(placeOf(index + 1, end)) ? null : capture(attempt, step, text.slice(at, end));
      if (value === undefined) {
        attempt.spent += end - at;
        continue;
      }
      attempt.found[index] = value!;
      if (value !== null && readOnce(attempt, index + 1, end)) return true;
    }
    if (end === lastLiveEnd) (attempt.failed ??= new Map()).set(furthest, --lastLiveEnd);
  }
  return false;
}

function readOnce(attempt: Attempt, index: number, at: number): boolean {
  const place = placeOf(index, at);
  if (attempt.failed?.has(place)) return false;
  if (readFrom(attempt, index, at)) return true;
  (attempt.failed ??= new Map()).set(place, at - 1);
  return false;
}

function readFrom(attempt: Attempt, index: number, at: number): boolean {
  const { program, text, request, found } = attempt;
  for (; index < program.steps.length; index++) {
    let step = program.steps[index]!;
    if (typeof step !== 'string' && step.type === 'word') {
      step = request.stack.translate?.(step.key, paramsSoFar(attempt, index).locale as string | undefined) ?? step.key;
    }
    if (typeof step === 'string') {
      if (!text.startsWith(step, at)) return false;
      at += step.length;
    } else if (step.type === 'condition') {
      if (!(found[index] = step.check(request))) return false;
    } else if (step.type === 'optional') {
      if (readOnce(attempt, index + 1, at)) return true;
      found.length = index;
      return readOnce(attempt, index + 1 + step.length, at);
    } else {
      return readCapture(attempt, index, at, step);
    }
  }
  return at === text.length;
}

/** The parameters that `program` finds in the whole of a decoded text, or `undefined` if it does not match. */
export function readText(program: Program, text: string, request: RouteRequest): Params | undefined {
  const attempt: Attempt = { program, text, request, found: [], failed: undefined, spent: 0 };
  return readFrom(attempt, 0, 0) ? paramsSoFar(attempt, program.steps.length) : undefined;
}
