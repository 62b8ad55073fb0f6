import { problem } from '../../diagnostics/problem.js';
import { APP, createLayer, type HeadLayer } from '../../head/entry.js';
import { TreeRouteStack } from '../../routing/index.js';
import type { Application } from '../api/application.js';
import { checkConfig } from './check-config.js';
import { checkListener } from './check-listener.js';
import type { DispatchConfig, ModuleDefinition, ModuleParts } from '../api/config.js';
import { createContainer } from './container.js';
import { addListener, notify, type Listener } from '../visit/events.js';
import type { NavigationRecord } from './log-navigations.js';
import { mergeConfig } from './merge-config.js';
import { headHelpersFor } from '../visit/page-head.js';
import type { FactoryContext } from '../api/registries.js';
import { buildUrl, type BuildArguments } from '../visit/url-builder.js';
import { createVisit, type Visit } from '../visit/visit.js';

/** What differs between the browser, a server and a test. */
export interface Environment {
  readonly origin: string;
  /** Used when the config gives no `baseUrl`. */
  readonly baseUrl?: string;
  /** The layers of the templates that are rendered now. */
  readonly templateLayers: Set<HeadLayer>;
  /** Takes an error that no listener handled. */
  report(error: unknown): void;
  headChanged?(): void;
  /** Shows the failed page again. */
  retry?(error: unknown): void;
  /** Between the app's URLs and those in links, where they differ: with hash history. */
  toHref?(url: string): string;
  fromHref?(href: string): string | undefined;
}

/** The state of one app: of a page in the browser, or of one request on a server. */
export interface Kernel {
  readonly config: DispatchConfig;
  readonly environment: Environment;
  readonly app: Application;
  readonly router: TreeRouteStack;
  readonly container: FactoryContext;
  /** The modules in the order that they merge in, then the app's own settings. */
  readonly parts: readonly (ModuleParts & Partial<ModuleDefinition>)[];
  readonly listeners: Listener[];
  /** Told of each navigation when it ends, however it ends. */
  readonly observers: Set<(record: NavigationRecord) => void>;
  /** The imports that have succeeded or are under way. */
  readonly code: Map<() => unknown, Promise<unknown>>;
  readonly head: HeadLayer;
  /** The visit that is on show. */
  page: Visit;
  /** Counts the actions that have run for a form. Each may have changed what a `load` gives. */
  submissions: number;
  bootstrapped?: Promise<unknown>;
}

/** The kernel behind each app, for the opt-in parts. */
export const kernels = /* @__PURE__ */ new WeakMap<Application, Kernel>();

export function createKernel(config: DispatchConfig, environment: Environment): Kernel {
  if (__DEV__) checkConfig(config);
  const { modules = [], baseUrl = environment.baseUrl, defaultParams, translate } = config;
  if (modules.some((module) => !module.arrange)) throw problem('bad-module', 'Make modules with defineModule');
  const parts = [...(modules[0]?.arrange(modules) ?? []), config];

  const router = new TreeRouteStack(
    {},
    { baseUrl, defaultParams: { ...defaultParams }, translate, origin: environment.origin },
  );
  for (const { routes = {} } of parts) router.addRoutes(routes);

  const factories = (kind: 'services' | 'helpers'): Map<string, (context: FactoryContext) => unknown> =>
    new Map(parts.flatMap((part) => Object.entries(part[kind] ?? {}) as [string, () => unknown][]));
  const settings = parts.flatMap((part) => part.config).reduce(mergeConfig, {});
  const container = createContainer(settings, factories('services'), factories('helpers'));

  const state = {
    config,
    environment,
    router,
    container,
    parts,
    listeners: [],
    observers: new Set(),
    code: new Map(),
    head: createLayer(APP),
    submissions: 0,
  };
  const kernel = state as Omit<Kernel, 'app' | 'page'> as Kernel;
  const app = {
    ...container,
    ...headHelpersFor(kernel.head, () => kernel.page),
    router,
    url: (...args: BuildArguments) => buildUrl(kernel.page, ...args),
    on(type, listener, options) {
      if (__DEV__) checkListener(kernel, type, options);
      return addListener(kernel.listeners, type, listener as Listener['run'], options);
    },
    trigger: (type: string, data?: unknown) => notify(kernel.page, type, data),
  } as Application;

  kernels.set(app, kernel);
  return Object.assign(kernel, {
    app,
    page: createVisit(kernel, { url: new URL(`${environment.origin}${router.baseUrl}/`) }),
  });
}

/** Runs each `onBootstrap` and then the `bootstrap` event, the first time that it is called. */
export function bootstrap(kernel: Kernel): Promise<unknown> {
  return (kernel.bootstrapped ??= Promise.resolve().then(async () => {
    for (const { onBootstrap } of kernel.parts) await onBootstrap?.(kernel.app);
    await notify(kernel.page, 'bootstrap');
  }));
}
