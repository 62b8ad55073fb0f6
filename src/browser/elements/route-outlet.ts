import { css, html, LitElement, render, type CSSResult, type RootPart } from 'lit';
import { problem } from '../../diagnostics/problem.js';
import { isUnder } from './check-markup.js';

// An outlet may connect after the first navigation, inside a shell element, and catches up from this.
let shownContent: unknown;
let outlet: RouteOutlet | undefined;
let root: RootPart | undefined;

function renderContent(): void {
  if (!outlet || shownContent === undefined) return;
  if (!root) outlet.replaceChildren(new Comment());
  // Lit keeps its state on the node that it renders before, so a new comment is a clean start.
  const options = root?.options ?? { renderBefore: outlet.lastChild };
  root ??= render(undefined, outlet, options);
  render(shownContent, outlet, options);
}

function dropContent(): void {
  root?.setConnected(false);
  root = undefined;
}

/**
 * The place where the app shows its pages, in light DOM. What it holds at first stays until the first page is ready.
 *
 * @element route-outlet
 * @attr aria-busy - `true` while a page loads.
 */
export class RouteOutlet extends LitElement {
  static override styles: CSSResult = css`:host{display:block;outline:0}`;

  override connectedCallback(): void {
    super.connectedCallback();
    // It would show the page that holds it, without end.
    if (__DEV__ && isUnder(outlet, this)) throw problem('nested-outlet', 'A layout or a view holds a <route-outlet>');
    // Focus can come to the outlet as soon as the page has rendered, so its slot cannot wait.
    this.performUpdate();
    dropContent();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the app finds its outlet at any shadow depth
    outlet = this;
    renderContent();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (outlet !== this) return;
    dropContent();
    outlet = undefined;
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }
}

export function currentOutlet(): RouteOutlet | undefined {
  return outlet;
}

export function showInOutlet(content: unknown): void {
  shownContent = content ?? null;
  try {
    renderContent();
  } catch (error) {
    // Lit cannot go on from a render that stopped halfway.
    dropContent();
    throw error;
  }
}

export function clearOutlet(): void {
  if (root) outlet!.replaceChildren();
  dropContent();
  shownContent = undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'route-outlet': RouteOutlet;
  }
}
