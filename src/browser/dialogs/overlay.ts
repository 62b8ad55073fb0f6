// Takes navigations into, between and out of dialogs. While one is open, its visit is the current one.
import { hasOtherRoute, matchVisit } from '../../dispatch/stages/match.js';
import type { Kernel, Visit } from '../../dispatch/state.js';
import { notify } from '../../dispatch/visit/events.js';
import { markShown, retire } from '../../dispatch/visit/visit.js';
import type { HeadLayer } from '../../head/entry.js';
import type { ConnectedLayer } from '../../view/head/head-directive.js';
import type { Departure } from '../arrival/departure.js';
import { report } from '../dom.js';
import type { NavigationResult } from '../options.js';
import { runningApps, type Overlay, type Run, type RunningApp } from '../running-app.js';
import type { BlockerFilter, Destination } from '../work/blockers.js';
import { commit, draw } from '../work/commit.js';
import { refreshWhenIdle } from '../work/refresh.js';
import { REFRESH_PATIENCE } from '../work/refresh-call.js';
import { endRun, isSuperseded, nextChange } from '../work/runs.js';
import { mergeWithBehind } from './dialog-head.js';
import { OpenDialog } from './open-dialog.js';
import type { ReadyPage } from './page-behind.js';
import { Planner } from './planner.js';

export class DialogOverlay implements Overlay {
  open?: OpenDialog | undefined;
  /** The dialog that the commit under way has closed, leaving the page behind it in place. */
  #closed?: { readonly dialog: OpenDialog; readonly url: URL } | undefined;
  /** A page that the commit under way must render behind its dialog. */
  #toDraw?: ReadyPage | undefined;
  /** The path before the commit under way, which tells another dialog from a change of query. */
  #leftPath?: string;
  readonly planner: Planner;

  constructor(private readonly kernel: Kernel) {
    this.planner = new Planner(kernel, () => this.open);
  }

  get behind(): Visit | undefined {
    return this.open?.behind;
  }

  blockersToAsk(run: Run, to: Destination): BlockerFilter | undefined {
    return this.planner.blockersToAsk(run, to);
  }

  mayCommit(run: Run): Promise<boolean> {
    return this.planner.mayCommit(run);
  }

  /** The data store knows only the dialog's loads, so a new run of the page behind is given that page's own. */
  reuseLoads({ url, page }: Visit): void {
    if (url.pathname !== this.behind?.url.pathname) return;
    for (const [route, load] of this.behind.page.loads)
      if (!page.loads.has(route) && this.kernel.data.isReusable(load)) page.loads.set(route, load);
  }

  extraFor({ visit }: Run, isFragmentOnly: boolean): Record<string, unknown> | undefined {
    const base = (isFragmentOnly ? this.open?.opening : this.planner.openings.get(visit))?.base;
    return base && { dialog: base };
  }

  /** Back to the page behind needs no pipeline, since that page has been kept up to date. */
  uncover(run: Run): Promise<NavigationResult> | undefined {
    const app = runningApps.get(this.kernel);
    const { open, behind } = this;
    if (!app || !open || !behind || run.cause !== 'traversal') return undefined;
    const isBase = app.entries.current.id === open.opening.base.id && this.planner.isPageBehind(run.url);
    return isBase && !hasOtherRoute(behind) ? this.#returnTo(app, run, open) : undefined;
  }

  async #returnTo(app: RunningApp, run: Run, dialog: OpenDialog): Promise<NavigationResult> {
    while (app.isBusy) await nextChange(app);
    app.entries.sync();
    // Logs and the inspector name the route of the run's own visit.
    matchVisit(run.visit);
    run.visit.page.dispose();
    if (isSuperseded(run)) return { status: 'superseded' };

