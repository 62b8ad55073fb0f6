// Which app is this for? That of the page being composed, else that of an element's place in the DOM, else the document's.
import { problem } from '../diagnostics/problem.js';
import type { Kernel, Visit } from '../dispatch/state.js';
import type { HeadLayer } from '../head/entry.js';
import { noteCopy } from './checks/check-copies.js';

/** A view and its layouts being called. Their page is not visible yet. */
export interface Composition {
  readonly visit: Visit;
  /** The rank of the view or layout that is running. */
  rank: number;
  readonly layers: HeadLayer[];
}

interface Scope {
  /** Gives the document's app in the browser, and the request's own on a server. */
  findKernel(): Kernel | undefined;
  /** The embedded apps, by their roots. Absent until there is one, so that no other app pays for looking. */
  embedded?: WeakMap<object, Kernel>;
  /** The elements that routes have named, with the visit that each was last rendered for. Absent until there is one. */
  pageElements?: WeakMap<object, { readonly page: { readonly visit: Visit } }>;
  /** The visit of a hidden page, a dialog or the page behind a dialog. Absent until an app can have those. */
  visitAt?(place: object | undefined): Visit | undefined;
  composition?: Composition;
  /** The element that is rendering. */
  place?: object;
}

export const scope: Scope = { findKernel: () => undefined };

// Here, because a copy that only gives a widget its helpers never makes an app.
if (__DEV__) noteCopy();

/** A node and all that is around it, through shadow roots too. */
export function ancestry(node: object | null | undefined): Node[] {
  const nodes: Node[] = [];
  for (
    let at = node as Node | undefined;
    at;
    at = at.parentNode ?? (at.nodeType === 11 ? (at as ShadowRoot).host : undefined)
  )
    nodes.push(at);
  return nodes;
}

const seenInDocument = /* @__PURE__ */ new WeakSet<Node>();

/** Whether a node was in the document when last asked, and is gone. Lit's `keyed` drops a template and tells no directive. */
export function hasLeft(node: Node): boolean {
  if (node.isConnected) seenInDocument.add(node);
  return !node.isConnected && seenInDocument.has(node);
}

/** The root of the embedded app that a place is in: none for the document's app. */
export function rootOf(place: object | null | undefined = scope.place): Node | undefined {
  return scope.embedded && ancestry(place).find((node) => scope.embedded!.has(node));
}

/** Runs a render, so that the helpers which it calls find the app of this place. */
export function renderAt<Result>(place: object, render: () => Result): Result {
  const outer = scope.place;
  scope.place = place;
  try {
    return render();
  } finally {
    scope.place = outer;
  }
}

export function findKernel(place?: object): Kernel | undefined {
  if (scope.composition) return scope.composition.visit.kernel;
  const root = rootOf(place);
  return (root && scope.embedded?.get(root)) ?? scope.findKernel();
}

/** The visit of the route element that a place is in. An element that has left the document keeps its own. */
function visitOfPageElement(place?: object): Visit | undefined {
  const { pageElements, embedded } = scope;
  const nearest = pageElements && ancestry(place).find((node) => pageElements.has(node) || embedded?.has(node));
  return nearest && pageElements.get(nearest)?.page.visit;
}

export function findVisit(place: object | undefined = scope.place): Visit | undefined {
  return scope.composition?.visit ?? visitOfPageElement(place) ?? scope.visitAt?.(place) ?? findKernel(place)?.current;
}

export function activeVisit(): Visit {
  const visit = findVisit();
  if (!visit) throw problem('no-app', 'A helper was called with no app running');
  return visit;
}
