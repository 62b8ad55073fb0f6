import type { Params } from './definition.js';
import type { PathKind } from './path-kind.js';

/** A route is matched and built from a flat list of steps. A string is a literal. */
export type Step = string | Word | Optional | Parameter | Custom | Condition;

/** A literal to translate. */
export interface Word {
  readonly type: 'word';
  readonly key: string;
}

/** Opens an optional part, made of the next `length` steps. */
export interface Optional {
  readonly type: 'optional';
  length: number;
}

export interface Parameter {
  readonly type: 'parameter';
  readonly name: string;
  /** The characters that end its text. */
  readonly stops: readonly string[];
  /** Its constraint. Without one, any text but the empty one will do. */
  readonly accepts?: (text: string) => boolean;
  readonly isNumber?: boolean;
  /** Takes the shortest text that will do, where others take the longest. */
  readonly isLazy?: boolean;
}

export interface Custom {
  readonly type: 'custom';
  readonly kind: PathKind<object>;
}

/** Takes no text. It refuses the request, or answers with parameters to add. */
export interface Condition {
  readonly type: 'condition';
  readonly check: (request: RouteRequest) => Readonly<Params> | undefined;
}

export type Translate = (key: string, locale: string | undefined) => string | undefined;

/** Everything besides the path that a match depends on. */
export interface RouteRequest {
  readonly method: string;
  /** The full URL or the stack's origin, if either is known. */
  readonly url: string | undefined;
  readonly defaultParams: Readonly<Params>;
  readonly translate: Translate | undefined;
}

/** Steps that are ready to be matched. */
export interface Program {
  readonly steps: readonly Step[];
  /** For each step and for the end: the characters that can come first from there on, or `undefined` for any. */
  readonly starts: readonly (string | undefined)[];
  /** Every parameter that the route names, in its host too. */
  readonly paramNames: readonly string[];
}

export function paramNamesOf(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => (typeof step !== 'string' && step.type === 'parameter' ? step.name : []));
}

export function toProgram(steps: readonly Step[], paramNames: readonly string[] = []): Program {
  const starts: (string | undefined)[] = [];
  starts[steps.length] = '';
  for (let index = steps.length; index--;) {
    const step = steps[index]!;
    const next = starts[index + 1];
    if (typeof step === 'string') starts[index] = step[0];
    else if (step.type === 'condition') starts[index] = next;
    else if (step.type === 'optional') {
      const after = starts[index + 1 + step.length];
      if (next !== undefined && after !== undefined) starts[index] = [...new Set(next + after)].join('');
    }
  }
  return { steps, starts, paramNames };
}

export function translateWord({ key }: Word, locale: unknown, translate: Translate | undefined): string {
  return translate?.(key, locale as string | undefined) ?? key;
}
