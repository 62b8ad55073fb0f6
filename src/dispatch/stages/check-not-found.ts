// Development only. The built-in 404 view says what was missing, but a custom view and a form do not.
import { ownParamNames, type RouteNode } from '../../routing/route-node.js';
import { warn } from '../../diagnostics/problem.js';
import { customErrorView } from '../visit/failure.js';
import { HttpError } from '../api/results.js';
import type { Visit } from '../state.js';
import { matchPath } from './match.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Whether the app's own code is at fault, and not a URL that anyone could have typed. */
function isSlip({ chain, method }: Visit, { reason }: HttpError): boolean {
  if (reason === 'not-found' || !reason) return false;
  const urlChoosesCode = chain.some((node) => ownParamNames(node)?.some((name) => /^(controller|action)$/.test(name)));
  return method !== 'GET' || (reason !== 'no-route' && !urlChoosesCode);
}

export function checkNotFound(visit: Visit, error: unknown): void {
  const isHidden = visit.method !== 'GET' || customErrorView(visit);
  if (isHidden && error instanceof HttpError && isSlip(visit, error))
    warn('nothing-to-run', `${visit.method} ${visit.url.pathname} ends in a 404`, error.message.trim());
}

function describeRefusal({ name, definition, levels }: RouteNode, taken: string[], method: string): string {
  const takes = `Route "${name}" takes ${new Intl.ListFormat('en-GB').format(taken)}`;
  if (method === 'GET' || !METHODS.includes(method)) return `${takes}, but not ${method}.`;
  const lacksAction = definition.actions && !definition.actions[method as 'POST'];
  // A parent's `method` holds for its children too.
  const strict = levels.find((level) => {
    const listed = [level.definition.method ?? method].flat();
    return !listed.some((each) => each.toUpperCase().includes(method));
  });
  const whose = strict?.definition === definition ? 'its' : "its parent's";
  const places = [lacksAction && 'its actions', strict && `${whose} method`].filter(Boolean);
  return `${takes}; add ${method} to ${places.join(' and ')}.`;
}

/** Why nothing has matched: the path, or only the method. */
export function describeNoRoute(visit: Visit): string {
  const { pathname } = visit.url;
  const takenBy = new Map<RouteNode, string[]>();
  for (const method of METHODS) {
    const node = matchPath({ ...visit, method }, pathname)?.chain.at(-1);
    if (node) takenBy.set(node, [...(takenBy.get(node) ?? []), method]);
  }
  const refusals = [...takenBy].map(([node, taken]) => describeRefusal(node, taken, visit.method));
  return refusals.join(' ') || `No route matches ${pathname}`;
}
