import type { Module } from '../api/config.js';
import { currentRouteOf } from '../visit/current-route.js';
import { defineModule } from './define-module.js';
import { kernels } from './kernel.js';
import type { NavigationRecord } from '../state.js';

type LogMethod = (record: object, message: string) => void;

// Shared, because a server makes a new app for each request.
let lastId = 0;

/**
 * A module that writes one record for each navigation: `id`, `path`, `route`, `controller`, `action`, `status`,
 * `httpStatus` and `duration` in milliseconds. The logger may be `console`, pino or anything of that shape.
 */
export function logNavigations(logger: { info: LogMethod; error?: LogMethod }): Module {
  function write({ visit, status, duration }: NavigationRecord): void {
    const route = currentRouteOf(() => visit);
    const record = {
      id: ++lastId,
      // The query is left out: it may hold tokens or personal data.
      path: visit.url.pathname,
      route: route.getRoute(),
      controller: route.getController(),
      action: route.getAction(),
      status,
      httpStatus: status === 'done' || status === 'failed' ? visit.page.status : undefined,
      duration: Math.round(duration * 100) / 100,
    };
    // pino prints an error's stack only under the key `err`.
    if (visit.page.status >= 500 && logger.error)
      logger.error({ ...record, err: visit.page.failure?.error }, 'navigation');
    else logger.info(record, 'navigation');
  }

  return defineModule({ name: 'log-navigations', onBootstrap: (app) => kernels.get(app)!.hooks.ended.add(write) });
}
