// The outlet shows either page elements, which the router places itself, or a template of one of the kit's own routes.
import { nothing } from 'lit';
import { findDeep } from '../../browser/dom.js';
import { connectedOutlets, outletsChanged, type RouteOutlet } from '../../browser/elements/route-outlet.js';
import type { Screen } from '../../browser/elements/screen.js';
import { ancestry } from '../../view/scope.js';
import type { Outlet } from '../pages/outlet.js';

/** The content of a view that Lit does not render. */
export class OwnContent {
  /** `place` changes the outlet. Without it, the outlet stays as it is. */
  constructor(public place?: () => void) {}
}

export interface ScreenOwner {
  outlet(): Outlet | null | undefined;
  /** The innermost page element. The ones around it count as its layouts. */
  view(): HTMLElement | undefined;
  /** Called before each template is rendered. */
  makeWayForTemplate(): void;
}

/** Wraps the kit's screen, which goes on serving the kit's own routes. */
export function shareScreen(screen: Screen, owner: ScreenOwner, signal: () => AbortSignal | undefined): Screen {
  let showsTemplate = false;
  let lent: RouteOutlet | undefined;

  function takeOutletBack(): void {
    if (!lent) return;
    connectedOutlets.delete(lent);
    lent = undefined;
    outletsChanged();
  }

  /** Lets the kit render into the router's outlet, as if that were a `<route-outlet>`. */
  function lendOutlet(): void {
    const outlet = owner.outlet() as RouteOutlet | undefined;
    if (!outlet || connectedOutlets.has(outlet)) return;
    takeOutletBack();
    lent = outlet;
    connectedOutlets.add(outlet);
    outletsChanged();
    signal()?.addEventListener('abort', takeOutletBack, { once: true });
  }

  function findInElements(selector: string, accept?: (element: HTMLElement) => unknown): HTMLElement | undefined {
    const view = owner.view();
    return findDeep(view?.shadowRoot, selector, accept) ?? findDeep(view, selector, accept);
  }

  return {
    ...screen,
    get outlet() {
      const outlet = owner.outlet();
      return outlet instanceof Element ? outlet : (outlet as ShadowRoot | undefined)?.host;
    },
    wrapView: (content, ...rest) => (content instanceof OwnContent ? content : screen.wrapView(content, ...rest)),
    findInView: (...search) => (showsTemplate ? screen.findInView(...search) : findInElements(...search)),
    isInView: (node) => (showsTemplate ? screen.isInView(node) : ancestry(node).includes(owner.view() as Node)),
    show(content) {
      if (!(content instanceof OwnContent)) {
        owner.makeWayForTemplate();
        showsTemplate = true;
        lendOutlet();
        return screen.show(content);
      }
      const { place } = content;
      // `app.redraw()` shows the same content again.
      content.place = undefined;
      if (!place) return;
      if (showsTemplate) screen.show(nothing);
      showsTemplate = false;
      place();
    },
  };
}
