import { didYouMean } from '../../diagnostics/nearest.js';
import { loadCode } from './code.js';
import { ownActionOf } from './route-pages.js';
import type { Layout, LazyLayout } from '../api/context.js';
import type { Action, Kernel, Target, Visit } from '../state.js';
import { notFound } from '../api/results.js';

type Params = Readonly<Record<string, unknown>>;
type Exports = Record<string, unknown> & { default?: new () => Record<string, unknown> };

export interface Controller {
  readonly action: Action;
  readonly onDispatch?: Action;
  readonly layout?: Layout | LazyLayout | null;
}

const camelCase = (name: string): string => name.replace(/[-_.]+(.?)/g, (_, letter: string) => letter.toUpperCase());

/** Under a Laminas `__NAMESPACE__`, `blog-post` is `Namespace\BlogPost`. */
function namespaced(name: string, namespace: unknown): string {
  return namespace && !name.startsWith(namespace as string) ? `${namespace}\\${camelCase(`-${name}`)}` : name;
}

/** Looks in the route's module first, then in the app, then in the other modules from the last to the first. */
export function findTarget({ parts }: Kernel, { controller, module, __NAMESPACE__ }: Params): Target | undefined {
  if (controller == null) return undefined;
  const given = String(controller);
  const full = namespaced(given, __NAMESPACE__);
  // Many tables say `Shop\Controller\Cart` for the class `Shop\Controller\CartController`.
  for (const name of [full, given, full.replace(/\\.+/, '$&Controller')]) {
    const owners = parts.filter(({ controllers = {} }) => Object.hasOwn(controllers, name));
    const owner = owners.find((part) => part.name === module) ?? owners.at(-1);
    if (owner) return { name, module: owner.name, load: owner.controllers![name]! };
  }
  return undefined;
}

export function describeMissingTarget({ parts }: Kernel, { controller }: Params): string {
  if (controller == null) return 'The route names no controller. Give it defaults: { controller }.';
  const known = parts.flatMap(({ controllers = {} }) => Object.keys(controllers));
  return `controllers has no "${controller}". ${didYouMean(String(controller), known)}`;
}

export function fetchController(kernel: Kernel, { name, load, route }: Target): Promise<unknown> {
  return loadCode(kernel, load, `${route ? 'route' : 'controller'} "${name}"`);
}

function hintForAction(method: string, exported: readonly string[]): string {
  const bare = method.slice(0, -'Action'.length);
  if (bare.endsWith('Action')) return 'Leave "Action" out of the route\'s action parameter.';
  return exported.includes(bare) ? `Rename its export ${bare} to that.` : didYouMean(method, exported);
}

/** Only a function whose name ends in `Action` can be reached from a URL. */
export function controllerIn(code: unknown, visit: Visit, action: string): Controller {
  const { target, chain } = visit;
  const exports = code as Exports;
  const wanted = `${camelCase(action).replace(/^./, (letter) => letter.toLowerCase())}Action`;
  const method = chain.at(-1)?.definition.findMethod?.(exports, wanted) ?? wanted;
  const Class = exports.default;
  const owner = !(method in exports) && Class?.prototype?.[method] ? new Class() : exports;
  const member = (key: string): unknown => (key in owner ? owner[key] : exports[key]);
  const handler = (key: string): Action | undefined => (member(key) as Action | undefined)?.bind?.(owner);

  const run = ownActionOf(visit) ?? handler(method);
  if (!run) {
    throw notFound(
      'no-action',
      __DEV__ && `Controller "${target!.name}" exports no ${method}. ${hintForAction(method, Object.keys(exports))}`,
    );
  }
  return { action: run, onDispatch: handler('onDispatch'), layout: member('layout') as Controller['layout'] };
}
