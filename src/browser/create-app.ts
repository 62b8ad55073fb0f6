import { problem, warn } from '../diagnostics/problem.js';
import type { Application } from '../dispatch/api/application.js';
import { createKernel } from '../dispatch/app/kernel.js';
import { matchVisit } from '../dispatch/stages/match.js';
import { preloadCode } from '../dispatch/stages/preload.js';
import { isInApp, resolveTarget } from '../dispatch/visit/url-builder.js';
import { createVisit } from '../dispatch/visit/visit.js';
import { connectedLayers } from '../view/head/head-directive.js';
import { scope } from '../view/scope.js';
import { createBlockers, type Blocker, type BlockOptions } from './work/blockers.js';
import { fullLoadMayHelp } from './work/full-load.js';
import { pageOrigin } from './history/histories.js';
import { listenToLinks } from './links/link-events.js';
import { createNavigator, leaveApp, navigators, type Navigator } from './work/navigator.js';
import type { AppConfig, NavigateOptions, NavigationResult } from './options.js';
import { isSavingData, RouteLink, updateLinks } from './elements/route-link.js';
import { clearOutlet, RouteOutlet } from './elements/route-outlet.js';
import { holdServerContent } from './elements/server-content.js';

/** An app in the browser. */
export interface App extends Application {
  /** The URL that is loading, or `undefined` when none is. */
  readonly pending: URL | undefined;
  /** Defines the elements and shows the page for the current URL. An app that was running is stopped first. */
  start(): Promise<NavigationResult>;
  /** Removes the app's listeners, blockers, head tags and page. */
  stop(): void;
  /**
   * Goes to a URL, which is read like a link's `href`: build it with `url()`. Rejects, and changes nothing, when the
   * URL is outside the app or the state cannot be cloned.
   */
  navigate(url: string, options?: NavigateOptions): Promise<NavigationResult>;
  /** Runs the current action and every route's `load` again. */
  reload(): Promise<NavigationResult>;
  /** Moves through the history: -1 is Back, 1 is Forward. */
  go(delta: number): void;
  /** Has `blocker` asked before each navigation, until the returned function is called. */
  block(blocker: Blocker, options?: BlockOptions): () => void;
  /** Fetches the code that a URL needs. It runs no action, does nothing under Save-Data, and never rejects. */
  preload(url: string): Promise<void>;
}

// On import, because an app may define its elements and then await something before it calls createApp().
if (typeof document !== 'undefined') holdServerContent();

const START_PATIENCE = 3000;

let stopRunningApp: (() => void) | undefined;

function baseFromDocument(): string | undefined {
  return document.querySelector('base[href]') ? new URL('.', document.baseURI).pathname : undefined;
}

function cloneState(state: unknown): unknown {
  try {
    return state === undefined ? state : structuredClone(state);
  } catch (error) {
    throw problem('bad-state', `The state cannot be kept in history: ${error}`);
  }
}

/** Makes an app from routes, controllers and a layout. Nothing happens until `start()`. */
export function createApp(config: AppConfig): App {
  if (typeof document === 'undefined') throw problem('no-browser', 'createApp needs a browser');
  const links = config.history?.links;
  const kernel = createKernel(config, {
    ...links,
    origin: pageOrigin(),
    baseUrl: links ? undefined : baseFromDocument(),
    templateLayers: connectedLayers,
    report: (error) => reportError(error),
    headChanged: () => navigators.get(kernel)?.head.schedule(),
    // A browser remembers a failed import until the page is loaded again.
    retry: (error) => (fullLoadMayHelp(error, config) ? location.reload() : reload()),
  });
  const blockers = createBlockers();
  let lifetime: AbortController | undefined;
  let started: Promise<NavigationResult> | undefined;
  // So that url() works between createApp() and start().
  if (!stopRunningApp) scope.findKernel = () => kernel;

  if (__DEV__)
    setTimeout(() => lifetime || stopRunningApp || warn('not-started', 'The app has not been started'), START_PATIENCE);

  function running(): Navigator {
    const found = navigators.get(kernel);
    if (!found) throw problem('not-started', 'The app is not running');
    return found;
  }

  function start(): Promise<NavigationResult> {
    if (started) return started;
    stopRunningApp?.();
    stopRunningApp = stop;
    scope.findKernel = () => kernel;
    const { signal } = (lifetime = new AbortController());
    const { entries, navigate } = navigators.set(kernel, createNavigator(kernel, blockers, signal)).get(kernel)!;

    // Links and elements outside the outlet see the first route while its code is still loading.
    kernel.page = createVisit(kernel, entries.current);
    matchVisit(kernel.page);
    updateLinks(kernel.page, true);
    if (!customElements.get('route-link')) customElements.define('route-link', RouteLink);
    if (!customElements.get('route-outlet')) customElements.define('route-outlet', RouteOutlet);
    listenToLinks(
      kernel,
      (url, options) => navigate({ ...options, url, cause: 'call' }),
      config.links !== false,
      signal,
    );
    return (started = navigate({ ...entries.current, cause: 'start' }));
  }

  function stop(): void {
    blockers.clear();
    if (!navigators.delete(kernel)) return;
    clearOutlet();
    lifetime!.abort();
    started = stopRunningApp = undefined;
  }

  async function reload(): Promise<NavigationResult> {
    const { entries, navigate } = running();
    return navigate({ ...entries.current, cause: 'reload' });
  }

  const app = Object.assign(kernel.app, {
    start,
    stop,
    reload,
    async navigate(target: string, options: NavigateOptions = {}) {
      const { navigate } = running();
      const url = resolveTarget(kernel.page, target, options.external);
      if (!isInApp(kernel, url)) return leaveApp(url, options.replace);
      return navigate({ ...options, url, state: cloneState(options.state), cause: 'call' });
    },
    go: (delta: number) => running().entries.go(delta),
    block: blockers.add,
    preload: async (target: string) => (isSavingData() ? undefined : preloadCode(kernel, target)),
  });
  return Object.defineProperty(app, 'pending', { get: () => navigators.get(kernel)?.pending }) as App;
}
