import type { Commands, IndexedParams, PreventResult, RedirectResult, ResolveContext } from '../values.js';
import { underBase } from './base.js';
import { escapeParams, fillPattern } from './patterns.js';

/** The elements that the router has made from a tag. One of them can stand for another of the same tag. */
export const madeFromTag = /* @__PURE__ */ new WeakSet<Element>();

function component(tag: string): HTMLElement {
  const element = document.createElement(tag);
  madeFromTag.add(element);
  return element;
}

export function commandsFor({ pathname: from }: ResolveContext, params: IndexedParams): Commands {
  return {
    component: component as Commands['component'],
    prevent: () => ({ cancel: true }),
    redirect: (pathname) => ({ redirect: { pathname, from, params } }),
  };
}

export const isPrevent = (value: unknown): value is PreventResult => !!(value as PreventResult | undefined)?.cancel;

export const isRedirect = (value: unknown): value is RedirectResult =>
  typeof (value as Partial<RedirectResult> | undefined)?.redirect?.pathname === 'string';

/** A pattern, then a query or a fragment. A `?` starts a query only before a name, since it also marks an optional part. */
const TARGET_PARTS = /^(.*?)(\?[\w%][^#]*)?(#.*)?$/s;

/** Where a redirect leads. The query and the fragment carry over, unless it has its own. */
export function redirectTarget({ redirect }: RedirectResult, from: URL, baseUrl: string): string {
  const [, pattern = '', search = from.search, hash = from.hash] = TARGET_PARTS.exec(redirect.pathname) ?? [];
  return underBase(baseUrl, fillPattern(pattern, escapeParams(redirect.params ?? {}))) + search + hash;
}
