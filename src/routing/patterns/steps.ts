/** Parameters by name, where nothing more is known of them. */
export type Params = Record<string, unknown>;

/** What a parameter accepts: a regular expression or its text, a list of words, or `Number` for whole numbers. */
export type Constraint = RegExp | string | readonly string[] | NumberConstructor;

export type Translate = (key: string, locale: string | undefined) => string | undefined;

/** What matching and building need to know about the stack. */
export interface StackSettings {
  readonly baseUrl: string;
  readonly origin: string | undefined;
  readonly defaultParams: Readonly<Params>;
  readonly translate?: Translate | undefined;
}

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

/** A step that takes a piece of text of any length. */
interface Capturing {
  /** The characters that end the piece. */
  readonly stops: string;
  /** Takes the shortest piece that will do, where others take the longest. */
  readonly isLazy?: boolean;
}

export interface Parameter extends Capturing {
  readonly type: 'parameter';
  readonly name: string;
  /** As the user wrote it. */
  readonly constraint?: Constraint;
  /** Tests the constraint. Without one, any text but the empty one will do. */
  readonly accepts?: (text: string) => boolean;
}

/** A path from `definePath`. It brings its own code, so that an app that has none does not ship it. */
export interface Custom extends Capturing {
  readonly type: 'custom';
  readonly names: readonly string[] | undefined;
  /** What `regex()` was given, for tools that match with no router. */
  expression?: RegExp | string;
  /** The parameters in a piece of text, or `undefined` to refuse it. */
  capture(piece: string, reading: Reading): Params | undefined;
  write(writing: Writing): string;
}

/** What a step sees of an attempt to match a text. */
export interface Reading {
  readonly program: Program;
  readonly request: RouteRequest;
  /** The characters that were examined to no end. */
  spent: number;
}

/** What a step sees of an attempt to build a URL. */
export interface Writing {
  readonly stack: StackSettings;
  readonly node: Program & Required<Pick<Program, 'levels'>> & { readonly name: string };
  readonly given: Readonly<Params>;
  /** Filled with the optional parts that hold only defaults, which a URL may have or lack. */
  readonly choices: Optional[];
  /** The choices to make the other way round: to write a part that is usually left out, or the reverse. */
  readonly flipped: readonly Optional[];
}

/** Takes no text. It refuses the request, or answers with parameters to add: defaults and those of the host. */
export interface Condition {
  readonly type: 'condition';
  readonly names: readonly string[];
  check(request: RouteRequest): Readonly<Params> | undefined;
}

/** Everything besides the path that a match depends on. */
export interface RouteRequest {
  readonly stack: Pick<StackSettings, 'defaultParams' | 'translate'>;
  readonly method: string;
  /** The full URL or the stack's origin, if either is known. */
  readonly url: string | undefined;
}

/** A list of steps to match: a route, or a host pattern. */
export interface Program {
  readonly steps: readonly Step[];
  /** For a route: the definitions that the steps come from. */
  readonly levels?: readonly { readonly definition: { readonly defaults?: Readonly<Params> } }[];
  /** From `startsOf`, made on first use. */
  starts?: readonly (string | undefined)[] | undefined;
}

export function paramNamesOf(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => (step as Parameter).name ?? (step as Custom | Condition).names ?? []);
}

/** For each step and for the end: the characters that can come first from there on, or `undefined` for any. */
export function startsOf(steps: readonly Step[]): (string | undefined)[] {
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
  return starts;
}
