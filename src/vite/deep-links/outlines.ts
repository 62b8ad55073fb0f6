// Turns a route into regular expressions that need none of the router's code.
import type { Params } from '../../routing/definition.js';
import type { Custom, Parameter, Step } from '../../routing/patterns/steps.js';
import type { RouteNode } from '../../routing/route-node.js';

/** Literal text, or a regular expression. */
type Piece = string | Expression;

interface Expression {
  readonly source: string;
  /** It may take a slash. */
  readonly isOpen?: boolean;
  /** It takes text of any length. */
  readonly isFree?: boolean;
  /** The parameter whose text it takes. */
  readonly parameter?: Parameter;
}

export interface Segment {
  readonly pattern: string;
  /** Its text, if it has no parameter. */
  readonly literal?: string;
}

/** What the table needs to recognise one shape of a route's URLs. */
export interface Split {
  /** The host, then each whole segment of the path with its slash. */
  readonly segments: readonly Segment[];
  /** An expression for all that follows them. Mostly it is empty. */
  readonly tail: string;
}

/** One shape of a route's URLs. */
export interface Outline extends Split {
  /** The parameters that choose the code, where the URL gives them. */
  readonly params: Params;
  /** It takes more URLs than the route does. */
  readonly isLoose: boolean;
  /** The parameters that can be read from such a URL. */
  readonly captured: readonly string[];
  /** Whether such a URL may give a parameter in a place from which only the router can read it. */
  hides(name: string): boolean;
  /** An expression for the host and the path, with a named group for each of these parameters. */
  patternThatCaptures(names: readonly string[]): string;
}

export interface Vocabulary {
  /** The values worth trying for a parameter that chooses the code. */
  choicesFor(parameter: string): readonly string[] | undefined;
  /** The translations of a `{word}`, if they are known. */
  wordsFor(key: string): readonly string[] | undefined;
}

/** Each optional part doubles a route's outlines, so the later ones stay inside an expression. */
const MAX_FORKS = 4;
/** Each parameter that competes with another for its text multiplies the time that a mismatch takes. */
const MAX_COMPETING = 3;

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const sourceOf = (piece: Piece): string => (typeof piece === 'string' ? escape(piece) : piece.source);
const oneOf = (words: readonly string[]): Expression => ({
  source: `(${words.map(escape).join('|')})`,
  isOpen: words.join().includes('/'),
});

/** An expression's text, if it means the same inside another one. */
function embeddable(expression: RegExp | string): string | undefined {
  const { source, flags } = RegExp(expression);
  const syntax = source.replace(/\\[^1-9kpPbB]|\[(\\[^pP]|[^\]\\])*]/g, '');
  if (/[iuv]/.test(flags) || /[\\^$]|\(\?<?[=!]/.test(syntax)) return undefined;
  return `(${source.replace(/\\.|\[(?:\\.|[^\]\\])*]|(\(\?<\w+>)/g, (text, named) => (named ? '(' : text))})`;
}

function parameterPiece({ constraint, stops }: Parameter): Expression {
  if (constraint === Number) return { source: '\\d+', isFree: true };
  if (Array.isArray(constraint)) return oneOf(constraint);
  const anything = stops ? `[^${stops.replace(/[\\\]^-]/g, '\\$&')}]+` : '.+';
  const source = (constraint && embeddable(constraint as RegExp | string)) ?? anything;
  return { source, isOpen: !stops.includes('/'), isFree: true };
}

const UNKNOWN: Piece = { source: '.*', isOpen: true, isFree: true };

function customPiece({ expression }: Custom): Piece {
  const source = expression && embeddable(expression);
  return source ? { source, isOpen: true, isFree: true } : UNKNOWN;
}

function piecesOf(steps: readonly Step[], vocabulary: Vocabulary): Piece[] {
  const pieces: Piece[] = [];
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (typeof step === 'string') pieces.push(step);
    else if (step.type === 'parameter') pieces.push({ ...parameterPiece(step), parameter: step });
    else if (step.type === 'custom') pieces.push(customPiece(step));
    else if (step.type === 'word') {
      const words = vocabulary.wordsFor(step.key);
      pieces.push(words ? oneOf(words) : { source: '[^/]+', isFree: true });
    } else if (step.type === 'optional') {
      const inner = piecesOf(steps.slice(index + 1, (index += step.length) + 1), vocabulary);
      const isFree = typeof inner[0] !== 'string';
      pieces.push({ source: `(${inner.map(sourceOf).join('')})?`, isOpen: true, isFree });
    }
  }
  return pieces;
}

