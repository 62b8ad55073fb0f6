import { isWithin } from '../../dispatch/visit/current-route.js';
import { assembleUrl } from '../../dispatch/visit/url-builder.js';
import type { Visit } from '../../dispatch/state.js';
import type { UrlOptions } from '../../routing/index.js';

export interface LinkTarget extends UrlOptions {
  readonly route?: string | null;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly reuse?: boolean;
  readonly exact?: boolean | 'path';
}

/** `current` on the link's own page, `active` on that page's descendants and variants too. */
export type LinkActivity = 'current' | 'active' | undefined;

const hasQueryOf = (url: URL, other: URL): boolean =>
  [...other.searchParams].every(([key, value]) => url.searchParams.getAll(key).includes(value));

/** Goes by route name and parameters, never by the text of the URL. */
export function activityOf(visit: Visit, { route, params, query, reuse, exact }: LinkTarget): LinkActivity {
  const { match, url } = visit;
  if (!match || (route && !isWithin(visit, route))) return undefined;
  const differs = Object.entries(params ?? {}).some(
    ([name, value]) => value != null && String(value) !== String(match.params[name]),
  );
  if (differs) return undefined;
  const partly = exact ? undefined : 'active';
  if (route && route !== match.name) return partly;

  // Both are built, so that a default left out and the same default spelt out agree.
  const linked = new URL(assembleUrl(visit, route, params, { query, reuse }), url);
  const here = new URL(assembleUrl(visit, null, undefined, { reuse: true }), url);
  const hasQuery = hasQueryOf(url, linked) && (exact !== true || hasQueryOf(linked, url));
  return linked.pathname === here.pathname && hasQuery ? 'current' : partly;
}
