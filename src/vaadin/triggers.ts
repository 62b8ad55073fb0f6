// What asks for navigations. Each trigger fires `vaadin-router-go`, and every subscribed router hears it.
import { liveLinkOf } from '../browser/links/connected-links.js';
import { anchorIn, isForBrowser } from '../browser/links/link-events.js';
import { runningAppOf } from '../browser/running-app.js';
import { parseUrl, withoutFragment } from '../routing/parse-url.js';
import { findKernel } from '../view/scope.js';
import type { NavigationTrigger, ResolveContext } from './values.js';

/** The state of the `popstate` event that a router fires after it has written history. */
export const OWN_POPSTATE = 'vaadin-router-ignore';

/** The places that Back or Forward has moved to. An app that is running hears of those moves by itself. */
export const traversals = /* @__PURE__ */ new WeakSet<ResolveContext>();

export const placeOf = ({ pathname, search, hash }: ResolveContext): ResolveContext => ({ pathname, search, hash });

/** Returns whether a router has taken the navigation. */
export function requestNavigation(detail: ResolveContext): boolean {
  return !dispatchEvent(new CustomEvent('vaadin-router-go', { detail, cancelable: true }));
}

function onClick(event: MouseEvent): void {
  const anchor = anchorIn(event.composedPath());
  if (!anchor || isForBrowser(event, anchor) || anchor.hasAttribute('router-ignore')) return;
  // The app follows a `routeLink` itself, with the link's own options.
  const kernel = liveLinkOf(anchor) && findKernel(anchor);
  if (runningAppOf(kernel)) return;

  const href = (anchor as SVGAElement).href.baseVal || anchor.getAttribute('href');
  const url = href === null ? undefined : parseUrl(href, document.baseURI);
  if (!url || url.protocol !== location.protocol || url.host !== location.host) return;
  const isFragmentOfThisPage = !!url.hash && withoutFragment(url) === withoutFragment(location);
  if (!isFragmentOfThisPage && requestNavigation(placeOf(url))) event.preventDefault();
}

function onPopState({ state, isTrusted }: PopStateEvent): void {
  if (state === OWN_POPSTATE) return;
  const place = placeOf(location);
  if (isTrusted) traversals.add(place);
  requestNavigation(place);
}

/** The triggers that are active by default: `CLICK` follows plain links, and `POPSTATE` follows `popstate` events. */
export const DEFAULT_TRIGGERS: { readonly CLICK: NavigationTrigger; readonly POPSTATE: NavigationTrigger } = {
  CLICK: {
    activate: () => document.addEventListener('click', onClick),
    inactivate: () => document.removeEventListener('click', onClick),
  },
  POPSTATE: {
    activate: () => addEventListener('popstate', onPopState),
    inactivate: () => removeEventListener('popstate', onPopState),
  },
};

// The triggers are the document's, and no single router's.
let active: readonly NavigationTrigger[] | undefined;

export function setTriggers(triggers: readonly NavigationTrigger[]): void {
  for (const trigger of active ?? []) trigger.inactivate();
  active = triggers;
  for (const trigger of active) trigger.activate();
}

/** Activates the default triggers, unless the app has chosen its own. */
export function ensureTriggers(): void {
  if (!active) setTriggers(Object.values(DEFAULT_TRIGGERS));
}
