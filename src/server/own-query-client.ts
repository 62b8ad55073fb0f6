// A cache that two requests share would show one visitor's data to another.
import type { QueryClient } from '@tanstack/query-core';
import { problem } from '../diagnostics/problem.js';
import type { FactoryMap } from '../dispatch/state.js';

/** The request that each cache belongs to, by a token that does not keep the request in memory. */
const owners = /* @__PURE__ */ new WeakMap<object, symbol>();

/** Gives factories whose `queryClient` throws when another request has used its cache. */
export function withOwnQueryClient(factories: FactoryMap, request: symbol): FactoryMap {
  const makeClient = factories.get('queryClient');
  if (!makeClient) return factories;
  return new Map(factories).set('queryClient', (context) => {
    const client = makeClient(context) as Partial<QueryClient> | undefined;
    // The cache counts, not the client, because two clients can be given one QueryCache.
    const cache = client?.getQueryCache?.();
    if (!cache) return client;
    if ((owners.get(cache) ?? request) !== request) {
      throw problem(
        'shared-query-client',
        'Another request has used this QueryClient or its cache. Make one each time: client: () => new QueryClient()',
      );
    }
    owners.set(cache, request);
    return client;
  });
}
