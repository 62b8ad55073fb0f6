import { CHUNK_FAILED } from '../dispatch/code.js';
import type { Visit } from '../dispatch/visit.js';
import type { AppConfig } from './options.js';

export function isChunkFailure(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === CHUNK_FAILED;
}

const withoutFragment = (url: URL): string => url.href.split('#')[0]!;

/**
 * Whether to load the whole page anew, as after a deployment that has removed this build's chunks. Never for the URL
 * that the app started at: a load that did not help would otherwise be repeated for ever. So no storage is needed.
 */
export function needsFullLoad(visit: Visit, startUrl: URL): boolean {
  return (
    isChunkFailure(visit.failure?.error) &&
    !visit.failure!.isHandled &&
    !visit.isFirst &&
    withoutFragment(visit.url) !== withoutFragment(startUrl) &&
    visit.method === 'GET' &&
    navigator.onLine &&
    (visit.kernel.config as AppConfig).history?.kind !== 'memory'
  );
}
