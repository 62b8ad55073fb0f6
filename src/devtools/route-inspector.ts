import { html, LitElement, nothing, type CSSResult, type PropertyDeclarations } from 'lit';
import { readingsOf } from '../data/readings.js';
import type { Kernel, NavigationRecord } from '../dispatch/state.js';
import { scope } from '../view/scope.js';
import { headWatchers, routeWatchers } from '../view/watchers.js';
import { dataSection } from './inspector-data.js';
import { headSection } from './inspector-head.js';
import { pagesSection } from './inspector-pages.js';
import {
  matchSection,
  navigationRow,
  navigationsSection,
  routesSection,
  trialSection,
  type NavigationRow,
  type Trial,
} from './inspector-sections.js';
import { inspectorStyles } from './inspector-styles.js';

const MAX_NAVIGATIONS = 20;
/** Data grows old, and requests come and go, with no event of the app's. */
const TICK = 250;

/**
 * A panel that shows the running app's routes, match, data, navigations and head. `mountInspector()` defines it.
 *
 * @element route-inspector
 * @attr open - Whether the panel is showing.
 */
export class RouteInspector extends LitElement {
  static override properties: PropertyDeclarations = { open: { type: Boolean, reflect: true } };
  static override styles: CSSResult = inspectorStyles;

  /** Whether the panel is showing. */
  declare open?: boolean;

  #kernel?: Kernel;
  #navigations: readonly NavigationRow[] = [];
  #ticker?: ReturnType<typeof setInterval>;
  #trial: Trial = { url: '', method: 'GET' };

  #record = (record: NavigationRecord): void => {
    this.#navigations = [navigationRow(record), ...this.#navigations].slice(0, MAX_NAVIGATIONS);
    this.requestUpdate();
  };

  // The app is looked up each time: it may start after the inspector is mounted, or be replaced.
  #refresh = (): void => {
    this.#kernel?.hooks.ended.delete(this.#record);
    this.#kernel = scope.findKernel();
    this.#kernel?.hooks.ended.add(this.#record);
    this.requestUpdate();
  };

  #try = (change: Partial<Trial>): void => {
    this.#trial = { ...this.#trial, ...change };
    this.requestUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    routeWatchers.add(this.#refresh);
    headWatchers.add(this.#refresh);
    this.#refresh();
    this.#ticker = setInterval(() => {
      if (this.open && this.#kernel && readingsOf(this.#kernel.current).length) this.requestUpdate();
    }, TICK);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#ticker);
    routeWatchers.delete(this.#refresh);
    headWatchers.delete(this.#refresh);
    this.#kernel?.hooks.ended.delete(this.#record);
  }

  #closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    this.open = false;
    this.renderRoot.querySelector('button')!.focus();
  }

  #sections(): unknown {
    const kernel = this.#kernel;
    if (!kernel) return html`<p class="empty">No app is running.</p>`;
    return [
      matchSection(kernel.current),
      pagesSection(kernel),
      dataSection(kernel.current),
      trialSection(kernel.router, this.#trial, this.#try),
      navigationsSection(this.#navigations),
      headSection(kernel.current),
      routesSection(kernel.current),
    ];
  }

  protected override render(): unknown {
    return html`
      <aside aria-label="Route inspector" lang="en" dir="ltr" @keydown=${this.#closeOnEscape}>
        <button aria-expanded=${!!this.open} @click=${() => (this.open = !this.open)}>
          Inspector <code>${this.#kernel?.current.match?.name ?? 'no match'}</code>
        </button>
        ${this.open ? html`<div class="panel">${this.#sections()}</div>` : nothing}
      </aside>`;
  }
}

/**
 * Defines `<route-inspector>` and adds one to the body, unless the document has one already. Remove the element that
 * it returns to be rid of it.
 *
 * @example if (import.meta.env.DEV) mountInspector();
 */
export function mountInspector(): RouteInspector {
  if (!customElements.get('route-inspector')) customElements.define('route-inspector', RouteInspector);
  return (
    document.querySelector('route-inspector') ?? document.body.appendChild(document.createElement('route-inspector'))
  );
}

declare global {
  interface HTMLElementTagNameMap {
    'route-inspector': RouteInspector;
  }
}
