import { problem } from '../diagnostics/problem.js';
import type { Params, RouteDefinition } from './definition.js';
import { parsePattern } from './parse-pattern.js';
import { readText } from './read-text.js';
import { paramNamesOf, toProgram, type Condition, type Program, type Step } from './steps.js';

/** One definition's share of a URL. */
export interface Level {
  readonly definition: RouteDefinition;
  readonly path: readonly Step[];
  readonly host: readonly Step[] | undefined;
  /** In upper case. */
  readonly methods: readonly string[] | undefined;
}

/** A route in its place in the tree. */
export interface RouteNode {
  /** The full name, such as `blog/post`. */
  readonly name: string;
  /** The object that the user wrote. */
  readonly definition: RouteDefinition;
  /** What its own path and host capture, or `undefined` when the URL decides, as with `pairs()`. */
  readonly paramNames: readonly string[] | undefined;
  /** From the root to this route. */
  readonly chain: readonly RouteNode[];
  /** @internal From the root to this route. */
  readonly levels: readonly Level[];
  /** @internal In the order of declaration. */
  readonly children: Set<RouteNode>;
  /** @internal Made on first use, by `programOf`. */
  program?: Program;
}

/** Parses a definition's patterns. Throws if one is malformed. */
export function parseLevel(name: string, definition: RouteDefinition): Level {
  const { path = '', host, method, constraints } = definition ?? {};
  if (typeof definition !== 'object' || !definition || !path?.match) {
    throw problem('malformed-route', `Route "${name}" must be an object whose path is a pattern or a path kind`);
  }
  return {
    definition,
    path: typeof path === 'string' ? parsePattern(name, path, '/', constraints) : [{ type: 'custom', kind: path }],
    host: host ? parsePattern(name, host, '.', constraints) : undefined,
    methods: method ? [method].flat().map((verb) => verb.toUpperCase()) : undefined,
  };
}

export function createNode(name: string, definition: RouteDefinition, parent: RouteNode | undefined): RouteNode {
  const levels = [definition, ...(definition?.joined ?? [])].map((each) => parseLevel(name, each));
  const paramNames = levels.flatMap(({ definition: { path = '' }, host = [], path: steps }) => [
    ...paramNamesOf([...host, ...steps]),
    ...(typeof path === 'string' ? [] : (path.paramNames ?? [''])),
  ]);
  const chain = [...(parent?.chain ?? [])];
  const node: RouteNode = {
    name,
    definition,
    paramNames: paramNames.includes('') ? undefined : paramNames,
    chain,
    levels: [...(parent?.levels ?? []), ...levels],
    children: new Set(),
  };
  chain.push(node);
  return node;
}

/** Whether a URL can end at this route. */
export function mayTerminate({ definition, children }: RouteNode): boolean {
  return definition.mayTerminate ?? (definition.path !== undefined || !children.size);
}

function conditionOf({ definition: { scheme, defaults }, host, methods }: Level): Condition[] {
  const hostProgram = host && toProgram(host);
  const given: Params = { ...defaults };
  const check: Condition['check'] = (request) => {
    const { method } = request;
    if (methods && !methods.includes(method) && !(method === 'HEAD' && methods.includes('GET'))) return undefined;
    const url = (scheme || host) && request.url ? new URL(request.url) : undefined;
    if (scheme && url?.protocol !== `${scheme}:`) return undefined;
    return hostProgram ? url && readText(hostProgram, url.hostname, { ...request, defaultParams: given }) : given;
  };
  return scheme || defaults || host || methods ? [{ type: 'condition', check }] : [];
}

/** The steps of a route and its ancestors, joined. */
export function programOf(node: RouteNode): Program {
  return (node.program ??= toProgram(
    node.levels.flatMap((level) => [...conditionOf(level), ...level.path]),
    node.chain.flatMap(({ paramNames }) => paramNames ?? []),
  ));
}
