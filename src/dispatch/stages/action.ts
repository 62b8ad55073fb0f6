import { problem } from '../../diagnostics/problem.js';
import { isView, raise, type Template, type View } from '../api/results.js';
import { isResponse, RawResponse } from '../raw-response.js';
import type { Visit } from '../state.js';
import { contextOf } from '../visit/context.js';
import { actionOf } from '../visit/current-route.js';
import { endWrite } from '../visit/invalidate.js';
import { watchAction } from './check-action.js';
import { checkElementForm } from './check-element-form.js';
import { checkFalseFromOnDispatch } from './check-on-dispatch.js';
import { checkFormResult, watchSubmission } from './check-submission.js';
import { controllerIn } from './controllers.js';
import { startLoads } from './loads.js';

/** Runs the controller's `onDispatch`, and then its action beside the routes' loads. */
export async function runAction(visit: Visit, code: unknown): Promise<View | Template> {
  const context = contextOf(visit);
  const name = actionOf(context.params);
  const { action, onDispatch, layout } = controllerIn(code, visit, name);
  visit.page.controllerLayout = layout;
  const early = onDispatch && raise(await onDispatch(context));
  if (isView(early)) return early;
  if (__DEV__ && early === false) checkFalseFromOnDispatch(visit, code);
  visit.signal.throwIfAborted();

  const wrapped = visit.kernel.hooks.wrapAction?.(visit, action) ?? action;
  if (__DEV__) checkElementForm(visit, code);
  const loading = startLoads(visit);
  const run = __DEV__ ? watchSubmission(visit, code, watchAction(visit, wrapped)) : wrapped;
  const acting = (async () => raise(await (visit.act ? visit.act(context, run) : run(context))))();
  // A write runs to its end whatever a load does, and even one that has failed may have changed something.
  if (visit.method !== 'GET') await acting.finally(() => endWrite(visit));
  const [, result] = await Promise.all([loading, acting]);
  if (isView(result)) return result;
  if (isResponse(result)) throw new RawResponse(result);
  if (__DEV__) checkFormResult(visit, name, result);
  throw problem('no-view', `Action "${name}" of "${visit.target!.name}" returned no view`);
}