    const { behind } = dialog;
    markShown(behind);
    await commit(app, run);
    endRun(app, run);
    if (this.kernel.data.isStale(behind)) void refreshWhenIdle(app);
    await notify({ ...behind, isRefresh: false, directionTo: run.visit.directionTo }, 'finish').catch(report);
    return { status: 'done' };
  }

  /** Called when `next` becomes the current visit. It returns `true` if either is a dialog, and has then kept or disposed `left`. */
  takeOver(left: Visit, next: Visit): boolean {
    const app = runningApps.get(this.kernel);
    const opening = this.planner.openings.get(next);
    const { open } = this;
    this.#leftPath = left.url.pathname;
    if (!app || (!opening && !open)) return false;

    // These two are the pages in the outlet before and after this commit. `opening.behind` is set only when another page
    // must go behind the dialog. Without it, a dialog that is open is used again.
    const leftPage = open?.behind ?? left;
    const nextPage = opening ? (opening.behind?.visit ?? leftPage) : next;
    const staysOpen = !!opening && !opening.behind;
    if (open) left.page.dispose();
    if (open && !staysOpen) {
      const isSamePage = nextPage.url.pathname === leftPage.url.pathname;
      this.#closed = isSamePage && !opening ? { dialog: open, url: left.url } : undefined;
      open.end();
      this.open = undefined;
    }
    if (nextPage !== leftPage) retire(leftPage, nextPage);
    if (!opening) return true;

    this.open ??= new OpenDialog(app, opening, nextPage);
    this.#toDraw = opening.behind;
    return true;
  }

  draw(visit: Visit, content: unknown): boolean {
    const app = runningApps.get(this.kernel);
    if (!app || !visit.isDialog) return false;
    const behind = this.#toDraw;
    this.#toDraw = undefined;
    try {
      if (behind) draw(app, behind.composed, behind.visit);
    } catch (error) {
      // The fault is not the dialog's, which can still be shown.
      report(error);
    }
    this.open?.draw(visit, content);
    // The dialog may have overtaken a refresh of the page behind, or its action may have written something.
    if (!visit.isRefresh) void this.open?.renewBehind();
    return true;
  }

  /** The page behind has not moved, so it is not scrolled, and the focus goes into the dialog or back to its link. */
  arrive(run: Run, departure: Departure): Departure {
    const app = runningApps.get(this.kernel);
    const { open } = this;
    const closed = this.#closed;
    this.#closed = undefined;
    const movesFocus = run.focus !== false && !departure.isUnattended;
    const inPlace = { ...departure, dialog: false, keepsScroll: true, keepsFocus: true, hadFocus: false } as const;
    if (closed && !movesFocus) return inPlace;
    if (closed) {
      // If the dialog's link cannot take the focus, the focus moves as it would to a new page.
      const hasReturnedFocus = closed.dialog.returnFocus(closed.url);
      return { ...inPlace, keepsFocus: hasReturnedFocus };
    }
    if (!open) return departure;

    open.container.label(app?.head.title ?? '');
    const isNewDialog = this.kernel.current === run.visit && run.visit.url.pathname !== this.#leftPath;
    if (isNewDialog && movesFocus && !departure.keepsFocus) open.container.focus();
    return inPlace;
  }

  /** The wait has a bound, because the action of the page behind may itself be awaiting this refresh. */
  refresh(): Promise<void> | undefined {
    const renewed = this.open?.renewBehind();
    return renewed && Promise.race([renewed, new Promise<void>((resolve) => setTimeout(resolve, REFRESH_PATIENCE))]);
  }

  arrangeHead(visit: Visit, layers: ConnectedLayer[]): HeadLayer[] {
    const { open } = this;
    if (!visit.isDialog) return layers;
    const coming = visit === this.kernel.current ? undefined : this.planner.openings.get(visit)?.behind;
    const page = (coming?.visit ?? open?.behind ?? this.kernel.current).page;
    const isBehind = (layer: ConnectedLayer): boolean => !!layer.node && !open?.container.contains(layer.node);
    const own = layers.filter((layer) => layer !== this.kernel.head && !isBehind(layer));
    const behind = [page.head, ...(coming?.composed.layers ?? []), ...layers.filter(isBehind)];
    return [this.kernel.head, ...mergeWithBehind(own, behind)];
  }

  stop(): void {
    this.open?.behind.page.dispose();
    this.open?.end();
    this.open = undefined;
  }
}
