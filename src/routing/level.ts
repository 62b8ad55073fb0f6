import { problem } from '../diagnostics/problem.js';
import type { Level, RouteDefinition } from './definition.js';
import { parsePattern } from './patterns/parse-pattern.js';
import { readText } from './matching/read-text.js';
import { paramNamesOf, type Condition, type Step } from './patterns/steps.js';

export type { Level };

// Spares a stack from parsing again what `defineRoutes` has parsed.
const parsed = new WeakMap<RouteDefinition, Level>();

function conditionOf({ scheme, defaults = {}, method }: RouteDefinition, host: readonly Step[] | undefined): Condition {
  const hostProgram = host && { steps: host };
  const methods = method && [method].flat().map((verb) => verb.toUpperCase());
  if (methods && methods.includes('GET')) methods.push('HEAD');
  return {
    type: 'condition',
    names: paramNamesOf(host ?? []),
    check(request) {
      const url = (scheme || host) && request.url ? new URL(request.url) : undefined;
      if ((methods && !methods.includes(request.method)) || (scheme && url?.protocol !== `${scheme}:`))
        return undefined;
      if (!hostProgram) return defaults;
      return url && readText(hostProgram, url.hostname, { ...request, stack: { defaultParams: defaults } });
    },
  };
}

/** Parses a definition's patterns. Throws if one is malformed. */
export function levelOf(name: string, definition: RouteDefinition): Level {
  let level = parsed.get(definition);
  if (level) return level;
  const { path: pattern = '', host: hostPattern, constraints } = definition ?? {};
  const path = typeof pattern === 'string' ? parsePattern(name, pattern, '/', constraints) : pattern?.steps;
  if (!path || Object(definition) !== definition) {
    throw problem('malformed-route', `Route "${name}" must be an object with a valid path`);
  }
  const host = hostPattern ? parsePattern(name, hostPattern, '.', constraints) : undefined;
  const hasCondition = host || definition.scheme || definition.method || definition.defaults;
  level = { definition, path, host, steps: hasCondition ? [conditionOf(definition, host), ...path] : path };
  parsed.set(definition, level);
  return level;
}
