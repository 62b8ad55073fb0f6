// Decides whether a navigation opens a dialog, over which page, and whose blockers it must ask.
import type { Kernel, Visit } from '../../dispatch/state.js';
import { withoutFragment } from '../../routing/parse-url.js';
import { focusedElement } from '../dom.js';
import { runningApps, type Run, type RunningApp } from '../running-app.js';
import type { BlockerFilter, Destination } from '../work/blockers.js';
import { baseAt, dialogRouteIn, storedBase, type Base } from './base.js';
import type { OpenDialog, Opening } from './open-dialog.js';
import { prepare, visitBehind, type ReadyPage } from './page-behind.js';

export class Planner {
  /** The visits that are to open as a dialog. */
  readonly openings: WeakMap<Visit, Opening> = new WeakMap();
  /** The runs that have not asked the page's blockers, because the page seemed to stay. */
  readonly #sparing = new WeakSet<Run>();

  constructor(
    private readonly kernel: Kernel,
    private readonly openDialog: () => OpenDialog | undefined,
  ) {}

  /** Runs ahead of a visit's guards. `false` means that a blocker has refused the visit. */
  async decide(visit: Visit): Promise<false | undefined> {
    const app = runningApps.get(this.kernel);
    // The guards also run before a lazy subtree has loaded, and again after a forward.
    if (!app || visit.isDialog || visit.chain.at(-1)?.isUnloaded) return undefined;
    const run = [...app.runs, app.refreshing].find((each) => each?.visit === visit);
    if (!run) {
      // A preload and a form that stays show no page, but their actions should run as they would after a click.
      const showsNoPage = visit.isPreload || visit.method !== 'GET';
      if (showsNoPage) visit.isDialog = !!this.#baseFor(app, 'call', visit);
      return undefined;
    }
    const base = this.#baseFor(app, run.cause, visit);
    if (base) await this.#plan(app, run, base);
    // A write may yet redirect to the dialog, so its blockers can wait.
    return visit.method !== 'GET' || (await this.mayCommit(run)) ? undefined : false;
  }

  /** Where the page behind may stay, only the dialog's blockers are asked at first. */
  blockersToAsk(run: Run, { url, method, match }: Destination): BlockerFilter | undefined {
    const app = runningApps.get(this.kernel);
    const open = this.openDialog();
    const base = app && this.#baseFor(app, run.cause, { url, chain: match?.chain ?? [], isFirst: !!run.isFirst });
    const keepsPage = base ? this.#isInOutlet(app, base) : !run.isFirst && this.isPageBehind(url);
    const isUndecided = (!!open && method !== 'GET') || !!match?.chain.at(-1)?.isUnloaded;
    if (!keepsPage && !isUndecided) return undefined;
    this.#sparing.add(run);
    return (blocker) => !!open?.owns(blocker);
  }

  /** Asks the page's blockers after all, when a redirect, a form or an error has led away from that page. */
  async mayCommit(run: Run): Promise<boolean> {
    const app = runningApps.get(this.kernel);
    const { visit } = run;
    const { url, method, match, signal, isDialog, page } = visit;
    const keepsPage = isDialog ? !this.openings.get(visit)?.behind : this.isPageBehind(url) && !page.failure;
    if (!app || keepsPage || !this.#sparing.delete(run)) return true;
    return app.blockers.allow({ url, method, match }, signal, (blocker) => !this.openDialog()?.owns(blocker));
  }

  isPageBehind(url: URL): boolean {
    const behind = this.openDialog()?.behind;
    return !!behind && withoutFragment(url) === withoutFragment(behind.url);
  }

  /** The entry of the page that a visit would open over, if it is to be a dialog. */
  #baseFor(app: RunningApp, cause: Run['cause'], to: Pick<Visit, 'url' | 'chain' | 'isFirst'>): Base | undefined {
    const { current, environment } = this.kernel;
    const route = dialogRouteIn(to.chain);
    const openBase = this.openDialog()?.opening.base;
    if (!route || !app.shownEntry) return undefined;
    if (cause === 'traversal') return storedBase(app.entries.current);
    // A refresh that is redirected says that the current page cannot stay, not even behind a dialog.
    const isRunningAgain = cause !== 'call' || to.isFirst;
    if (isRunningAgain) return to.url.pathname === current.url.pathname ? openBase : undefined;
    // A route that is a full page, as after a deep link, does not open over itself.
    return openBase ?? (current.chain.includes(route) ? undefined : baseAt(app.shownEntry, environment.origin));
  }

  #urlOf({ path }: Base): URL {
    return new URL(this.kernel.environment.origin + path);
  }

  /** Whether the page of this entry is the one in the outlet. An entry keeps its id when another page replaces it. */
  #isInOutlet({ shownEntry }: RunningApp, base: Base): boolean {
    const open = this.openDialog();
    const entry = open?.opening.base ?? shownEntry;
    const { url } = open?.behind ?? this.kernel.current;
    return base.id === entry?.id && this.#urlOf(base).pathname === url.pathname;
  }

  async #plan(app: RunningApp, { visit, clicked, signal }: Run, base: Base): Promise<void> {
    const earlierBlockers = new Set(app.blockers.all);
    const focused = focusedElement() ?? document.body;
    const opener = clicked?.deref() ?? (focused === document.body ? undefined : focused);
    let behind: ReadyPage | undefined;
    if (!this.#isInOutlet(app, base)) {
      const request = visitBehind(app, { url: this.#urlOf(base), state: base.state, signal });
      const result = await prepare(app, request, ({ kind }) => kind === 'page' && !!request.page.failure);
      // With no page to go behind it, the route is shown as a full page.
      if (!('composed' in result)) return;
      behind = result;
      // Until the dialog is shown, the page that is waiting for it shares its fate.
      let isWaiting = true;
      visit.page.hold({
        show() {
          isWaiting = false;
        },
        dispose: () => (isWaiting ? request.page.dispose() : undefined),
      });
    }
    visit.isDialog = true;
    this.openings.set(visit, { base, earlierBlockers, opener, behind });
  }
}
