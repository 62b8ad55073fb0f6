import { ACTION, createLayer, ERROR_DEFAULTS } from '../../head/entry.js';
import { tagEntry } from '../../head/tag.js';
import { titleSegment } from '../../head/title.js';
import type { ErrorInfo, ErrorViews } from '../api/config.js';
import { HttpError } from '../api/results.js';
import type { Visit } from '../state.js';

export function errorTitle(status: number): string {
  return status === 404 ? 'Page not found' : status < 500 ? 'This page is not available' : 'Something went wrong';
}

/** Turns the visit into an error page. What the action put in the head goes with it. */
export function fail(visit: Visit, error: unknown): void {
  visit.page.failure = { error };
  visit.page.status = error instanceof HttpError ? error.status : 500;
  visit.page.head = createLayer(ACTION);
  visit.page.errorHead = {
    ...createLayer(ERROR_DEFAULTS),
    entries: [
      titleSegment(errorTitle(visit.page.status)),
      tagEntry('meta', { name: 'robots', content: 'noindex' }, 'SET'),
    ],
  };
}

export function errorInfoOf({ kernel, page }: Visit): ErrorInfo {
  const { failure, status } = page;
  const error = failure?.error;
  const reason = error instanceof HttpError ? error.reason : undefined;
  return { status, reason, error, retry: () => kernel.environment.retry?.(error) };
}

/** The nearest route's view for this failure, or else the app's. */
export function customErrorView({ kernel, chain, page }: Visit): ErrorViews['error'] {
  const kind = page.status === 404 ? 'notFound' : 'error';
  return [kernel.config, ...chain.map((node) => node.definition)].findLast(({ errors }) => errors?.[kind])?.errors![
    kind
  ];
}
