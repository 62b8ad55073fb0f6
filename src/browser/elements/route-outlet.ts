import { css, html, LitElement, type CSSResult } from 'lit';

/** The outlets in the document, in the order that they connected. One may connect before its app exists. */
export const connectedOutlets = /* @__PURE__ */ new Set<RouteOutlet>();
/** Called when an outlet comes or goes, and when an app is embedded. */
export const outletWatchers = /* @__PURE__ */ new Set<() => void>();

export function outletsChanged(): void {
  for (const watcher of outletWatchers) watcher();
}

/**
 * The place where the app shows its pages, in light DOM. What it holds at first stays until the first page is ready.
 * Inside the `element` of a route that has children, it is the place for the child route.
 *
 * @element route-outlet
 * @attr aria-busy - `true` while a page loads.
 *
 * @example html`<route-outlet>Loading…</route-outlet>`
 */
export class RouteOutlet extends LitElement {
  static override styles: CSSResult = css`:host{display:block;outline:0}`;

  override connectedCallback(): void {
    super.connectedCallback();
    // Focus can come to the outlet as soon as the page has rendered, so its slot cannot wait.
    this.performUpdate();
    connectedOutlets.add(this);
    outletsChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedOutlets.delete(this);
    outletsChanged();
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'route-outlet': RouteOutlet;
  }
}
