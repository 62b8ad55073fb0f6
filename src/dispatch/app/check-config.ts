import { didYouMean } from '../../diagnostics/nearest.js';
import { problem, warn } from '../../diagnostics/problem.js';
import type { TreeRouteStack } from '../../routing/index.js';
import { paramNamesOf } from '../../routing/patterns/steps.js';
import { ownParamNames } from '../../routing/route-node.js';
import type { DispatchConfig, ModuleParts } from '../api/config.js';

const partOptions = ['routes', 'controllers', 'layout', 'services', 'helpers', 'config', 'onBootstrap'];

function checkPart(part: ModuleParts, owner: string, ownOptions: readonly string[]): void {
  const known = [...partOptions, ...ownOptions];
  for (const option of Object.keys(part)) {
    if (!known.includes(option))
      warn('unknown-app-option', `${owner} has no option "${option}"`, didYouMean(option, known));
  }
  for (const [name, load] of Object.entries(part.controllers ?? {})) {
    if (typeof load !== 'function') throw problem('bad-controller', `The controller "${name}" is not a function`);
  }
  for (const [name, factory] of Object.entries({ ...part.services, ...part.helpers })) {
    if (typeof factory !== 'function') throw problem('bad-factory', `The factory of "${name}" is not a function`);
  }
}

function checkRoot({ root }: { readonly root?: unknown }): void {
  if (root === undefined || (root as Partial<Node> | null)?.nodeType === 1) return;
  const message = `The root is ${typeof root === 'string' ? `the text "${root}"` : root}, not an element`;
  // No app could start on these. With the others one does, though not as meant.
  if (root && !(root as Partial<Node>).nodeType) throw problem('bad-root', message);
  warn('bad-root', message);
}

/** Warns of a name in `stickyParams` that no route has. */
export function checkStickyParams(
  { stickyParams, defaultParams }: DispatchConfig,
  parts: readonly ModuleParts[],
  router: TreeRouteStack,
): void {
  if (!stickyParams) return;
  const nodes = [...router.nodes.values()];
  const known = new Set([
    ...Object.keys(defaultParams ?? {}),
    ...nodes.flatMap(({ steps, definition }) => [...paramNamesOf(steps), ...Object.keys(definition.defaults ?? {})]),
  ]);
  // A URL may name its own parameters, and a module may add routes later. Only a near miss tells then.
  const mayBeMore =
    nodes.some((node) => node.isUnloaded || !ownParamNames(node)) || parts.some(({ onBootstrap }) => onBootstrap);
  for (const name of [stickyParams].flat()) {
    const hint = didYouMean(name, known);
    if (!known.has(name) && (hint || !mayBeMore))
      warn('unknown-sticky-param', `stickyParams has "${name}", which no route has`, hint);
  }
}

/** Catches, in development, the slips that plain JavaScript or a config kept in a variable lets through. */
export function checkConfig(config: DispatchConfig): void {
  checkPart(config, 'The app', [
    ...['modules', 'errors', 'baseUrl', 'defaultParams', 'stickyParams', 'translate'],
    ...['history', 'links', 'scroll', 'scrollContainer', 'focus', 'announce', 'transition', 'stylesheetTimeout'],
    'root',
  ]);
  checkRoot(config as object);
  for (const module of config.modules ?? []) {
    checkPart(module, `Module "${module.name}"`, ['name', 'dependencies', 'arrange', 'onCreate']);
  }
}
