import { warn } from '../../diagnostics/problem.js';
import type { PageOptions, RouteDefinition } from '../definition.js';
import { readText } from '../matching/read-text.js';
import { candidates, type Branch } from '../matching/route-index.js';
import type { RouteNode } from '../route-node.js';
import type { Parameter, Step } from '../patterns/steps.js';

// A route is written out as samples, in which one private-use character stands for each unknown piece of text.
// Another route shadows it if it matches every sample whatever those characters stand for.
const FIRST_MARK = 0xe000;
const MARKS = /[\ue000-\uf8ff]/g;
const MAX_SAMPLES = 64;

const reported = new WeakSet<RouteNode>();

const ruleOf = (step: Step): string | undefined =>
  typeof step !== 'string' && step.type === 'parameter' ? `${step.stops} ${String(step.constraint)}` : undefined;

/** Every shape of a route's path, or `undefined` if there are too many. */
function samplesOf(steps: readonly Step[], from = 0, to = steps.length): string[] | undefined {
  let samples = [''];
  for (let index = from; index < to; index++) {
    const step = steps[index]!;
    let choices: readonly string[] | undefined = [String.fromCharCode(FIRST_MARK + index)];
    if (typeof step === 'string') choices = [step];
    else if (step.type === 'condition') continue;
    else if (step.type === 'parameter' && Array.isArray(step.constraint)) choices = step.constraint;
    else if (step.type === 'optional') {
      choices = samplesOf(steps, index + 1, index + 1 + step.length)?.concat('');
      index += step.length;
    }
    if (!choices || samples.length * choices.length > MAX_SAMPLES) return undefined;
    samples = samples.flatMap((sample) => choices.map((choice) => sample + choice));
  }
  return samples;
}

/** Whether `taker` accepts a piece of a sample of `steps`, whatever its marks stand for. */
function alwaysAccepts(taker: Parameter, piece: string, steps: readonly Step[]): boolean {
  const marked = (piece.match(MARKS) ?? []).map((mark) => steps[mark.charCodeAt(0) - FIRST_MARK]!) as Parameter[];
  if (!marked.length) return taker.accepts?.(piece) ?? piece !== '';
  if (piece.length === 1 && ruleOf(marked[0]!) === ruleOf(taker)) return true;
  const source = taker.constraint instanceof RegExp ? taker.constraint.source : taker.constraint;
  const isNeverEmpty =
    piece.length > marked.length || marked.some((step) => step.type === 'parameter' && !step.accepts?.(''));
  if (source === '.*') return true;
  if (source === '.+') return isNeverEmpty;
  return !source && taker.stops === '/' && isNeverEmpty && marked.every(({ stops }) => stops?.includes('/'));
}

/** The methods that a route takes, or `undefined` for all. `actions` is not inherited, and `method` is. */
function methodsOf({ levels, definition: { actions } }: RouteNode): string[] | undefined {
  const lists = levels.flatMap(({ definition: { method } }) => (method ? [[method].flat()] : []));
  if (actions) lists.push(['GET', ...Object.keys(actions).filter((verb) => actions[verb as 'POST'])]);
  const [first, ...others] = lists.map((list) =>
    list.map((verb) => verb.toUpperCase()).flatMap((verb) => (verb === 'GET' ? [verb, 'HEAD'] : verb)),
  );
  return first?.filter((verb) => others.every((list) => list.includes(verb)));
}

/** Whether every request that `route` allows also passes the host and scheme of `other`. */
function allowsAll(other: RouteDefinition, route: RouteNode): boolean {
  const some = (test: (own: RouteDefinition) => unknown): boolean =>
    route.levels.some(({ definition }) => test(definition));
  return (
    (!other.host || some((own) => own === other || (own.host === other.host && !other.constraints))) &&
    (!other.scheme || some((own) => own.scheme === other.scheme))
  );
}

function shadows(other: RouteNode, route: RouteNode, samples: string[]): boolean {
  const taken = methodsOf(other);
  if (taken && !methodsOf(route)?.every((verb) => taken.includes(verb))) return false;
  if (!other.levels.every(({ definition }) => allowsAll(definition, route))) return false;
  const steps: Step[] = [];
  for (const step of other.steps) {
    if (typeof step === 'string' || step.type === 'optional') steps.push(step);
    else if (step.type === 'parameter')
      steps.push({ ...step, accepts: (piece) => alwaysAccepts(step, piece, route.steps) });
    else if (step.type !== 'condition') return false;
  }
  const matches = (text: string): boolean =>
    !!readText({ steps }, text, { stack: { defaultParams: {} }, method: 'GET', url: undefined });
  return samples.every((sample) => matches(sample || '/') || ((sample || '/') === '/' && matches('')));
}

const isGuard = ({ definition }: RouteNode): boolean => !!(definition as PageOptions).guard;

/** Whether `other` is a lazy subtree whose guard is asked about a URL of `route`, which that guard does not cover. */
function guardsTheWayTo(other: RouteNode, route: RouteNode, sample: string): boolean {
  if (!other.isUnloaded || route.chain.some(({ name }) => name === other.name)) return false;
  const hasForeignGuard = other.chain.some((node) => isGuard(node) && !route.chain.includes(node));
  const isCatchAll = route.steps.some((step) => typeof step !== 'string' && step.type === 'parameter' && !step.stops);
  const request = { stack: { defaultParams: {} }, method: 'GET', url: undefined };
  return hasForeignGuard && !isCatchAll && !!readText(other, sample, request);
}

/** Warns, once, of each route that can never match because one other takes all its URLs. For development only. */
export function checkShadows(nodes: Iterable<RouteNode>, index: Branch): void {
  for (const route of nodes) {
    const samples = route.mayTerminate && !reported.has(route) && samplesOf(route.steps);
    if (!samples || !samples.length) continue;
    const sample = samples[0] || '/';
    const earlier = (candidates(index, sample) ?? []).filter(
      (other) => other.rank < route.rank && !other.chain.includes(route),
    );
    const subtree = earlier.find((other) => guardsTheWayTo(other, route, sample));
    if (subtree) {
      reported.add(route);
      warn('route-behind-subtree', `Route "${route.name}" is reached only past the guard of "${subtree.name}"`);
    }
    const taker = earlier.find((other) => shadows(other, route, samples));
    if (!taker) continue;
    reported.add(route);
    warn(
      'shadowed-route',
      `Route "${route.name}" can never match: "${taker.name}" is tried first and takes all its URLs`,
    );
  }
}
