// The outlet shows either page elements, which the router places itself, or a template of one of the kit's own routes.
import { nothing } from 'lit';
import { findDeep } from '../../browser/dom.js';
import { connectedOutlets, outletsChanged, type RouteOutlet } from '../../browser/elements/route-outlet.js';
import type { Screen } from '../../browser/elements/screen.js';
import { LAYOUT, LAYOUT_ELEMENT, VIEW_ELEMENT } from '../../head/entry.js';
import { ancestry } from '../../view/scope.js';
import { elementOf } from '../pages/outlet.js';
import type { PageElements } from '../pages/page-elements.js';
import type { Router } from '../types.js';

/** The content of a view that Lit does not render. */
export class OwnContent {
  /** `place` changes the outlet. Without it, the outlet stays as it is. */
  constructor(public place?: () => void) {}
}

export interface ScreenOwner {
  readonly elements: PageElements;
  readonly showsTemplate: boolean;
  /** Called before each template is rendered. */
  makeWayForTemplate(): void;
}

/** Wraps the kit's screen, which goes on serving the kit's own routes. */
export function shareScreen(screen: Screen, router: Router, owner: ScreenOwner, stopped: Set<() => void>): Screen {
  const { elements } = owner;
  let lent: RouteOutlet | undefined;

  function takeOutletBack(): void {
    if (!lent) return;
    stopped.delete(takeOutletBack);
    connectedOutlets.delete(lent);
    lent = undefined;
    outletsChanged();
  }

  /** Lets the kit render into the router's outlet, as if that were a `<route-outlet>`. */
  function lendOutlet(): void {
    const outlet = router.getOutlet() as RouteOutlet | undefined;
    if (!outlet || connectedOutlets.has(outlet)) return;
    takeOutletBack();
    lent = outlet;
    connectedOutlets.add(outlet);
    outletsChanged();
    stopped.add(takeOutletBack);
  }

  function findInElements(selector: string, accept?: (element: HTMLElement) => unknown): HTMLElement | undefined {
    const [view] = elements.fromInside;
    return findDeep(view?.shadowRoot, selector, accept) ?? findDeep(view, selector, accept);
  }

  /** 0 in the innermost page element, which is the view, 1 in its parent, and so on. It is -1 outside them all. */
  function levelOf(node: Node): number {
    const around = ancestry(node);
    return elements.fromInside.findIndex((element) => around.includes(element));
  }

  function rankInElements(node: Node): number {
    const level = levelOf(node);
    if (level < 0) return LAYOUT_ELEMENT;
    return level ? LAYOUT + level : VIEW_ELEMENT;
  }

  return {
    ...screen,
    get outlet() {
      return elementOf(router.getOutlet());
    },
    wrapView: (content) => (content instanceof OwnContent ? content : screen.wrapView(content)),
    findInView: (...search) => (owner.showsTemplate ? screen.findInView(...search) : findInElements(...search)),
    isInView: (node) => (owner.showsTemplate ? screen.isInView(node) : levelOf(node) === 0),
    rankAt: (node) => (owner.showsTemplate ? screen.rankAt(node) : rankInElements(node)),
    newParents: () => (owner.showsTemplate ? screen.newParents() : elements.newParents),
    show(content) {
      if (!(content instanceof OwnContent)) {
        owner.makeWayForTemplate();
        lendOutlet();
        return screen.show(content);
      }
      const { place } = content;
      // `app.redraw()` shows the same content again.
      content.place = undefined;
      if (!place) return;
      if (owner.showsTemplate) screen.show(nothing);
      takeOutletBack();
      place();
    },
  };
}
