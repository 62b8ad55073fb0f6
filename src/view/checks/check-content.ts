import { warn } from '../../diagnostics/problem.js';
import type { Visit } from '../../dispatch/state.js';
import { checkHeadUse } from './check-head-use.js';

/** Warns of what a view or a layout cannot have meant to show. For development only. */
export function checkContent(visit: Visit, source: 'view' | 'layout', content: unknown): void {
  const mistake = content === undefined ? 'nothing' : content instanceof Promise && 'a promise';
  if (mistake) warn('no-content', `A ${source} of ${visit.url.pathname} returned ${mistake}`);
  else checkHeadUse(visit, content);
}