/** The steps with each choice made: with and without an optional part, and with each controller's name. */
function* variantsOf(
  steps: readonly Step[],
  vocabulary: Vocabulary,
  params: Params = {},
  from = 0,
  forks = 0,
): Generator<[readonly Step[], Params]> {
  for (let index = from; index < steps.length; index++) {
    const step = steps[index]!;
    if (typeof step === 'string') continue;
    if (step.type === 'optional') {
      if (forks === MAX_FORKS) break;
      for (const dropped of [1, 1 + step.length])
        yield* variantsOf(steps.toSpliced(index, dropped), vocabulary, params, index, forks + 1);
      return;
    }
    if (step.type !== 'parameter') continue;
    const choices = vocabulary.choicesFor(step.name)?.filter((choice) => step.accepts?.(choice) ?? true);
    if (!choices) continue;
    for (const choice of choices)
      yield* variantsOf(steps.with(index, choice), vocabulary, { ...params, [step.name]: choice }, index, forks);
    return;
  }
  yield [steps, params];
}

function isTooSlow(pieces: readonly Piece[]): boolean {
  let open = 0;
  let inSegment = 0;
  return pieces.some((piece) => {
    if (typeof piece === 'string') inSegment = piece.includes('/') ? 0 : inSegment;
    else if (piece.isFree && piece.isOpen) open++;
    else if (piece.isFree) inSegment++;
    return open + inSegment > MAX_COMPETING;
  });
}

function segmentOf(pieces: readonly Piece[]): Segment {
  const pattern = pieces.map(sourceOf).join('');
  return pieces.every((piece) => typeof piece === 'string') ? { pattern, literal: pieces.join('') } : { pattern };
}

function splitPath(pieces: readonly Piece[]): Split {
  const groups: Piece[][] = [];
  let isInTail = false;
  for (const piece of pieces.flatMap((each): Piece[] => (typeof each === 'string' ? each.split(/(?=\/)/) : [each]))) {
    const startsSegment = typeof piece === 'string' && piece[0] === '/';
    if (!groups[0] || (startsSegment && !isInTail)) groups.push([]);
    groups.at(-1)!.push(piece);
    isInTail ||= typeof piece !== 'string' && !!piece.isOpen;
  }
  const tail = isInTail ? segmentOf(groups.pop()!).pattern : '';
  return { segments: groups.map(segmentOf), tail };
}

function hostPiecesOf({ levels }: RouteNode, vocabulary: Vocabulary): Piece[] {
  const steps = levels.findLast(({ host }) => host)?.host;
  if (!steps) return [{ source: '[^/]*' }];
  // In a host, a parameter stops at a dot only, and here the path follows.
  return piecesOf(steps, vocabulary).map((piece) =>
    typeof piece === 'string' ? piece : { ...piece, source: piece.source.replaceAll('[^.]', '[^./]') },
  );
}

const parameterOf = (piece: Piece): Parameter | undefined => (typeof piece === 'string' ? undefined : piece.parameter);

function capturingPattern(pieces: readonly Piece[], names: readonly string[]): string {
  const sources = pieces.map((piece) => {
    const parameter = parameterOf(piece);
    if (!parameter || !names.includes(parameter.name)) return sourceOf(piece);
    // Where a name comes twice, the router takes the later text.
    if (pieces.findLast((other) => parameterOf(other)?.name === parameter.name) !== piece) return sourceOf(piece);
    return `(?<${parameter.constraint === Number ? 'n' : 's'}${parameter.name}>${sourceOf(piece)})`;
  });
  return `^${sources.join('')}$`;
}

function mayCapture(step: Step, name: string): boolean {
  if (typeof step === 'string') return false;
  if (step.type === 'custom') return step.names?.includes(name) ?? true;
  return step.type === 'parameter' && step.name === name;
}

export function outlinesOf(node: RouteNode, vocabulary: Vocabulary): Outline[] {
  const host = hostPiecesOf(node, vocabulary);
  const hostSteps = node.levels.flatMap((level) => level.host ?? []);
  return [...variantsOf(node.steps, vocabulary)].flatMap(([steps, params]): Outline[] => {
    const pieces = piecesOf(steps, vocabulary);
    if (pieces[0] === UNKNOWN || isTooSlow(pieces)) return [];
    // A pattern that matches the empty text matches "/" too.
    const path = pieces.length ? pieces : ['/'];
    const { segments, tail } = splitPath(path);
    const outline: Outline = {
      segments: [segmentOf(host), ...segments],
      tail,
      params,
      isLoose: pieces.includes(UNKNOWN),
      captured: [...host, ...path].flatMap((piece) => parameterOf(piece)?.name ?? []),
      hides: (name) => [...hostSteps, ...steps].some((step) => mayCapture(step, name)),
      patternThatCaptures: (names) => capturingPattern([...host, ...path], names),
    };
    return [outline];
  });
}
