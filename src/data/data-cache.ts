import { QueryClient } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import type { Module } from '../dispatch/api/config.js';
import { defineModule } from '../dispatch/app/define-module.js';
import { kernels } from '../dispatch/app/kernel.js';
import { STALE_TIME } from './observe.js';
import { joinCache } from './join-cache.js';
import { preloadData } from './preload.js';

declare module '../dispatch/api/registries.js' {
  interface KitServices {
    /** The cache behind `read` and `readLater`. */
    queryClient: QueryClient;
  }
}

/** What `dataCache` takes. */
export interface DataCacheOptions {
  /** Makes the client, once for an app and once for each request on a server. */
  readonly client?: () => QueryClient;
  /** Runs a link's guards, loads and action when the user is about to follow it, to fill the cache. */
  readonly preload?: boolean;
}

function defaultClient(): QueryClient {
  return new QueryClient({ defaultOptions: { queries: { staleTime: STALE_TIME } } });
}

/**
 * The module that `read` and `readLater` need. Its cache is TanStack Query's, and is the service `queryClient`.
 *
 * @example createApp({ routes, modules: [dataCache({ preload: true })] });
 */
export function dataCache({ client = defaultClient, preload }: DataCacheOptions = {}): Module {
  if (typeof client !== 'function')
    throw problem('bad-data-cache', 'client must be a function that makes a QueryClient');
  return defineModule({
    name: 'data-cache',
    services: { queryClient: () => client() },
    onBootstrap(app) {
      const kernel = kernels.get(app)!;
      joinCache(kernel, app.service('queryClient'));
      if (preload) preloadData(kernel);
    },
  });
}
