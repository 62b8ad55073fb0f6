import { didYouMean } from '../../diagnostics/nearest.js';
import { problem, warn } from '../../diagnostics/problem.js';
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

/** Catches, in development, the slips that plain JavaScript or a config kept in a variable lets through. */
export function checkConfig(config: DispatchConfig): void {
  checkPart(config, 'The app', [
    ...['modules', 'errors', 'baseUrl', 'defaultParams', 'stickyParams', 'translate'],
    ...['history', 'links', 'scroll', 'scrollContainer', 'focus', 'announce', 'transition', 'stylesheetTimeout'],
    'root',
  ]);
  for (const module of config.modules ?? []) {
    checkPart(module, `Module "${module.name}"`, ['name', 'dependencies', 'arrange']);
  }
}
