import { problem, warn } from '../diagnostics/problem.js';
import type { Application } from '../dispatch/api/application.js';
import { compileApp } from '../dispatch/app/compile.js';
import { createKernel } from '../dispatch/app/kernel.js';
import type { Kernel } from '../dispatch/state.js';
import { isInApp, resolveTarget } from '../dispatch/visit/url-builder.js';
import { connectedLayers } from '../view/head/head-directive.js';
import { scope } from '../view/scope.js';
import { report } from './dom.js';
import { holdServerContent } from './elements/server-content.js';
import { claimPlace } from './embed.js';
import { canGoBack } from './history/direction.js';
import { pageOrigin } from './history/histories.js';
import { preload } from './links/preload.js';
import type { AppConfig, NavigateOptions, NavigationResult } from './options.js';
import { runningAppOf, runningApps, type RunningApp } from './running-app.js';
import { startRunning } from './start.js';
import { followAddressBar } from './work/address-bar.js';
import { createBlockers, type Blocker, type BlockOptions } from './work/blockers.js';
import { fullLoadMayHelp } from './work/full-load.js';
import { navigate, reload } from './work/navigation.js';
import { redraw, refreshWhenIdle } from './work/refresh.js';
import { refresh } from './work/refresh-call.js';
import { pendingOf } from './work/runs.js';
import { leaveApp } from './work/show-page.js';

/** An app in the browser. */
export interface App extends Application {
  /** The URL that is loading, or `undefined` when none is. */
  readonly pending: URL | undefined;
  /**
   * Whether Back would stay inside this app. It is false on the page that the user entered the app at.
   *
   * @example app.canGoBack ? app.go(-1) : app.navigate(url('blog'), { replace: true })
   */
  readonly canGoBack: boolean;
  /** Defines the elements and shows the page for the current URL. An app that was running in the same place is stopped first. */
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
  /**
   * Marks all data stale and runs the page again in place, with no change of history, scroll or focus. When that fails,
   * the page stays as it is. When it would take the page away, as a redirect does, the blockers are asked first.
   * It waits for pending work: after 2.5 s of waiting it resolves as `superseded`, and the page is refreshed later.
   */
  refresh(): Promise<NavigationResult>;
  /** Calls the view and the layouts again. It runs no action and fetches nothing. */
  redraw(): void;
  /** Moves through the history: -1 is Back, 1 is Forward. */
  go(delta: number): void;
  /** Has `blocker` asked before each navigation, until the returned function is called. */
  block(blocker: Blocker, options?: BlockOptions): () => void;
  /** Fetches ahead what a URL needs, as a hover does. It does nothing under Save-Data, and never rejects. */
  preload(url: string): Promise<void>;
}

// On import, because an app may define its elements and then await something before it calls createApp().
if (typeof document !== 'undefined') holdServerContent();

const START_PATIENCE = 3000;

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

/**
 * Makes an app from routes, controllers and a layout. Nothing happens until `start()`.
 *
 * @example
 * const app = createApp({
 *   routes: { home: { path: '/', view: () => html`<h1>Home</h1>` } },
 *   layout: (content) => html`<main>${content}</main>`,
 * });
 * await app.start();
 */
export function createApp(config: AppConfig): App {
  if (typeof document === 'undefined') throw problem('no-browser', 'createApp needs a browser');
  const { root, history } = config;
  if (history && typeof history.open !== 'function')
    throw problem('bad-history', 'Wrap a history of the "history" package in fromHistory()');
  const { origin = pageOrigin(), ...links } = history?.environment ?? {};
  const kernel: Kernel = createKernel(
    compileApp(config, origin, root || links.toHref ? undefined : baseFromDocument()),
    {
      ...links,
      origin,
      report,
      get templateLayers() {
        return scope.embedded ? new Set([...connectedLayers].filter((layer) => layer.root === root)) : connectedLayers;
      },
      headChanged: () => runningApps.get(kernel)?.head.schedule(),
      dataChanged: () => runningApps.has(kernel) && refreshWhenIdle(running()),
      // A browser remembers a failed import until the page is loaded again.
      retry: (error) => (fullLoadMayHelp(error, config) ? location.reload() : app.reload()),
    },
  );
  const blockers = createBlockers();
  let lifetime: AbortController | undefined;
  let started: Promise<NavigationResult> | undefined;

  /** The app that is running where this one would. */
  function rival(): App | undefined {
    const other = root ? scope.embedded?.get(root) : scope.findKernel();
    return runningAppOf(other)?.kernel.app as App | undefined;
  }

  // So that url() works between createApp() and start().
  if (!rival()) claimPlace(kernel, root);
  if (__DEV__)
    setTimeout(() => lifetime || rival() || warn('not-started', 'The app has not been started'), START_PATIENCE);

  function running(): RunningApp {
    const found = runningApps.get(kernel);
    if (!found) throw problem('not-started', 'The app is not running');
    return found;
  }

  const app = Object.assign(kernel.app, {
    start() {
      if (started) return started;
      rival()?.stop();
      claimPlace(kernel, root);
      lifetime = new AbortController();
      const { entries } = startRunning(kernel, blockers, lifetime.signal);
      started = navigate(running(), { ...entries.current, cause: 'start' });
      return started;
    },
    stop() {
      blockers.clear();
      if (!runningApps.delete(kernel)) return;
      started = undefined;
      lifetime?.abort();
    },
    async navigate(target: string, options: NavigateOptions = {}) {
      followAddressBar(running());
      const url = resolveTarget(kernel.current, target, options.external);
      if (!isInApp(kernel, url)) return leaveApp(url, options.replace);
      return navigate(running(), { ...options, url, state: cloneState(options.state), cause: 'call' });
    },
    reload: async () => reload(running()),
    refresh: async () => refresh(running()),
    redraw: () => redraw(running()),
    go(delta: number) {
      followAddressBar(running());
      running().entries.go(delta);
    },
    block: blockers.add,
    preload: (target: string) => preload(kernel, target),
  });
  return Object.defineProperties(app, {
    pending: { get: () => pendingOf(runningApps.get(kernel)) },
    canGoBack: { get: () => canGoBack(runningApps.get(kernel)) },
  }) as App;
}
