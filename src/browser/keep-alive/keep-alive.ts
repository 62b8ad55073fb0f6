import { problem } from '../../diagnostics/problem.js';
import type { Module } from '../../dispatch/api/config.js';
import { defineModule } from '../../dispatch/app/define-module.js';
import { kernels } from '../../dispatch/app/kernel.js';
import type { Kernel } from '../../dispatch/state.js';
import { resolveTarget } from '../../dispatch/visit/url-builder.js';
import { findPagesByPlace } from '../page-places.js';
import { hasRegions, isKept, withBoundaries } from './boundaries.js';
import { PageStore } from './page-store.js';
import { resumable } from './resume.js';

/** The service `keptPages`, which forgets the pages that `keepAlive()` has kept. */
interface KeptPages {
  /** Forgets every kept page. Call it on signing out. The current page stays as it is, but is not kept either. */
  clear(): void;
  /** Forgets the page at one URL, such as that of a record that has been deleted. The URL's query is ignored. */
  delete(url: string): void;
}

declare module '../../dispatch/api/registries.js' {
  interface KitServices {
    /** Forgets the pages that `keepAlive()` has kept. */
    keptPages: KeptPages;
  }
}

declare module '../../routing/definition.js' {
  interface RouteExtensions {
    /**
     * Keeps the pages of this route and its descendants while the user is elsewhere. A descendant opts out with
     * `false`. It needs `keepAlive()` in the app's modules.
     */
    readonly keepAlive?: boolean;
  }
}

/** Each app's store, for the inspector. */
export const pageStores = /* @__PURE__ */ new WeakMap<Kernel, PageStore>();

/** A service's factory is given the app's container, and nothing else of the app. */
const kernelsByContainer = /* @__PURE__ */ new WeakMap<object, Kernel>();

function keptPagesOf(container: object): KeptPages {
  const kernel = (): Kernel | undefined => kernelsByContainer.get(container);
  // Before the first navigation there is no store, and nothing to forget.
  const store = (): PageStore | undefined => pageStores.get(kernel() as Kernel);
  return {
    clear: () => store()?.clear(),
    delete(url) {
      const current = kernel()?.current;
      const path = current && resolveTarget(current, url).pathname;
      store()?.forget((visit) => visit.url.pathname === path);
    },
  };
}

function keepPages(kernel: Kernel, max: number): void {
  const { hooks, data, environment, router } = kernel;
  const store = new PageStore(max);
  pageStores.set(kernel, store);
  kernelsByContainer.set(kernel.container, kernel);

  (hooks.arrangeSlots ??= []).push((visit, slots) => withBoundaries(store, visit, slots));
  hooks.wrapAction = (visit, action) => {
    const hidden = isKept(visit.chain) ? store.hidden.get(visit.url.pathname) : undefined;
    return hasRegions(visit) ? resumable(visit, action, hidden) : action;
  };
  // A server renders the same regions, for hydration's sake, but keeps nothing.
  if (!environment.dataChanged) return;

  findPagesByPlace();
  hooks.keeps = (left, next) => {
    // A plugin may have taken its routes away.
    store.forget(({ match }) => !!match && !router.hasRoute(match.name));
    if (next.isResumed) data.changed();
    return store.replace(left, next);
  };
  hooks.stopped.add(() => store.dispose());
}

/**
 * The module that keeps the pages of `keepAlive` routes while the user is elsewhere. Such a page comes back at once,
 * with its DOM, typed text, scroll positions and element state, and is then refreshed.
 *
 * @example
 * const routes = defineRoutes({ inbox: { path: '/inbox', element: 'inbox-page', keepAlive: true } });
 * createApp({ routes, modules: [keepAlive({ max: 5 })] });
 */
export function keepAlive({
  max = 10,
}: {
  /** How many hidden pages are kept: 10 by default. The page that was left longest ago makes room for a new one. */
  readonly max?: number;
} = {}): Module {
  if (!Number.isInteger(max) || max < 1) throw problem('bad-keep-alive', `keepAlive() got ${max} as its max`);
  return defineModule({
    name: 'keep-alive',
    services: { keptPages: keptPagesOf },
    onBootstrap: (app) => keepPages(kernels.get(app) as Kernel, max),
  });
}
