import type { RouteTable } from '../routing/definition.js';
import { own } from '../routing/own.js';
import { dialect, type LaminasRoute } from './dialect.js';
import { laminasTypes } from './laminas-types.js';
import { checkRouterClass, routerConfigOf } from './router-config.js';
import { createTypeNames, type TypeNames } from './type-names.js';
import { isMap, isTruthy, mapAt, refuse, type PhpMap } from './php-values.js';

/** The options of `fromLaminas`. */
export interface LaminasOptions {
  /**
   * Route classes or aliases of your own, each with the Laminas type that it extends, such as `segment`. What the PHP
   * class adds to that type is not converted.
   */
  readonly types?: Readonly<Record<string, string>>;
}

/** Far deeper than any real table. Only a prototype or a table that holds itself gets there. */
const MAX_DEPTH = 100;

interface Place {
  readonly route: string;
  readonly prototypes: PhpMap;
  readonly types: TypeNames;
  readonly depth: number;
}

function deeper(place: Place, route = place.route): Place {
  if (place.depth > MAX_DEPTH) refuse(place.route.split('/')[0]!, 'a prototype uses itself');
  return { ...place, route, depth: place.depth + 1 };
}

/** Joins routes end to end. Laminas writes the defaults of every one that has another after it. */
function chain(place: Place, specs: unknown[]): LaminasRoute {
  const [first, ...joined] = specs.flatMap((spec) => {
    const { joined = [], children, ...link } = convertRoute(deeper(place), spec);
    if (children) refuse(place.route, 'a chained route cannot have "child_routes"');
    return [link, ...joined];
  });
  return first ? { ...first, joined } : refuse(place.route, 'a Chain needs "routes"');
}

function convertType(place: Place, spec: PhpMap): LaminasRoute {
  const { route } = place;
  if (typeof spec.type !== 'string') {
    refuse(route, 'it needs a "type". If another module gives it one, convert both configurations in one list');
  }
  const type = place.types.resolve(spec.type, route);
  const options = mapAt(route, spec, 'options');
  if (type === 'part') return withChildren(place, convertRoute(deeper(place), options.route), options);
  if (type === 'chain') return chain(place, Object.values(mapAt(route, options, 'routes')));
  for (const key of ['child_routes', 'chain_routes']) {
    if (key in options) refuse(route, `"${key}" belongs beside "options", not inside it`);
  }
  const convert = own(laminasTypes, type);
  // The unknown type has been noted. Converting goes on, so that one error can list them all.
  if (!convert) return {};
  const defaults = mapAt(route, options, 'defaults');
  return { ...convert(route, options), defaults, keepDefaults: true, mayTerminate: true, ...dialect };
}

/** As in Laminas, `may_terminate` counts only where there are `child_routes`. */
function withChildren(place: Place, definition: LaminasRoute, spec: PhpMap): LaminasRoute {
  if (spec.child_routes == null) return definition;
  const children = convertTable(place, mapAt(place.route, spec, 'child_routes'), `${place.route}/`);
  return { ...definition, children, mayTerminate: isTruthy(spec.may_terminate) };
}

function convertRoute(place: Place, spec: unknown): LaminasRoute {
  const { route, prototypes } = place;
  if (typeof spec === 'string') {
    return convertRoute(deeper(place), own(prototypes, spec) ?? refuse(route, `no prototype is named "${spec}"`));
  }
  if (!isMap(spec)) refuse(route, 'it must be an array or the name of a prototype');
  const priority = Number(spec.priority ?? 0);
  if (Number.isNaN(priority)) refuse(route, '"priority" must be a number');
  const links = Object.values(mapAt(route, spec, 'chain_routes'));
  const definition = links.length
    ? chain(place, [{ type: spec.type, options: spec.options }, ...links])
    : convertType(place, spec);
  return { ...withChildren(place, definition, spec), priority };
}

function convertTable(place: Place, specs: PhpMap, prefix: string): RouteTable {
  return Object.fromEntries(
    Object.entries(specs).map(([key, spec]) => [key, convertRoute(deeper(place, prefix + key), spec)]),
  );
}

/** A module may name another's route only to give it children. */
function onlyAddsChildren(spec: unknown): spec is PhpMap {
  return (
    isMap(spec) &&
    'child_routes' in spec &&
    Object.keys(spec).every((key) => /^(child_routes|may_terminate)$/.test(key))
  );
}

/** The entries of the top table. Children for a route that is declared elsewhere get their full names. */
function convertRoot(place: Place, specs: PhpMap, prefix: string): [string, LaminasRoute][] {
  return Object.entries(specs).flatMap(([key, spec]) => {
    const name = prefix + key;
    const inner = deeper(place, name);
    if (onlyAddsChildren(spec)) return convertRoot(inner, mapAt(name, spec, 'child_routes'), `${name}/`);
    const route = convertRoute(inner, spec);
    return [[name, !prefix && key.includes('/') ? { ...route, rootName: name } : route]];
  });
}

/**
 * Converts a Zend Framework 2/3 or Laminas route table, as PHP's `json_encode` writes it and `JSON.parse` reads it.
 * Pass the whole configuration, its `router` part, or the routes alone. A list of configurations is merged as Laminas
 * merges its modules'. Throws, naming the route, on what it cannot convert.
 *
 * @example fromLaminas(table, { types: { 'App\\StepRoute': 'segment' } })
 */
export function fromLaminas(config: object, options?: LaminasOptions): RouteTable {
  const router = routerConfigOf(config);
  if (__DEV__) checkRouterClass(router);
  const types = createTypeNames(options?.types);
  const place = { route: '', prototypes: mapAt('router', router, 'prototypes'), types, depth: 0 };
  const table = Object.fromEntries(convertRoot(place, mapAt('router', router, 'routes'), ''));
  types.refuseUnknown();
  return table;
}
