// Development only. A submission that seems to work although it wrote nothing, and one that seems to fail although it wrote.
import { problem, warn } from '../../diagnostics/problem.js';
import { ownParamNames, type RouteNode } from '../../routing/route-node.js';
import { isView } from '../api/results.js';
import type { Action, Kernel, Visit } from '../state.js';
import { actionOf } from '../visit/current-route.js';
import { findTarget } from './controllers.js';
import { findRouteTarget } from './route-pages.js';

/** The members of a context that tell a submission from a visit. */
const TELLING = ['method', 'form', 'submitter'] as const;

interface Suspicion {
  /** The controller's actions that no route leads to. */
  readonly unrouted: readonly string[];
  isRead?: boolean;
  result?: unknown;
}

const suspicions = /* @__PURE__ */ new WeakMap<Visit, Suspicion>();

/** The actions that have run for a GET, by `idOf`. */
const visited = /* @__PURE__ */ new WeakMap<Kernel, Set<string>>();

const idOf = ({ target, dispatched }: Visit): string => `${target!.name} ${actionOf(dispatched!.params)}`;
const plain = (action: string): string => action.replace(/[-_.]/g, '').toLowerCase();

function urlMayChoose({ chain }: RouteNode, param: string): boolean {
  return chain.some((node) => ownParamNames(node)?.includes(param) ?? true);
}

function unroutedActions({ kernel, target }: Visit, exports: object): string[] {
  const { nodes, defaultParams } = kernel.router;
  const routed = new Set<string>();
  for (const node of nodes.values()) {
    const params = Object.assign({}, defaultParams, ...node.levels.map(({ definition }) => definition.defaults));
    const nodeTarget = findRouteTarget(kernel, node.chain) ?? findTarget(kernel, params);
    if (nodeTarget?.name !== target!.name && !urlMayChoose(node, 'controller')) continue;
    if (urlMayChoose(node, 'action')) return [];
    for (const name of [actionOf(params), ...Object.values(node.definition.actions ?? {})])
      routed.add(plain(String(name)));
  }
  return Object.keys(exports)
    .flatMap((key) => /^(.+)Action$/.exec(key)?.[1] ?? [])
    .filter((name) => !routed.has(plain(name)));
}

/** Whether the route, a listener or a forward has chosen the action, and so may have meant it for this method. */
function isChosen({ match, dispatched, kernel, url }: Visit): boolean {
  const node = match?.chain.at(-1);
  if (!node || dispatched !== match || node.definition.actions) return true;
  if (node.levels.some(({ definition }) => definition.method)) return true;
  return actionOf(kernel.router.match(url.href)?.params ?? {}) !== actionOf(match!.params);
}

/** A route with no `actions` takes every method. Wraps its action, to learn whether that tells a form from a visit. */
export function watchSubmission(visit: Visit, code: unknown, action: Action): Action {
  suspicions.delete(visit);
  if (visit.method === 'GET')
    visited.set(visit.kernel, (visited.get(visit.kernel) ?? new Set<string>()).add(idOf(visit)));
  // `onDispatch` may have done the write.
  if (['GET', 'HEAD'].includes(visit.method) || 'onDispatch' in (code as object) || isChosen(visit)) return action;
  const suspicion: Suspicion = { unrouted: unroutedActions(visit, code as object) };
  if (!suspicion.unrouted.length) return action;
  suspicions.set(visit, suspicion);
  return async (context) => {
    const watched = new Proxy(context, {
      get(target, key) {
        suspicion.isRead ||= TELLING.some((name) => name === key);
        return Reflect.get(target, key) as unknown;
      },
    });
    return (suspicion.result = await action(watched));
  };
}

/** Call it once the view has run, or never will: a view may read the form too. */
export function checkSubmission(visit: Visit, isViewShown: boolean): void {
  const { unrouted, isRead, result } = suspicions.get(visit) ?? {};
  suspicions.delete(visit);
  if (!unrouted || isRead || !isView(result) || visit.page.failure) return;
  const { kernel, method, url, match } = visit;
  // An action that no GET has run may be a write that needs no fields, such as signing out, with its answer.
  if (isViewShown && !visited.get(kernel)?.has(idOf(visit))) return;
  warn(
    'unrouted-submission',
    `${method} ${url.pathname} ran the action "${actionOf(match!.params)}", as a GET does, and its form was not read`,
    `No route leads to ${unrouted.map((name) => `${name}Action`).join(' or ')}. ` +
      `Did you mean to give route "${match!.name}" actions: { ${method}: '${unrouted[0]}' }?`,
  );
}

/** Throws `no-view` with the advice that suits a form, when its action has returned nothing. */
export function checkFormResult({ method, target }: Visit, action: string, result: unknown): void {
  if (['GET', 'HEAD'].includes(method) || result != null) return;
  throw problem(
    'no-view',
    `Action "${action}" of "${target!.name}" returned no view`,
    `It ran to its end, but the ${method} counts as failed: only a form with routeForm({ stay: true }) needs no result.`,
  );
}
