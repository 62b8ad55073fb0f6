import { decodePath } from '../routing/encoding.js';
import type { RouteMatch } from '../routing/matching/route-match.js';
import { MAX_PATH_LENGTH, splitUrl } from '../routing/matching/split-url.js';
import type { TreeRouteStack } from '../routing/tree-route-stack.js';
import { whereItStops } from './explain-progress.js';
import { whyNot } from './explain-route.js';

/** A route that came near to matching a URL, and why it did not. */
export interface Refusal {
  readonly route: string;
  readonly reason: string;
}

/** What a stack made of a URL. As text, it is the summary and then a line for each refusal. */
export interface Explanation {
  readonly match: RouteMatch | null;
  readonly summary: string;
  /** In the order in which the routes are tried. */
  readonly refusals: readonly Refusal[];
  /** The summary, and then a line for each refusal. */
  toString(): string;
}

/** Beyond the routes that have the URL's shape, this many of those that got furthest are worth reading about. */
const MAX_PARTIAL = 5;

function answer(match: RouteMatch | null, summary: string, refusals: Refusal[] = []): Explanation {
  const lines = [summary, ...refusals.map(({ route, reason }) => `\`${route}\`: ${reason}`)];
  return { match, summary, refusals, toString: () => lines.join('\n') };
}

/**
 * Says which route a URL matches, and why each route that came near refused it.
 *
 * @example console.log(String(explain(app.router, '/blog/32')))
 */
export function explain(stack: TreeRouteStack, url: string, options?: { method?: string | undefined }): Explanation {
  const match = stack.match(url, options);
  const target = splitUrl(stack, url, options?.method);
  if (!target) {
    return url.length > MAX_PATH_LENGTH
      ? answer(null, `No route is tried: the path is longer than ${MAX_PATH_LENGTH} characters.`)
      : answer(null, `No route is tried: \`${url}\` is outside the base \`${decodePath(stack.baseUrl)}\`.`);
  }

  const others = [...stack.nodes.values()].filter(({ name }) => name !== match?.name).sort((a, b) => a.rank - b.rank);
  const refusals = others.flatMap((node) => {
    const reason = whyNot(node, target, match?.name);
    return reason ? { route: node.name, reason } : [];
  });
  if (match) return answer(match, `\`${url}\` matches \`${match.name}\`.`, refusals);

  if (!refusals.length) {
    const stops = others.flatMap((node) => (node.mayTerminate && whereItStops(node, target)) || []);
    const furthest = Math.max(...stops.map(({ progress }) => progress));
    for (const { route, reason } of stops.filter(({ progress }) => progress === furthest).slice(0, MAX_PARTIAL)) {
      refusals.push({ route, reason });
    }
  }
  return answer(null, `No route matches \`${url}\`${refusals.length ? '' : ', and none comes near'}.`, refusals);
}
