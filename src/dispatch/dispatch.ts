// From a request to a view: match → route event → fetch code → dispatch event and action.
import { RouteMatch } from '../routing/index.js';
import { contextOf } from './visit/context.js';
import {
  actionOf,
  controllerIn,
  describeMissingTarget,
  fetchController,
  noViewProblem,
  type Controller,
} from './stages/controllers.js';
import { runStep } from './visit/events.js';
import { bootstrap } from './app/kernel.js';
import { fetchLayouts } from './stages/layouts.js';
import { startLoads } from './stages/loads.js';
import { aimAt, enterNotFoundSubtree, matchVisit, routeRedirect, slashRedirect } from './stages/match.js';
import { isView, notFound, raise, type Forward, type Template, type View } from './api/results.js';
import { parseSearch } from './stages/search.js';
import { countHop, type Visit } from './visit/visit.js';

/** A view, or `false` when a `route` listener refuses entry. Redirects, forwards and errors are thrown. */
export type Dispatched = View | Template | false;

export async function dispatchRequest(visit: Visit): Promise<Dispatched> {
  await bootstrap(visit.kernel);
  if (matchVisit(visit)) {
    raise(routeRedirect(visit));
    return dispatchTarget(visit);
  }

  raise(slashRedirect(visit));
  // A subtree's 404 view is shown in that subtree's layouts, so its guards have their say.
  const guarded = enterNotFoundSubtree(visit) ? await runStep(visit, 'route') : undefined;
  return guarded ?? raise(notFound('no-route', __DEV__ && `No route matches ${visit.url.pathname}`) as never);
}

/** A forward goes through the `route` and `dispatch` events like any request, so it cannot pass a guard. */
export function dispatchForward(visit: Visit, { controller, params }: Forward): Promise<Dispatched> {
  countHop(visit);
  const from = visit.dispatched;
  const match = new RouteMatch(
    from?.name ?? '',
    { ...from?.params, action: 'index', ...params, controller },
    visit.chain,
  );
  aimAt(visit, match);
  // Leaving a module leaves its guard behind too, or a guard could not forward to a sign-in page.
  match.params.module = visit.target?.module;
  return dispatchTarget(visit);
}

async function dispatchTarget(visit: Visit): Promise<Dispatched> {
  const { kernel, target } = visit;
  const match = visit.dispatched!;
  const guarded = await runStep(visit, 'route');
  if (guarded !== undefined) return guarded;

  aimAt(visit, match);
  if (visit.target?.load !== target?.load) {
    // A listener has chosen another controller, whose own guards have not run yet.
    countHop(visit);
    return dispatchTarget(visit);
  }
  if (!target) throw notFound('no-controller', __DEV__ && describeMissingTarget(kernel, match.params));

  await parseSearch(visit);
  const [code] = await Promise.all([fetchController(kernel, target), fetchLayouts(visit)]);
  return (await runStep(visit, 'dispatch', undefined, () =>
    runAction(visit, controllerIn(code, target, actionOf(match.params))),
  ))!;
}

async function runAction(visit: Visit, { action, onDispatch, layout }: Controller): Promise<View | Template> {
  visit.controllerLayout = layout;
  const context = contextOf(visit);
  const early = onDispatch && raise(await onDispatch(context));
  if (isView(early)) return early;
  visit.signal.throwIfAborted();

  async function act(): Promise<unknown> {
    try {
      return raise(await action(context));
    } finally {
      if (visit.method !== 'GET') visit.kernel.submissions++;
    }
  }
  const [, result] = await Promise.all([startLoads(visit), act()]);
  if (isView(result)) return result;
  throw noViewProblem(visit.target!, actionOf(context.params));
}
