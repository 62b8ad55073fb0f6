// One navigation, from top to bottom: ask the blockers, prepare the page, follow redirects, commit, finish.
import { notify } from '../../dispatch/visit/events.js';
import type { Kernel } from '../../dispatch/app/kernel.js';
import { matchPath } from '../../dispatch/stages/match.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { createVisit, type Visit } from '../../dispatch/visit/visit.js';
import type { ComposedPage } from '../../view/compose.js';
import { preparePage, recoverPage } from '../../view/prepare-page.js';
import { pendingWatchers } from '../../view/watchers.js';
import type { Blockers } from './blockers.js';
import { createCommitter } from './commit.js';
import { trackEntries, type Entries } from '../history/entries.js';
import { needsFullLoad } from './full-load.js';
import { createHeadWriter, type HeadWriter } from '../head/head-writer.js';
import { browserHistory } from '../history/histories.js';
import type { Navigation, NavigationRequest } from './navigation.js';
import type { AppConfig, NavigationResult } from '../options.js';
import { currentOutlet } from '../elements/route-outlet.js';
import { viewSlot } from '../elements/view-slot.js';

/** A running app's navigations. */
export interface Navigator {
  readonly entries: Entries;
  readonly head: HeadWriter;
  /** The URL that is loading. */
  readonly pending: URL | undefined;
  navigate(request: NavigationRequest): Promise<NavigationResult>;
}

interface Run extends Navigation {
  /** Its latest visit: each redirect makes a new one. */
  visit: Visit;
}

/** The navigator of each running app, for the opt-in parts. */
export const navigators = /* @__PURE__ */ new WeakMap<Kernel, Navigator>();

const STYLESHEET_TIMEOUT = 3000;

