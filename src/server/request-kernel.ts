import { problem } from '../diagnostics/problem.js';
import { didYouMean } from '../diagnostics/nearest.js';
import type { DispatchConfig } from '../dispatch/api/config.js';
import type { KitServices, Services } from '../dispatch/api/registries.js';
import { compileApp } from '../dispatch/app/compile.js';
import { createKernel } from '../dispatch/app/kernel.js';
import type { CompiledApp, FactoryMap, Kernel } from '../dispatch/state.js';
import { headersByKernel } from '../view/helpers/response-headers.js';
import { explainBrowserOnly } from './browser-only.js';
import { withOwnQueryClient } from './own-query-client.js';
import { RequestRouter } from './request-router.js';

/** Ready services by name, in place of those that the config's factories would make. */
export type ServiceValues = [keyof Services] extends [never]
  ? Readonly<Record<string, unknown>>
  : Partial<Services & KitServices>;

export interface RequestSetting {
  readonly origin: string;
  readonly services?: ServiceValues;
  /** Takes what the app writes to `responseHeaders()`. */
  readonly headers?: Headers;
  /** Stands for a visitor's request. With it, a `QueryClient` that another request has used is refused. */
  readonly requestId?: symbol;
  report(error: unknown): void;
}

/** What all requests share. A mistake in the config throws here. */
export function compileForServer(config: DispatchConfig, origin: string, documentBase?: string): CompiledApp {
  // What a server renders goes to strangers, so the development build hides stack traces too.
  const errors = { ...config.errors, showDetails: config.errors?.showDetails ?? false };
  return compileApp({ ...config, errors }, origin, documentBase);
}

function withValues(factories: FactoryMap, values: ServiceValues): FactoryMap {
  const replaced = new Map(factories);
  for (const [name, value] of Object.entries(values)) {
    // A misspelt name would leave the real service in use, unnoticed.
    if (!factories.has(name)) {
      const hint = didYouMean(name, factories.keys());
      throw problem(
        'bad-server-option',
        `services replaces "${name}", which the config does not register. ${hint}`.trim(),
      );
    }
    replaced.set(name, () => value);
  }
  return replaced;
}

/** The app of one request. Nothing that it changes reaches another. */
export function kernelForRequest(compiled: CompiledApp, setting: RequestSetting): Kernel {
  const { origin, services, headers, requestId, report } = setting;
  const factories = services ? withValues(compiled.services, services) : compiled.services;
  const router = new RequestRouter(compiled.router, origin, (own) => {
    for (const { routes = {} } of compiled.parts) own.addRoutes(routes);
  });
  const kernel = createKernel(
    { ...compiled, router, services: requestId ? withOwnQueryClient(factories, requestId) : factories },
    { origin, templateLayers: new Set(), report: (error) => report(explainBrowserOnly(error)) },
  );
  if (headers) headersByKernel.set(kernel, headers);
  return kernel;
}

/** An app for a single request. */
export function createRequestKernel(config: DispatchConfig, setting: RequestSetting): Kernel {
  return kernelForRequest(compileForServer(config, setting.origin), setting);
}
