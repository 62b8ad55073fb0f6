import { problem } from '../../diagnostics/problem.js';
import { decodePath } from '../../routing/encoding.js';
import { excludedBy } from '../../server/http/urls.js';
import type { Job } from './job.js';

/** A path to render. A static host gives one file for a path, whatever the query. */
export interface Target {
  readonly url: URL;
  /** The pages that link to it, or the option that lists it. A route's own URL may have none. */
  readonly sources: Set<string>;
  /** The query of the first link that had one. */
  search: string;
}

export interface Frontier {
  /** Each path once, in the order of finding. It grows during the crawl. */
  readonly targets: readonly Target[];
  /** The linked paths of this origin that are outside the site, each with the first page that links to it. */
  readonly strays: ReadonlyMap<string, string>;
  /** Returns whether the URL is one of this site. */
  add(url: URL, source?: string): boolean;
}

export function createFrontier(job: Job, mount: string, isStatic: (path: string) => boolean): Frontier {
  const isExcluded = excludedBy(job.exclude);
  const byPath = new Map<string, Target>();
  const targets: Target[] = [];
  const strays = new Map<string, string>();

  function add({ origin, pathname, search }: URL, source?: string): boolean {
    const path = `${pathname}/` === mount ? mount : pathname;
    if (origin !== job.origin) return false;
    if (!path.startsWith(mount)) {
      if (source && !isExcluded(path) && !strays.has(path)) strays.set(path, source);
      return false;
    }
    const key = decodePath(path);
    let target = byPath.get(key);
    if (!target) {
      if (isExcluded(path) || (source && isStatic(path))) return true;
      if (targets.length === job.maxPages) {
        throw problem(
          'too-many-pages',
          `The site has more pages than maxPages, ${job.maxPages}: the next is ${path}, from ${source ?? 'the routes'}. ` +
            'Raise maxPages, or keep the crawler out with exclude or rel="nofollow"',
        );
      }
      target = { url: new URL(origin + path), sources: new Set(), search };
      byPath.set(key, target);
      targets.push(target);
    }
    if (source) target.sources.add(source);
    target.search ||= search;
    return true;
  }

  return { targets, strays, add };
}
