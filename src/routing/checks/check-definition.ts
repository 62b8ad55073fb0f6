import { didYouMean } from '../../diagnostics/nearest.js';
import { warn } from '../../diagnostics/problem.js';
import { levelOf } from '../level.js';
import type { RouteNode } from '../route-node.js';
import { paramNamesOf } from '../patterns/steps.js';
import { checkHabits } from './check-habits.js';
import { firstLiteralOf } from './check-path.js';

const OPTIONS = [
  'path',
  'host',
  'scheme',
  'method',
  'constraints',
  'defaults',
  'priority',
  'children',
  'mayTerminate',
  'keepDefaults',
  'layout',
  'load',
  'loadEarly',
  'fetchEarly',
  'guard',
  'actions',
  'errors',
  'redirect',
  'query',
  'meta',
  'view',
  'import',
  'element',
  'props',
  'key',
  'keepScroll',
  'keepFocus',
  'keepAlive',
  'dialog',
  'preload',
];
const INTERNAL_OPTIONS = ['adapt', 'addSuffix', 'rootName', 'joined', 'addDispatchParams', 'findMethod'];
const LAMINAS_OPTIONS = ['type', 'options', 'child_routes'];
const ACTION_METHODS = ['POST', 'PUT', 'PATCH', 'DELETE'];
const DISPATCH_PARAMS = ['module', 'controller', 'action'];

/** Our words for the options of other routers. */
const FOREIGN_OPTIONS = new Map([
  ['component', 'element'],
  ['render', 'view'],
  ['enter', 'guard'],
  ['beforeEnter', 'guard'],
  ['loader', 'load'],
  ['loadChildren', 'children'],
  ['redirectTo', 'redirect'],
]);

function hintForOption(key: string): string {
  if (FOREIGN_OPTIONS.has(key)) return `Here that option is called ${FOREIGN_OPTIONS.get(key)}.`;
  if (LAMINAS_OPTIONS.includes(key)) return 'Pass a Laminas table through fromLaminas.';
  return DISPATCH_PARAMS.includes(key) ? `Write defaults: { ${key}: … }.` : didYouMean(key, OPTIONS);
}

function checkOptions({ name, definition }: RouteNode): void {
  for (const key of Object.keys(definition)) {
    if (OPTIONS.includes(key) || INTERNAL_OPTIONS.includes(key)) continue;
    warn('unknown-option', `Route "${name}" has the unknown option "${key}"`, hintForOption(key));
  }
}

function hintForMethod(method: string): string {
  if (/^(GET|HEAD)$/i.test(method)) return 'GET and HEAD run the action parameter: write defaults: { action: … }.';
  return didYouMean(method, ACTION_METHODS) || `The methods are ${ACTION_METHODS.join(', ')}.`;
}

function checkActions({ name, definition: { actions }, levels }: RouteNode): void {
  if (actions === undefined) return;
  if (typeof actions !== 'object' || !actions || Array.isArray(actions))
    return warn('bad-option', `The actions of route "${name}" are not an object of methods`);
  const allows = (method: string): boolean =>
    levels.every(({ definition }) => [definition.method ?? method].flat().some((own) => own.toUpperCase() === method));
  for (const [method, action] of Object.entries(actions)) {
    const subject = `Route "${name}" has an action for "${method}"`;
    if (!ACTION_METHODS.includes(method))
      warn('bad-option', `${subject}, which actions does not take`, hintForMethod(method));
    else if (action !== undefined && typeof action !== 'string') warn('bad-option', `${subject} that is not a name`);
    else if (!allows(method))
      warn('bad-option', `${subject}, which a method option rules out`, 'Remove the method option.');
  }
}

/** The options that an app gives routes. */
function checkHandlers({ name, definition }: RouteNode): void {
  const { guard, load, loadEarly } = definition as Record<string, unknown>;
  for (const [option, value] of Object.entries({ guard, load })) {
    if (value !== undefined && typeof value !== 'function')
      warn('bad-option', `The ${option} of route "${name}" is not a function`);
  }
  if (loadEarly && !load) warn('bad-option', `Route "${name}" has loadEarly, but no load`);
}

function isConstraint(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((word) => typeof word === 'string');
  return value === undefined || value === Number || typeof value === 'string' || value instanceof RegExp;
}

function checkParameters({ name, definition }: RouteNode): void {
  const { path, host = [] } = levelOf(name, definition);
  const names = paramNamesOf(typeof definition.path === 'string' ? [...host, ...path] : host);
  for (const [key, constraint] of Object.entries(definition.constraints ?? {})) {
    if (!names.includes(key)) {
      warn(
        'unused-constraint',
        `Route "${name}" has a constraint for "${key}", which it does not capture`,
        didYouMean(key, names),
      );
    } else if (!isConstraint(constraint)) {
      warn('malformed-constraint', `Route "${name}": the constraint for "${key}" is of no known kind`);
    }
  }
  for (const odd of names.filter((each) => /[.?*+()]/.test(each))) {
    warn('odd-parameter-name', `Route "${name}" has a parameter named "${odd}"`);
  }
}

/** Warns of what is probably a slip in one route's definition. For development only. */
export function checkDefinition(node: RouteNode): void {
  const { name, steps, mayTerminate, definition } = node;
  checkOptions(node);
  checkParameters(node);
  checkActions(node);
  checkHandlers(node);
  checkHabits(node);
  if (/(^|\/)(0|[1-9]\d*)$/.test(name)) warn('integer-route-name', `Route "${name}" has a whole number as its name`);
  const first = firstLiteralOf(steps);
  // A bare wildcard has a warning of its own.
  if (mayTerminate && definition.path && first && !/^(\/|\*|\(\.)/.test(first)) {
    warn('relative-path', `The path of route "${name}" starts with "${first}", so no URL matches it`);
  }
}
