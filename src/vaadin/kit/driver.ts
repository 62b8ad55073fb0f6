// Makes the kit's app for a router, and turns the router's requests into the app's navigations.
import { createApp, type App } from '../../browser/create-app.js';
import { memoryHistory } from '../../browser/history/memory-history.js';
import type { AppConfig } from '../../browser/options.js';
import { runningAppOf, type Run, type RunningApp } from '../../browser/running-app.js';
import { followAddressBar } from '../../browser/work/address-bar.js';
import { navigate } from '../../browser/work/navigation.js';
import type { Context } from '../../dispatch/api/context.js';
import { kernels } from '../../dispatch/app/kernel.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import type { OwnedContext } from '../../dispatch/visit/context.js';
import { scope } from '../../view/scope.js';
import { pendingWatchers } from '../../view/watchers.js';
import { elementOf } from '../pages/outlet.js';
import type { PageElements } from '../pages/page-elements.js';
import { basePathOf } from '../table/base.js';
import type { Router, RouterOptions } from '../types.js';
import { Mirror } from './mirror.js';
import { Navigations } from './navigations.js';
import { showOffHistory } from './off-history.js';
import { shareScreen } from './screen.js';
import { Steps, type StepsOwner } from './steps.js';

const CONTROLLER = 'vaadin';
/** The listeners that the app adds have priority 0 by default. */
const BEFORE_OTHERS = 1e6;

/** Call it just after starting a navigation. */
const latestRunOf = (app: RunningApp): Run => [...app.runs].at(-1) as Run;

const visitOf = (context: Context): Visit => (context as OwnedContext).owner.visit;

/** How a page is asked for: as a link would, as the address bar has it already, or without the address bar. */
export type Manner = 'link' | 'in-place' | 'off-history';

/**
 * A document has one app. A router gets an embedded app instead while the document's is using another outlet, and when
 * it is not subscribed, since it must then leave Back and Forward alone.
 */
function embeddingFor(router: Router, isSubscribed: boolean): Pick<AppConfig, 'root' | 'history'> | undefined {
  const kernel = scope.findKernel();
  const taken = runningAppOf(kernel)?.screen.outlet;
  const root = elementOf(router.getOutlet());
  const isDocumentTaken = !!taken?.isConnected && taken !== root;
  if (!root || (isSubscribed && !isDocumentTaken)) return undefined;
  return { root, history: memoryHistory(location.pathname + location.search + location.hash) };
}

export class Driver implements StepsOwner {
  readonly app: App;
  readonly mirror: Mirror;
  readonly navigations: Navigations;
  readonly kernel: Kernel;
  readonly #elements: PageElements;
  readonly #isEmbedded: boolean;
  /** The navigations that must not change the address bar. */
  readonly #offHistory = new WeakSet<AbortSignal>();

  constructor(
    readonly router: Router,
    { context, errorHandler, ...options }: RouterOptions,
    isSubscribed: boolean,
  ) {
    const embedding = embeddingFor(router, isSubscribed);
    const steps = new Steps(this);
    const controller = { indexAction: (given: Context) => steps.viewOf(visitOf(given)) };
    this.app = createApp({
      ...options,
      ...embedding,
      baseUrl: basePathOf(router.baseUrl),
      // The click trigger follows plain links, so that each click fires `vaadin-router-go`.
      links: false,
      controllers: { ...options.controllers, [CONTROLLER]: () => controller },
    });
    const kernel = kernels.get(this.app) as Kernel;
    this.kernel = kernel;
    this.#elements = steps.elements;
    this.#isEmbedded = !!embedding;
    this.navigations = new Navigations(router);
    this.mirror = new Mirror(router, kernel, {
      method: 'GET',
      defaults: { controller: CONTROLLER },
      guard: (given: Context) => steps.enterTable(visitOf(given)),
    });

    this.app.on('route', (event) => steps.leaveTable(visitOf(event)), { priority: BEFORE_OTHERS });
    this.app.on('dispatch.error', (event) => steps.viewOfFailure(visitOf(event)), { priority: -BEFORE_OTHERS });
    kernel.hooks.wrapScreen = (screen) => {
      // This is called whenever the app starts, also when other code starts it.
      pendingWatchers.add(this.#followRuns);
      return shareScreen(screen, router, steps, kernel.hooks.stopped);
    };
    kernel.hooks.stopped.add(() => {
      pendingWatchers.delete(this.#followRuns);
      this.navigations.follow(new Set());
      // Another router may have taken over the document, and this one must not take it back.
      router.unsubscribe();
    });
  }

  get #running(): RunningApp | undefined {
    return runningAppOf(this.kernel);
  }

  /** Whether the app follows Back and Forward by itself. */
  get followsHistory(): boolean {
    return !!this.#running && !this.#isEmbedded;
  }

  /** Starts a navigation, which becomes `router.ready`. */
  show(url: URL, manner: Manner, extras: object): void {
    const wasRunning = !!this.#running;
    void this.app.start();
    const app = this.#running as RunningApp;
    followAddressBar(app);
    const { current } = app.entries;
    // The elements stay while a router is unsubscribed, so an app that starts again already has a page to leave.
    if (this.#elements.fromInside.length) app.shownEntry ??= current;
    const isFirst = !app.shownEntry;

    // Each of these overtakes the navigation that `start` has begun, before that has run anything.
    if (manner === 'off-history') {
      showOffHistory(app, url);
    } else if (url.href !== current.url.href) {
      void navigate(app, { url, cause: 'call', replace: isFirst || this.#isEmbedded });
    } else if (!isFirst) {
      void navigate(app, manner === 'in-place' ? { ...current, cause: 'reload' } : { url, cause: 'call' });
    } else if (wasRunning) {
      void navigate(app, { ...current, cause: 'start' });
    }

    const { signal } = latestRunOf(app);
    this.navigations.of({ signal }).extras = extras;
    if (manner === 'off-history') this.#offHistory.add(signal);
  }

  /** An embedded app keeps its history in memory, so its router has to write the browser's. */
  committed({ url, signal, isFirst }: Visit): void {
    if (!this.#isEmbedded || this.#offHistory.has(signal) || url.href === location.href) return;
    history[isFirst ? 'replaceState' : 'pushState'](null, '', url);
  }

  readonly #followRuns = (): void => {
    const app = this.#running;
    if (!app) return;
    for (const run of this.navigations.follow(app.runs)) {
      // The kit runs nothing for a change of fragment alone, but Vaadin Router's actions and callbacks hear of it.
      const { current } = this.kernel;
      const hasOnlyMovedFragment = run.phase === 'committed' && run.visit !== current;
      if (!hasOnlyMovedFragment || app.runs.size || this.mirror.isKitRoute(current)) continue;
      void navigate(app, { ...app.entries.current, cause: 'reload' });
      this.navigations.of(latestRunOf(app)).addressBefore = this.navigations.of(run).addressBefore;
    }
  };
}
