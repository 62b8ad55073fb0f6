import { problem } from '../diagnostics/problem.js';
import { didYouMean } from '../diagnostics/nearest.js';
import type { DispatchConfig } from '../dispatch/api/config.js';
import { compileApp } from '../dispatch/app/compile.js';
import { createKernel } from '../dispatch/app/kernel.js';
import type { Kernel } from '../dispatch/state.js';
import type { KitServices, Services } from '../dispatch/api/registries.js';
import { explainBrowserOnly } from './browser-only.js';

/** Ready services by name, in place of those that the config's factories would make. */
export type ServiceValues = [keyof Services] extends [never]
  ? Readonly<Record<string, unknown>>
  : Partial<Services & KitServices>;

export interface RequestSetting {
  readonly origin: string;
  readonly baseUrl?: string;
  readonly services?: ServiceValues;
  report(error: unknown): void;
}

/** A misspelt name would leave the real service in use, unnoticed. */
function checkServiceNames(config: DispatchConfig, names: readonly string[]): void {
  const known = [...(config.modules ?? []), config].flatMap(({ services }) => Object.keys(services ?? {}));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw problem(
    'bad-server-option',
    `services replaces "${unknown}", which the config does not register. ${didYouMean(unknown, known)}`.trim(),
  );
}

/** A whole app for one request, so that requests share nothing. */
export function createRequestKernel(config: DispatchConfig, setting: RequestSetting): Kernel {
  const { origin, baseUrl, services = {}, report } = setting;
  checkServiceNames(config, Object.keys(services));
  const replaced = Object.fromEntries(Object.entries(services).map(([name, value]) => [name, () => value]));
  const own = {
    ...config,
    services: { ...config.services, ...replaced },
    // What a server renders goes to strangers, so the development build hides stack traces too.
    errors: { ...config.errors, showDetails: config.errors?.showDetails ?? false },
  };
  return createKernel(compileApp(own, origin, baseUrl), {
    origin,
    templateLayers: new Set(),
    report: (error) => report(explainBrowserOnly(error)),
  });
}
