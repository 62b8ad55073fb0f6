import type { RouteNode } from '../../routing/route-node.js';
import { loadEach } from '../app/subtrees.js';
import type { Visit } from '../state.js';
import type { StepResult } from '../visit/events.js';
import { isGuarded, runGuards } from './guards.js';
import { matchVisit, redirectOptionOf } from './match.js';

/**
 * Matches a visit, and on the way loads the lazy subtrees that its URL leads into. Before each download, `askGuards`
 * is called if a guard covers the subtree. Its answer, if it has one, stops the download and is returned.
 *
 * The guards run again once the match is complete, since they may decide by the child's parameters or `meta`.
 */
export async function enterSubtrees(
  visit: Visit,
  askGuards: (visit: Visit) => StepResult | Promise<StepResult> = runGuards,
): Promise<StepResult> {
  let answer: StepResult;
  await loadEach(visit.kernel, async (): Promise<RouteNode | undefined> => {
    visit.signal.throwIfAborted();
    const node = matchVisit(visit)?.chain.at(-1);
    if (!node?.isUnloaded) return visit.kernel.router.unloadedAncestorOf(redirectOptionOf(visit)?.route);
    if (isGuarded(visit)) answer = await askGuards(visit);
    return answer === undefined ? node : undefined;
  });
  return answer;
}
