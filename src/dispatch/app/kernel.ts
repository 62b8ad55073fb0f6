import { APP, createLayer } from '../../head/entry.js';
import type { Application } from '../api/application.js';
import { createDataStore } from '../data-store.js';
import type { CompiledApp, Environment, Hooks, Kernel, Listener } from '../state.js';
import { addListener, notify } from '../visit/events.js';
import { headHelpersFor } from '../visit/page-head.js';
import { buildUrl, type BuildArguments } from '../visit/url-builder.js';
import { createVisit } from '../visit/visit.js';
import { checkListener } from './check-listener.js';
import { createContainer } from './container.js';
import { mergeConfig } from './merge-config.js';

/** The kernel behind each app, for the opt-in parts. */
export const kernels = /* @__PURE__ */ new WeakMap<Application, Kernel>();

export function createKernel(compiled: CompiledApp, environment: Environment): Kernel {
  const { parts, router, services, helpers } = compiled;
  // Merging makes a copy, so that a request which changes its settings changes no other's.
  const settings = parts.flatMap((part) => part.config).reduce(mergeConfig, {});
  const container = createContainer(settings, services, helpers);
  const hooks: Hooks = { invalidated: new Set(), shown: new Set(), ended: new Set(), stopped: new Set() };

  const state: Omit<Kernel, 'app' | 'current'> = {
    ...compiled,
    environment,
    container,
    hooks,
    listeners: [],
    data: createDataStore(hooks.invalidated, () => environment.dataChanged?.()),
    code: new Map(),
    trigger: notify,
    head: createLayer(APP),
  };
  const kernel = state as Kernel;
  const app = {
    ...container,
    ...headHelpersFor(kernel.head, () => kernel.current),
    router,
    url: (...args: BuildArguments) => buildUrl(kernel.current, ...args),
    on(type, listener, options) {
      if (__DEV__) checkListener(kernel, type, options);
      return addListener(kernel.listeners, type, listener as Listener['run'], options);
    },
    trigger: (type: string, data?: unknown) => notify(kernel.current, type, data),
  } as Application;

  hooks.stopped.add(() => kernel.current.page.dispose());
  kernels.set(app, kernel);
  for (const { onCreate } of parts) onCreate?.(app);
  return Object.assign(kernel, {
    app,
    current: createVisit(kernel, { url: new URL(`${environment.origin}${router.baseUrl}/`) }),
  });
}

/** Runs each `onBootstrap` and then the `bootstrap` event, the first time that it is called. */
export function bootstrap(kernel: Kernel): Promise<unknown> {
  return (kernel.bootstrapped ??= Promise.resolve().then(async () => {
    for (const { onBootstrap } of kernel.parts) await onBootstrap?.(kernel.app);
    await notify(kernel.current, 'bootstrap');
  }));
}
