// Which elements a navigation keeps, and the four callbacks of those that it does not.
import { commandsFor, isPrevent, isRedirect, madeFromTag } from '../table/commands.js';
import type { ChainItem, Router, RouterLocation } from '../types.js';
import type { PreventResult, RedirectResult } from '../values.js';
import { createLocation, type Place } from './location.js';

/** The step from one chain of routes to the next. */
export interface Change {
  readonly place: Place;
  readonly from: readonly ChainItem[];
  /** The new chain as its routes gave it, with new elements even where the old ones stay. */
  readonly to: readonly ChainItem[];
  /** How many routes, from the outermost, keep their elements. */
  readonly kept: number;
}

function keepsElement(old: ChainItem, next: ChainItem | undefined): boolean {
  // In Vaadin Router, everything under a route with no element is made anew each time, and pages rely on that.
  if (old.route !== next?.route || !old.element || !next.element) return false;
  if (old.element === next.element) return true;
  if (old.path !== next.path) return false;
  // An element that an action has built itself may differ in ways that its tag does not show.
  return (
    madeFromTag.has(old.element) && madeFromTag.has(next.element) && old.element.localName === next.element.localName
  );
}

export function planChange(from: readonly ChainItem[], place: Place): Change {
  const to = place.chain ?? [];
  const firstChanged = from.findIndex((old, depth) => !keepsElement(old, to[depth]));
  return { place, from, to, kept: firstChanged < 0 ? from.length : firstChanged };
}

/** The chain that is on the screen after a change. */
export function chainAfter({ from, to, kept }: Change): ChainItem[] {
  return to.map((item, depth) => (depth < kept ? { ...item, element: from[depth]?.element } : item));
}

/** Gives each element of a chain its `location`. */
export function locateElements(router: Router, place: Place, chain: readonly ChainItem[]): void {
  for (const { element, route } of chain) if (element) element.location = createLocation(router.baseUrl, place, route);
}

async function askElements(
  router: Router,
  { place, from, to, kept }: Change,
  signal: AbortSignal,
): Promise<PreventResult | RedirectResult | undefined> {
  // When only the query changes, or nothing does, the whole chain is asked although it stays.
  const isSameChain = kept === from.length && kept === to.length;
  const firstAsked = isSameChain ? 0 : kept;
  const commands = commandsFor(place, place.params ?? {});

  for (const { element } of from.slice(firstAsked).reverse()) {
    if (!element?.onBeforeLeave) continue;
    const answer = await element.onBeforeLeave(createLocation(router.baseUrl, place), commands, router);
    signal.throwIfAborted();
    if (isPrevent(answer)) return answer;
  }
  for (const { element, route } of to.slice(firstAsked)) {
    if (!element?.onBeforeEnter) continue;
    const answer = await element.onBeforeEnter(createLocation(router.baseUrl, place, route), commands, router);
    signal.throwIfAborted();
    if (isPrevent(answer) || isRedirect(answer)) return answer;
  }
  return undefined;
}

/** Calls `onBeforeLeave` from the inside out and `onBeforeEnter` from the outside in, until one returns a command. */
export async function runBeforeCallbacks(
  router: Router,
  change: Change,
  signal: AbortSignal,
): Promise<PreventResult | RedirectResult | undefined> {
  const locations = new Map<ChainItem['element'], RouterLocation | undefined>(
    change.from.map(({ element }) => [element, element?.location]),
  );
  locateElements(router, change.place, change.to);
  const answer = await askElements(router, change, signal);
  // An action may have returned an element that is on the screen, which must not keep a location that it never reaches.
  if (answer)
    for (const [element, location] of locations)
      if (element && element.location !== location) element.location = location;
  return answer;
}

/** Calls `onAfterEnter` from the outside in, and then `onAfterLeave` from the inside out. */
export function runAfterCallbacks(router: Router, { place, from, to, kept }: Change): void {
  for (const { element, route } of to.slice(kept))
    element?.onAfterEnter?.(createLocation(router.baseUrl, place, route), {}, router);
  for (const { element } of from.slice(kept).reverse())
    element?.onAfterLeave?.(createLocation(router.baseUrl, place), {}, router);
}
