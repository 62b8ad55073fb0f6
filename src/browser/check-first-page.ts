// Development only. A server has shown the visitor a page, and the browser then turns that visitor away from it.
import { warn } from '../diagnostics/problem.js';
import type { Kernel, NavigationRecord } from '../dispatch/state.js';

/** The status of the document's response. Safari does not tell, and some browsers say 0. */
function statusOfDocument(): number | undefined {
  const [arrival] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  return arrival?.responseStatus || undefined;
}

function differenceOf({ visit }: NavigationRecord, servedPath: string): string | undefined {
  if (visit.url.pathname !== servedPath) return `was redirected to ${visit.url.pathname}`;
  // Without the status, the server may have shown the same error page.
  const hasFailedHereOnly = visit.page.failure && statusOfDocument() === 200;
  return hasFailedHereOnly ? `ended with status ${visit.page.status}` : undefined;
}

/** Call it as the app starts, while the document is still as the server wrote it. */
export function checkFirstPage({ hooks, current }: Kernel): void {
  // A prerendered redirect has an empty outlet, and a static host answers any unknown URL with its 404 page.
  const isRendered = document.querySelector('template[data-head]') && document.querySelector('route-outlet > *');
  const servedPath = current.url.pathname;
  if (!isRendered || servedPath !== location.pathname || (statusOfDocument() ?? 200) !== 200) return;

  hooks.ended.add(function onFirstEnd(record) {
    hooks.ended.delete(onFirstEnd);
    const difference = record.status !== 'superseded' && differenceOf(record, servedPath);
    if (difference) warn('first-page-differs', `The server showed ${servedPath}, but in the browser it ${difference}`);
  });
}
