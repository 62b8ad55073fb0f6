import { problem } from '../../diagnostics/problem.js';
import { ACTION, createLayer, type HeadLayer } from '../../head/entry.js';
import type { RouteMatch } from '../../routing/index.js';
import type { RouteNode } from '../../routing/route-node.js';
import type { Layout, LazyLayout } from '../api/config.js';
import type { Target } from '../stages/controllers.js';
import type { Kernel } from '../app/kernel.js';
import type { Load } from '../stages/loads.js';

/** What is asked for. */
export interface PageRequest {
  url: URL;
  state?: unknown;
  readonly method?: string;
  readonly form?: FormData;
  readonly submitter?: HTMLElement | null;
  readonly signal?: AbortSignal;
  /** Runs every route's `load` again. */
  readonly isReload?: boolean;
  /** There is no earlier page to stay on. */
  readonly isFirst?: boolean;
  /** The redirects and forwards so far. */
  hops?: number;
}

/** One request's way through dispatch. Once it is committed, it is the page on show. */
export interface Visit extends PageRequest {
  readonly kernel: Kernel;
  readonly method: string;
  readonly signal: AbortSignal;
  /** What the URL matched. */
  match: RouteMatch | null;
  /** The match being dispatched. It differs from `match` after a forward. */
  dispatched: RouteMatch | null;
  /** The routes whose layouts and error views apply, outermost first. */
  chain: readonly RouteNode[];
  target?: Target;
  search?: unknown;
  /** What listeners hand on with `setParam`. */
  readonly shared: Map<string, unknown>;
  readonly loads: Map<string, Load>;
  /** Replaces every layout; `null` turns them off. */
  layout?: Layout | LazyLayout | null;
  /** The controller's `layout` export, which does the same unless `layout` is set. */
  controllerLayout?: Layout | LazyLayout | null;
  status: number;
  failure?: { readonly error: unknown; isHandled?: boolean };
  /** A `route` listener returned false. */
  isRefused?: boolean;
  /** The head entries of the action and the listeners. */
  head: HeadLayer;
  /** The title and robots tag of an error page. */
  errorHead?: HeadLayer;
}

const MAX_HOPS = 20;

export function createVisit(kernel: Kernel, request: PageRequest): Visit {
  return {
    ...request,
    kernel,
    method: request.method?.toUpperCase() ?? 'GET',
    signal: request.signal ?? new AbortController().signal,
    match: null,
    dispatched: null,
    chain: [],
    shared: new Map(),
    loads: new Map(),
    status: 200,
    head: createLayer(ACTION),
  };
}

export function countHop(visit: Visit): void {
  visit.hops = (visit.hops ?? 0) + 1;
  if (visit.hops > MAX_HOPS) {
    throw problem('too-many-hops', `More than ${MAX_HOPS} redirects or forwards, at ${visit.url.pathname}`);
  }
}

function localeOf({ match, dispatched, kernel }: Visit): string | undefined {
  // A subtree's 404 page has no match, but speaks the language of the route that owns it.
  return ((match ?? dispatched)?.params ?? kernel.router.defaultParams).locale as string | undefined;
}

export function translateFor(visit: Visit, key: string): string {
  return visit.kernel.config.translate?.(key, localeOf(visit)) ?? key;
}