export function createNavigator(kernel: Kernel, blockers: Blockers, appSignal: AbortSignal): Navigator {
  const config: AppConfig = kernel.config;
  // Added before the history's own listener, so that it is known when a traversal starts.
  let wasAnimatedByBrowser = false;
  addEventListener('popstate', (event) => (wasAnimatedByBrowser = event.hasUAVisualTransition), { signal: appSignal });
  const store = (config.history ?? browserHistory).open(appSignal, kernel.router.baseUrl);
  const entries = trackEntries(store, appSignal, () =>
    navigate({ ...entries.current, cause: 'traversal', transition: wasAnimatedByBrowser ? false : undefined }),
  );
  const head = createHeadWriter(kernel, appSignal);
  const committer = createCommitter(kernel, entries, head, appSignal);
  const startUrl = entries.current.url;
  let pending: { readonly run: Run; readonly supersede: () => void } | undefined;
  // A commit, or the undoing of a blocked traversal, is never interrupted: the next navigation waits for it.
  let busy: Promise<unknown> | undefined;

  function setPending(next: typeof pending): void {
    pending = next;
    if (next) currentOutlet()?.setAttribute('aria-busy', 'true');
    else currentOutlet()?.removeAttribute('aria-busy');
    for (const watcher of pendingWatchers) watcher();
  }

  async function stay(result: NavigationResult): Promise<NavigationResult> {
    await (busy = committer.shownEntry && entries.returnTo(committer.shownEntry));
    return result;
  }

  async function show(run: Run, page?: ComposedPage): Promise<void> {
    const { visit, signal } = run;
    const commit = (): Promise<void> => {
      const committed = committer.commit(run, visit, page);
      busy = committed.catch(() => {});
      return committed;
    };
    if (!page) return commit();
    await head.loadStylesheets(visit, page.layers, config.stylesheetTimeout ?? STYLESHEET_TIMEOUT);
    signal.throwIfAborted();
    const isNewPage = visit.url.pathname !== kernel.page.url.pathname && !visit.isFirst;
    const transition = run.transition ?? (isNewPage && config.transition);
    return transition ? transition(commit) : commit();
  }

  async function load(run: Run): Promise<NavigationResult> {
    let prepared = await preparePage(run.visit, viewSlot);
    for (;;) {
      const { visit } = run;
      const failed = { status: 'failed', error: visit.failure?.error } as const;
      if (pending?.run !== run) return { status: 'superseded' };
      if ('isBlocked' in prepared) return stay({ status: 'blocked' });

      if ('location' in prepared) {
        const { location: url, status } = prepared;
        if (!isInApp(kernel, url)) return leaveApp(url, run.replace || run.cause !== 'call');
        const { state, signal, hops, isFirst, isReload, method, form } = visit;
        run.visit = createVisit(kernel, {
          url,
          state,
          signal,
          hops,
          isFirst,
          isReload,
          ...(status > 303 && { method, form }),
        });
        prepared = await preparePage(run.visit, viewSlot);
        continue;
      }

      if (run.staysOnFailure && visit.method !== 'GET' && visit.failure && !visit.failure.isHandled)
        return stay(failed);
      if (!blockers.all.size && needsFullLoad(visit, startUrl)) {
        entries.write(visit.url, visit.state, run.replace || run.cause !== 'call');
        entries.reload();
        return failed;
      }

      try {
        await show(run, prepared);
      } catch (error) {
        prepared = await recoverPage(visit, error, viewSlot);
        continue;
      }
      if (pending?.run === run) setPending(undefined);
      await notify(visit, 'finish').catch(reportError);
      return visit.isRefused ? { status: 'blocked' } : visit.failure ? failed : { status: 'done' };
    }
  }

  async function start(run: Run): Promise<NavigationResult> {
    await busy;
    const { url, visit, signal, cause } = run;
    signal.throwIfAborted();
    const shown = committer.shownEntry;
    const isSamePage =
      visit.method === 'GET' && url.pathname + url.search === `${shown?.url.pathname}${shown?.url.search}`;
    if (isSamePage && cause !== 'reload') {
      // Back and then Forward, before the first had loaded.
      if (cause === 'traversal' && entries.current.id === shown!.id) return { status: 'done' };
      if (url.hash !== shown!.url.hash || (cause === 'call' && url.href.includes('#'))) {
        await show(run);
        return { status: 'done' };
      }
    }
    if (shown && cause !== 'reload' && blockers.all.size) {
      const mayLeave = await blockers.allow(
        { url, method: visit.method, match: matchPath(visit, url.pathname) },
        signal,
      );
      signal.throwIfAborted();
      if (!mayLeave) return stay({ status: 'blocked' });
    }
    return load(run);
  }

  async function navigate(request: NavigationRequest): Promise<NavigationResult> {
    const startedAt = performance.now();
    const controller = new AbortController();
    const { signal } = controller;
    const visit = createVisit(kernel, {
      ...request,
      signal,
      isReload: request.cause === 'reload',
      isFirst: !committer.shownEntry,
    });
    const run: Run = { ...request, signal, visit };

    // Superseding resolves this at once: the action may ignore its signal, and never end.
    const result = await new Promise<NavigationResult>((resolve, reject) => {
      supersedePending();
      setPending({ run, supersede: () => (resolve({ status: 'superseded' }), controller.abort()) });
      start(run).then(resolve, reject);
    }).finally(() => pending?.run === run && setPending(undefined));

    const duration = performance.now() - startedAt;
    for (const observer of kernel.observers) observer({ visit: run.visit, status: result.status, duration });
    return result;
  }

  function supersedePending(): void {
    if (!pending || pending.run.hasCommitted) return;
    head.dropStylesheets();
    pending.supersede();
  }

  appSignal.addEventListener('abort', () => {
    supersedePending();
    setPending(undefined);
  });

  return {
    entries,
    head,
    navigate,
    get pending() {
      return pending?.run.hasCommitted ? undefined : pending?.run.url;
    },
  };
}

export function leaveApp(url: URL, replace?: boolean): NavigationResult {
  location[replace ? 'replace' : 'assign'](url);
  return { status: 'done' };
}
