import { problem } from '../../diagnostics/problem.js';
import { checkOrigin, excludedBy } from '../../server/http/urls.js';
import { checkConfigName } from '../node/config-file.js';

/** The options of `prerender`. */
export interface PrerenderOptions {
  /** The file that exports the app's config, as `config` or as its default. Relative to Vite's `root`. */
  readonly config: string;
  /** The site's public scheme and host, for the sitemap and for absolute URLs. */
  readonly origin: string;
  /** Paths to start from besides the routes that need no parameters, each with the app's base. */
  readonly urls?: readonly string[] | (() => readonly string[] | Promise<readonly string[]>);
  /** Path prefixes, such as `/api`, that are neither rendered nor checked. */
  readonly exclude?: readonly string[];
  /** The build fails when it finds more pages than this: 5,000 by default, and 50,000 at most. */
  readonly maxPages?: number;
  /** How long one page may take, in milliseconds: 30,000 by default. */
  readonly pageTimeout?: number;
}

/** As many URLs as one sitemap may hold. */
const MOST_PAGES = 50_000;
/** A longer delay overflows `setTimeout`, which then fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

function checkCount(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw problem('bad-server-option', `${name} is ${value}. Give a whole number from 1 to ${most}`);
}

/** Fills in the defaults, and refuses what cannot work before the build starts. */
export function checkOptions(options: PrerenderOptions): Required<PrerenderOptions> {
  checkConfigName(options?.config);
  const { config, origin, urls = [], exclude = [], maxPages = 5000, pageTimeout = 30_000 } = options;
  excludedBy(exclude);
  return {
    config,
    urls,
    exclude,
    origin: checkOrigin(origin),
    maxPages: checkCount('maxPages', maxPages, MOST_PAGES),
    pageTimeout: checkCount('pageTimeout', pageTimeout, LONGEST_TIMEOUT),
  };
}

export async function listedUrls({ urls }: Pick<PrerenderOptions, 'urls'>): Promise<readonly string[]> {
  const list: unknown = typeof urls === 'function' ? await urls() : urls;
  const wrong = Array.isArray(list) ? list.filter((url) => typeof url !== 'string' || url[0] !== '/') : [list];
  if (!wrong.length) return list as string[];
  throw problem('bad-server-option', `urls has ${JSON.stringify(wrong[0])}. Give a list of paths, like ['/blog/7']`);
}
