import { requestRoute } from '../../dispatch/app/subtrees.js';
import { isWithin } from '../../dispatch/visit/current-route.js';
import { assembleUrl, buildUrl } from '../../dispatch/visit/url-builder.js';
import type { Visit } from '../../dispatch/state.js';
import { buildSuffix } from '../../routing/building/build-url.js';
import type { UrlOptions } from '../../routing/index.js';
import { sharesUrlOf } from '../../routing/route-node.js';

/** Which keys of the query decide whether a link is active. */
export interface QueryComparison {
  /**
   * The link is active only when these keys have the same values on the page as in the link, or are absent from both.
   * Other keys do not count.
   *
   * @example routeLink('home', {}, { compareQuery: ['feed'] }) // active at /?page=2, but not at /?feed=mine
   */
  readonly compareQuery?: readonly string[];
  /** The link is active only when all keys of the query but these have the same values on the page as in the link. */
  readonly ignoreQuery?: readonly string[];
}

export interface LinkTarget extends UrlOptions, QueryComparison {
  readonly route?: string | null;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly reuse?: boolean;
  readonly exact?: boolean | 'path';
}

/** `current` on the link's own page, `active` on that page's descendants and variants too. */
export type LinkActivity = 'current' | 'active' | undefined;

const hasQueryOf = (url: URL, other: URL): boolean =>
  [...other.searchParams].every(([key, value]) => url.searchParams.getAll(key).includes(value));

/** A link's URL. It has none while its route is in a lazy subtree, which this starts to load. */
export function hrefOf(visit: Visit, link: LinkTarget): string | undefined {
  return requestRoute(visit.kernel, link.route) ? undefined : buildUrl(visit, link.route, link.params, link);
}

/** Whether two URLs have the same values, in any order, for each key that counts. */
function agreeOnKeys(a: URL, b: URL, { compareQuery, ignoreQuery }: QueryComparison): boolean {
  const keys = compareQuery ?? [...a.searchParams.keys(), ...b.searchParams.keys()];
  const valuesOf = (url: URL, key: string): string => JSON.stringify(url.searchParams.getAll(key).sort());
  return keys.every((key) => ignoreQuery?.includes(key) || valuesOf(a, key) === valuesOf(b, key));
}

/** Goes by route name and parameters, never by the text of the URL. */
export function activityOf(visit: Visit, link: LinkTarget): LinkActivity {
  const { route, params, query, reuse, exact } = link;
  const { match, url } = visit;
  if (!match || (route && !isWithin(visit, route))) return undefined;
  const differs = Object.entries(params ?? {}).some(
    ([name, value]) => value != null && String(value) !== String(match.params[name]),
  );
  if (differs) return undefined;
  const namesKeys = link.compareQuery ?? link.ignoreQuery;
  if (namesKeys && !agreeOnKeys(url, new URL(buildSuffix({ query }) || '?', url), link)) return undefined;
  const partly = exact ? undefined : 'active';
  const matched = match.chain.at(-1);
  // An index child is the page at its parent's URL, so a link to the parent leads to this very page.
  if (route && matched && !sharesUrlOf(matched, route)) return partly;

  // Both are built, so that a default left out and the same default spelt out agree.
  const linked = new URL(assembleUrl(visit, route, params, { query, reuse }), url);
  const here = new URL(assembleUrl(visit, null, undefined, { reuse: true }), url);
  const hasQuery = namesKeys || (hasQueryOf(url, linked) && (exact !== true || hasQueryOf(linked, url)));
  return linked.pathname === here.pathname && hasQuery ? 'current' : partly;
}
