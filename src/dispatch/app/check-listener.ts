// Development only. A guard that is misspelt never runs, and nothing else would tell.
import { didYouMean } from '../../diagnostics/nearest.js';
import { warn } from '../../diagnostics/problem.js';
import type { ListenerOptions } from '../api/events.js';
import type { Kernel } from '../state.js';
import { namespaceOf } from '../visit/current-route.js';
import { isSpellingOf } from '../visit/events.js';

const LIFECYCLE = ['bootstrap', 'route', 'dispatch', 'render', 'finish', 'dispatch.error', 'render.error'];

function checkType(type: string): void {
  // Any other name may be a custom event, so only one that starts alike is taken for a slip.
  const alike = LIFECYCLE.filter((name) => name.startsWith(type.slice(0, 2)));
  const hint = !LIFECYCLE.includes(type) && didYouMean(type, alike);
  if (hint) warn('idle-listener', `The kit has no event "${type}"`, hint);
}

function checkScope({ router }: Kernel, scope: 'module' | 'controller', name: string, registered: string[]): void {
  const inRoutes = [...router.nodes.values()].flatMap(({ definition }) => definition.defaults?.[scope] ?? []);
  const known = [...registered, ...inRoutes.map(String)];
  if (!known.includes(name)) warn('idle-listener', `The app has no ${scope} "${name}"`, didYouMean(name, known));
}

export function checkListener(kernel: Kernel, type: string, { module, controller }: ListenerOptions = {}): void {
  checkType(type);
  const modules = kernel.parts.flatMap(({ name }) => name ?? []);
  const controllers = kernel.parts.flatMap((part) => Object.keys(part.controllers ?? {}));
  const namespaces = controllers.flatMap((name) => namespaceOf(name) ?? []);
  if (module !== undefined) checkScope(kernel, 'module', module, [...modules, ...namespaces]);
  if (controller !== undefined && !controllers.some((known) => isSpellingOf(known, controller))) {
    checkScope(kernel, 'controller', controller, controllers);
  }
}
