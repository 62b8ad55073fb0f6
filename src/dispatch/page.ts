// What the data and action stages make of a visit, and the owner of everything that they acquire for it.
import { ACTION, createLayer, type HeadLayer } from '../head/entry.js';
import type { Layout, LazyLayout } from './api/context.js';
import type { Template, View } from './api/results.js';
import type { Load } from './data-store.js';

/** A page starts as `loading` and ends as `disposed`. Only a page that `keepAlive` keeps is ever `hidden`. */
export type PagePhase = 'loading' | 'visible' | 'hidden' | 'disposed';

/** Something that a page has acquired and must release, such as a query's observer. */
export interface Resource {
  /** Called when the page is about to be rendered, or at once if the page is visible already. */
  show?(): void;
  /** Called when the page leaves the screen but is kept. */
  hide?(): void;
  /** Called exactly once, whether or not the page was ever shown. */
  dispose(): void;
}

export class Page {
  /** The `load` of each route in the chain, by the route's name. */
  loads: Map<string, Load> = new Map();
  status: number = 200;
  /** The head entries of the action and the listeners. */
  head: HeadLayer = createLayer(ACTION);
  /** Set on an error page. `isHandled` means that a listener has answered the error. */
  declare failure?: { readonly error: unknown; isHandled?: boolean };
  /** The title and robots tag of an error page. */
  declare errorHead?: HeadLayer;
  /** Replaces every layout; `null` turns them off. */
  declare layout?: Layout | LazyLayout | null;
  /** The controller's `layout` export, which does the same unless `layout` is set. */
  declare controllerLayout?: Layout | LazyLayout | null;
  /** The view that was last composed. */
  declare view?: View | Template;
  /** The layouts that the view was composed in, outermost first, without any that have thrown. */
  declare layouts?: Layout[];
  /** A layout has just thrown, so the next view goes in the `layouts` that remain. */
  declare hasLostLayout?: boolean;

  #phase: PagePhase = 'loading';
  readonly #resources: Resource[] = [];

  get phase(): PagePhase {
    return this.#phase;
  }

  /** Makes the page responsible for a resource. An action may outlive its page, so a late resource is released at once. */
  hold(resource: Resource): void {
    if (this.#phase === 'disposed') return resource.dispose();
    this.#resources.push(resource);
    if (this.#phase === 'visible') resource.show?.();
  }

  show(): void {
    if (this.#phase === 'visible' || this.#phase === 'disposed') return;
    this.#phase = 'visible';
    // A copy, because `hold` has already shown any resource that is acquired during this loop.
    for (const resource of [...this.#resources]) resource.show?.();
  }

  hide(): void {
    if (this.#phase !== 'visible') return;
    this.#phase = 'hidden';
    for (const resource of this.#resources) resource.hide?.();
  }

  /** Releases everything that the page holds. */
  dispose(): void {
    this.#phase = 'disposed';
    for (const resource of this.#resources.splice(0)) resource.dispose();
  }
}

/** Disposes a page whose work has ended, unless that work has shown the page. */
export function abandon(page: Page): void {
  if (page.phase === 'loading') page.dispose();
}
