import type { Direction } from '../../dispatch/api/context.js';
import { scope } from '../../view/scope.js';
import type { RunningApp, RunRequest } from '../running-app.js';

/** Gives the direction of a run for each URL that it may end at: a redirect can turn a replace into a push. */
export function directionOf(
  { entries, shownEntry }: RunningApp,
  { cause, replace }: RunRequest,
): (to: URL) => Direction {
  const { index, url } = entries.current;
  if (cause === 'call') return (to) => (replace || !shownEntry || to.href === url.href ? 'none' : 'forward');
  const distance = cause === 'traversal' && shownEntry ? index - shownEntry.index : 0;
  if (!distance) return () => 'none';
  return () => (distance > 0 ? 'forward' : 'back');
}

export function canGoBack(app: RunningApp | undefined): boolean {
  if (!app) return false;
  const { leader, entries } = app;
  // A view is called before its page's entry is written, and must get the answer for that entry.
  const isComposing =
    leader?.cause === 'call' && leader.phase === 'loading' && scope.composition?.visit === leader.visit;
  return (isComposing && leader.visit.directionTo?.(leader.visit.url) === 'forward') || entries.current.canGoBack;
}
