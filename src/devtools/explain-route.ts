import { describeConstraint } from '../routing/patterns/describe-constraint.js';
import type { Level } from '../routing/level.js';
import { readText } from '../routing/matching/read-text.js';
import type { RouteNode } from '../routing/route-node.js';
import type { Target } from '../routing/matching/split-url.js';
import type { Parameter, Step } from '../routing/patterns/steps.js';
import type { Params, RouteDefinition } from '../routing/definition.js';

const isParameter = (step: Step): step is Parameter => typeof step !== 'string' && step.type === 'parameter';

/** A route's steps, with its defaults but without its host, scheme and methods. */
export function pathSteps({ levels }: RouteNode): Step[] {
  return levels.flatMap(({ definition, path }) => [
    { type: 'condition', names: [], check: () => definition.defaults ?? {} },
    ...path,
  ]);
}

function read(steps: readonly Step[], text: string, target: Target): Params | undefined {
  return readText({ steps }, text, target) ?? (text === '/' ? readText({ steps }, '', target) : undefined);
}

/** Matches as if there were no constraints, and then names the values that they refuse. */
function failedConstraints(steps: readonly Step[], text: string, target: Target): string | undefined {
  // Under its own key, so that a default is not taken for a captured value. `locale` has to keep its name for words.
  const keyOf = (step: Parameter, index: number): string => (step.name === 'locale' ? step.name : `:${index}`);
  const relaxed = steps.map((step, index): Step =>
    isParameter(step) && step.accepts ? { type: 'parameter', name: keyOf(step, index), stops: step.stops } : step,
  );
  const isTranslated = steps.some((step) => typeof step !== 'string' && step.type === 'word');
  const { translate, defaultParams } = target.stack;
  // The user's `translate` expects only the locales that the constraint lets through.
  const isKnown = (locale: string | undefined): boolean =>
    steps.every(
      (step) =>
        !isParameter(step) || step.name !== 'locale' || locale === undefined || (step.accepts?.(locale) ?? true),
    );
  const stack = {
    defaultParams,
    translate: (key: string, locale: string | undefined) => (isKnown(locale) ? translate?.(key, locale) : undefined),
  };
  const params = read(relaxed, text, isTranslated ? { ...target, stack } : target);
  const failures = steps.flatMap((step, index) => {
    if (!isParameter(step) || !step.constraint) return [];
    const value = params?.[keyOf(step, index)];
    if (typeof value !== 'string' || step.accepts!(value)) return [];
    return `\`${step.name}\` is \`${value}\`, which ${describeConstraint(step.constraint)}`;
  });
  return failures.join('; ') || undefined;
}

function failedCondition({ definition, host, steps: [condition] }: Level, target: Target): string | undefined {
  if (typeof condition !== 'object' || condition.type !== 'condition' || condition.check(target)) return undefined;
  const url = target.url ? new URL(target.url) : undefined;
  if ((host || definition.scheme) && !url)
    return 'it needs a host or a scheme: match a full URL, or give the stack an origin';
  if (definition.scheme && url!.protocol !== `${definition.scheme}:`) {
    return `the scheme is \`${url!.protocol.slice(0, -1)}\`, not \`${definition.scheme}\``;
  }
  if (host && !read(host, url!.hostname, target)) {
    return (
      failedConstraints(host, url!.hostname, target) ?? `the host is \`${url!.hostname}\`, not \`${definition.host}\``
    );
  }
  return `the method is \`${target.method}\`, not \`${String(definition.method).toUpperCase().replaceAll(',', '` or `')}\``;
}

/** The methods that a route with `actions` takes. It takes HEAD too. */
export function methodsOfActions(actions: NonNullable<RouteDefinition['actions']>): string[] {
  return ['GET', ...Object.entries(actions).flatMap(([method, action]) => (action ? method : []))];
}

function missingAction({ definition: { actions } }: RouteNode, { method }: Target): string | undefined {
  const methods = actions && methodsOfActions(actions);
  if (!methods || method === 'HEAD' || methods.includes(method)) return undefined;
  return `the method is \`${method}\`, and with its \`actions\` it takes only \`${methods.join('` or `')}\``;
}

/** Why a route whose path has the URL's shape did not take it. `undefined` if it has another shape. */
export function whyNot(node: RouteNode, target: Target, winner: string | undefined): string | undefined {
  const { text } = target;
  const steps = pathSteps(node);
  if (read(steps, text, target)) {
    if (!node.mayTerminate)
      return winner || !node.definition.path ? undefined : 'only its children match (`mayTerminate` is false)';
    const failure = node.levels.map((level) => failedCondition(level, target)).find(Boolean);
    return failure ?? missingAction(node, target) ?? `it matches too, but \`${winner}\` is tried first`;
  }
  if (!node.mayTerminate) return undefined;
  if (text.endsWith('/') ? text !== '/' && read(steps, text.slice(0, -1), target) : read(steps, `${text}/`, target)) {
    return `it would match ${text.endsWith('/') ? 'without the' : 'with a'} trailing slash`;
  }
  const failures = failedConstraints(steps, text, target);
  if (failures) return failures;
  const lowerCase = steps.map((step) => (typeof step === 'string' ? step.toLowerCase() : step));
  return read(lowerCase, text.toLowerCase(), target) && 'the path differs in upper and lower case';
}
