// The time from a dialog's opening to its closing. One dialog may lead to another meanwhile, over the same page.
import { catchUp } from '../../dispatch/data-store.js';
import type { Visit } from '../../dispatch/state.js';
import { isInApp } from '../../dispatch/visit/url-builder.js';
import { retire } from '../../dispatch/visit/visit.js';
import { focusElement } from '../arrival/focus.js';
import { findDeep, report } from '../dom.js';
import type { RunningApp } from '../running-app.js';
import { draw } from '../work/commit.js';
import { navigate } from '../work/navigation.js';
import { effectOnPage, leaveIfAllowed } from '../work/refresh-leaving.js';
import { nextChange } from '../work/runs.js';
import type { Base } from './base.js';
import { DialogContainer } from './container.js';
import { prepare, visitBehind, type ReadyPage } from './page-behind.js';

/** What is noted when a navigation turns out to open a dialog, for when it commits. */
export interface Opening {
  readonly base: Base;
  /** The blockers that were there before the dialog's action ran. */
  readonly earlierBlockers: ReadonlySet<object>;
  readonly opener?: Element | undefined;
  /** The page to put behind the dialog, when Back or Forward has come from another page. */
  readonly behind?: ReadyPage | undefined;
}

/** How long a traversal may take before `close` works again, in milliseconds. A browser may drop one without a word. */
const CLOSE_TIMEOUT = 1000;

// The default reason of an abort has a stack trace, which refers to the dialog and to the navigation that closes the
// dialog. A page that was refreshed behind the dialog holds the aborted signal, and so would keep both in memory.
const CLOSED = /* @__PURE__ */ new DOMException('The dialog has closed', 'AbortError');

export class OpenDialog {
  container: DialogContainer = new DialogContainer(() => this.close());
  #closedAt = -Infinity;
  #renewal?: Promise<void>;
  #isRenewalDue = false;
  readonly #lifetime = new AbortController();

  constructor(
    private readonly app: RunningApp,
    readonly opening: Opening,
    public behind: Visit,
  ) {}

  /** Whether a blocker guards work in the dialog. One that the app has added itself is told by when it was added. */
  owns(blocker: { readonly place: Node | undefined }): boolean {
    return blocker.place ? this.container.contains(blocker.place) : !this.opening.earlierBlockers.has(blocker);
  }

  /** Goes back to the page behind, past any other dialogs on the way. */
  close(): void {
    const { app } = this;
    // A second Escape must not go back again while the first is under way.
    const isClosing = [...app.runs].some(({ cause }) => cause === 'traversal');
    if (isClosing || performance.now() - this.#closedAt < CLOSE_TIMEOUT) return;
    this.#closedAt = performance.now();
    app.entries.sync();
    const distance = this.opening.base.index - app.entries.current.index;
    if (distance < 0) return app.entries.go(distance);
    // The dialog has replaced the entry of the page behind it.
    const { url, state } = this.behind;
    void navigate(app, { url, state, cause: 'call', replace: true });
  }

  /** A navigation has ended and left the dialog there, as when a blocker has refused to close it. */
  stayOpen(): void {
    this.#closedAt = -Infinity;
    this.container.open();
  }

  draw(visit: Visit, content: unknown): void {
    try {
      this.container.show(visit, content, this.app.screen.outlet ?? document.body);
    } catch (error) {
      // Lit cannot go on from a render that stopped halfway, so the error view gets a new container.
      this.container.remove();
      this.container = new DialogContainer(() => this.close());
      throw error;
    }
  }

  /** Focuses the link that opened the dialog. If that has been rendered anew, any link to the same URL stands for it. */
  returnFocus({ pathname, search }: URL): boolean {
    const opener = this.opening.opener as HTMLElement | undefined;
    if (opener?.isConnected && focusElement(opener)) return true;
    const leadsToDialog = (link: HTMLElement): boolean => !!link.getAttribute('href')?.endsWith(pathname + search);
    return !!findDeep(this.app.screen.outlet, 'a[href]', (link) => leadsToDialog(link) && focusElement(link));
  }

  /** Runs the page behind again if it is stale. Calls that come meanwhile become one more run. It never rejects. */
  renewBehind(): Promise<void> {
    this.#isRenewalDue = true;
    this.#renewal ??= this.#renewOnce()
      .catch((error: unknown) => (this.#lifetime.signal.aborted ? undefined : report(error)))
      .then(() => {
        this.#renewal = undefined;
        if (this.#isRenewalDue) void this.renewBehind();
      });
    return this.#renewal;
  }

  async #renewOnce(): Promise<void> {
    this.#isRenewalDue = false;
    const { app, behind } = this;
    const { signal } = this.#lifetime;
    // The answer to a form cannot run again. It is refreshed in its own way once the dialog has closed.
    if (signal.aborted || behind.method !== 'GET' || !app.kernel.data.isStale(behind)) return;

    const visit = visitBehind(app, { url: behind.url, state: behind.state, signal, isRefresh: true });
    const result = await prepare(app, visit, (outcome) => {
      const effect = effectOnPage(behind, visit, outcome);
      // A draft in the page outweighs its error view. Its blockers are asked by the refresh after the dialog closes.
      const hasDraft = [...app.blockers.all].some((blocker) => !this.owns(blocker));
      if (effect === 'fails') catchUp(behind, visit);
      return effect === 'fails' || (effect === 'replaces' && hasDraft);
    });
    while (app.isBusy) await nextChange(app);

    if ('composed' in result) {
      if (signal.aborted) return visit.page.dispose();
      this.behind = visit;
      retire(behind, visit);
      draw(app, result.composed, visit);
      app.head.schedule();
    } else if (
      result.kind === 'redirect' &&
      !signal.aborted &&
      !app.runs.size &&
      isInApp(app.kernel, result.location)
    ) {
      // The page is no longer the user's, as after a sign-out, so the dialog goes with it.
      catchUp(behind, visit);
      await leaveIfAllowed(app, result.location);
    }
  }

  end(): void {
    this.#lifetime.abort(CLOSED);
    this.container.remove();
  }
}
