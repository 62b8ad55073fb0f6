import { didYouMean } from '../diagnostics/nearest.js';
import { readText } from '../routing/matching/read-text.js';
import type { RouteNode } from '../routing/route-node.js';
import type { Target } from '../routing/matching/split-url.js';
import type { Step } from '../routing/patterns/steps.js';
import { pathSteps } from './explain-route.js';

export interface Stop {
  readonly route: string;
  readonly reason: string;
  /** Roughly, how many characters of the path the route could account for. */
  readonly progress: number;
}

const REST: Step = { type: 'parameter', name: ':rest', stops: '', accepts: () => true };

/** The places between a route's steps that are outside every optional part, the last first. */
function cutsOf(steps: readonly Step[]): number[] {
  const cuts = [0];
  while (cuts[0]! < steps.length) {
    const step = steps[cuts[0]!]!;
    cuts.unshift(cuts[0]! + 1 + (typeof step !== 'string' && step.type === 'optional' ? step.length : 0));
  }
  return cuts;
}

function describeStep(step: Step): string {
  if (typeof step === 'string') return `\`${step}\``;
  if (step.type === 'parameter') return `a value for \`${step.name}\``;
  return step.type === 'word' ? `the translation of \`${step.key}\`` : 'text that its kind of path accepts';
}

/** How many characters at the start of `rest` are the literal, as far as they agree, or a slip of the pen for it. */
function likeness(literal: string, rest: string): number {
  if (literal.length > 3 && didYouMean(rest.slice(0, literal.length), [literal])) return literal.length - 1;
  let length = 0;
  while (length < literal.length && literal[length] === rest[length]) length++;
  return length;
}

/** Where a route and a path part ways. `undefined` if they have next to nothing in common. */
export function whereItStops(node: RouteNode, target: Target): Stop | undefined {
  const { text } = target;
  const steps = pathSteps(node);
  for (const cut of cutsOf(steps)) {
    const params = readText({ steps: [...steps.slice(0, cut), REST] }, text, target);
    if (!params) continue;
    const rest = String(params[':rest'] ?? '');
    const done = text.slice(0, text.length - rest.length);
    const next = steps[cut];
    const progress = done.length + (typeof next === 'string' ? likeness(next, rest) : 0);
    const reason = next
      ? `${done && `after \`${done}\` `}it expects ${describeStep(next)}, but ${rest ? `finds \`${rest}\`` : 'the path ends'}`
      : `it matches \`${done}\`, but not the \`${rest}\` after that`;
    return progress > 2 ? { route: node.name, reason, progress } : undefined;
  }
  return undefined;
}
