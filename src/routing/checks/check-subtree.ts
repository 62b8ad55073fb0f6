import { warn } from '../../diagnostics/problem.js';
import type { RouteNode } from '../route-node.js';
import { firstLiteralOf, lastLiteralOf } from './check-path.js';

/** Warns of a loaded child that a deep link cannot reach: only a slash after the parent's path starts the download. */
export function checkSubtree(parent: RouteNode): void {
  const hasPath = parent.levels.some(({ path }) => path.length);
  if (!hasPath || lastLiteralOf(parent.steps)?.endsWith('/')) return;
  for (const child of parent.children) {
    const start = firstLiteralOf(child.steps.slice(parent.steps.length).filter((step) => !isOptional(step)));
    if (start && !start.startsWith('/'))
      warn('unreachable-lazy-route', `The path of route "${child.name}" does not start with a slash`);
  }
}

const isOptional = (step: RouteNode['steps'][number]): boolean => typeof step !== 'string' && step.type === 'optional';
