import type { Visit } from '../../dispatch/state.js';
import { stickyParamsOf } from '../../dispatch/visit/url-builder.js';
import { hasLeft, rootOf, scope } from '../../view/scope.js';
import type { RunningApp } from '../running-app.js';

/** How a link is followed. */
export interface LinkBehaviour {
  /** Replaces the history entry instead of adding one. */
  readonly replace?: boolean;
  /** When the route's code is fetched: on hover, focus or touch (`intent`, the default), in the viewport, or never. */
  readonly preload?: 'intent' | 'viewport' | 'none';
  /** Leaves the scroll position as it is. */
  readonly keepScroll?: boolean;
  /** Scrolls to the top even when only the query changes. */
  readonly resetScroll?: boolean;
  /** Leaves the focus where it is. */
  readonly keepFocus?: boolean;
}

/** A `<route-link>` or a `routeLink()`: it follows the current page. */
export interface LiveLink extends LinkBehaviour {
  /** Takes the pointer, the focus and the viewport as signs that the link may be followed. */
  handleEvent(intent?: Event): void;
  followPage(visit: Visit, haveSharedInputsChanged: boolean): void;
}

/** Those of all apps, by their elements: a link may connect before its app exists. */
export const connectedLinks = /* @__PURE__ */ new Map<Node, LiveLink>();

/** The link that an `<a>` is, or is rendered by. */
export function liveLinkOf(anchor: Node | undefined): LiveLink | undefined {
  // A detached <a> is its own root, and its `host` is a string.
  return anchor && (connectedLinks.get(anchor) ?? liveLinkOf((anchor.getRootNode?.() as ShadowRoot)?.host));
}

let viewportObserver: IntersectionObserver | undefined;

/** Starts or stops telling a link when it comes into the viewport. */
export function watchViewport(element: Element, isWanted?: boolean): void {
  viewportObserver?.unobserve(element);
  // jsdom has no viewport.
  if (!isWanted || !window.IntersectionObserver) return;
  viewportObserver ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) connectedLinks.get(target)?.handleEvent();
  });
  viewportObserver.observe(element);
}

/** A template makes a new object on each render; a link changes only when its contents do. */
export function contentsOf(value: unknown): string {
  return JSON.stringify(value instanceof URLSearchParams ? [...value] : value);
}

/** Re-renders the app's links whose URL or state differs on the current page. */
export function updateLinks(app: RunningApp): void {
  const { router, current } = app.kernel;
  const inputs = contentsOf([router.revision, router.defaultParams, stickyParamsOf(current)]);
  for (const [element, link] of connectedLinks)
    if (hasLeft(element)) connectedLinks.delete(element);
    else if (rootOf(element) === app.config.root)
      link.followPage(scope.visitAt?.(element) ?? current, inputs !== app.linkInputs);
  app.linkInputs = inputs;
}
