import { CHUNK_FAILED } from '../../dispatch/stages/code.js';
import type { Visit } from '../../dispatch/state.js';
import { withoutFragment } from '../../routing/parse-url.js';
import type { AppConfig } from '../options.js';

/** Whether an error is a failed chunk that loading the page anew could mend. */
export function fullLoadMayHelp(error: unknown, { history }: AppConfig): boolean {
  const isChunkFailure = (error as { code?: unknown } | undefined)?.code === CHUNK_FAILED;
  return isChunkFailure && navigator.onLine && history?.kind !== 'memory';
}

/**
 * Whether to load the whole page anew, as after a deployment that has removed this build's chunks. Never for the URL
 * that the app started at: a load that did not help would otherwise be repeated for ever. So no storage is needed.
 */
export function needsFullLoad(visit: Visit, startUrl: URL): boolean {
  return (
    fullLoadMayHelp(visit.page.failure?.error, visit.kernel.config) &&
    !visit.page.failure!.isHandled &&
    !visit.isFirst &&
    withoutFragment(visit.url) !== withoutFragment(startUrl) &&
    visit.method === 'GET'
  );
}

/**
 * Whether to ask the server for a URL whose action has returned a `Response`. If the browser has just loaded that URL
 * and got the app, the host serves no such response, and asking again would never end.
 */
export function serverMayAnswer(visit: Visit, askedFor: URL, { history }: AppConfig): boolean {
  const hasJustBeenLoaded = visit.isFirst && visit.url === askedFor;
  return visit.method === 'GET' && !hasJustBeenLoaded && history?.kind !== 'hash' && history?.kind !== 'memory';
}

/** WebKit keeps a failed `modulepreload`, even through a full load, until the file is fetched past its cache. */
export function forgetFailedPreloads(): void {
  for (const { href } of document.querySelectorAll<HTMLLinkElement>('[rel=modulepreload]'))
    fetch(href, { cache: 'reload' }).catch(() => {});
}
