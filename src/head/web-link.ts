import { problem } from '../diagnostics/problem.js';
import { checkAttributes } from './attributes.js';
import { chain, type HeadSink } from './chain.js';
import type { Attributes, HeadEntry, TagEntry } from './entry.js';
import { tagEntry } from './tag.js';

/**
 * Adds entries to a server's `Link` header, and no tag. The attributes are those of a `<link>`, such as `as`, `type` and
 * `crossorigin`, and `nopush`.
 */
export interface WebLink {
  /** Asks the browser to fetch a file that this page needs. Browsers ignore it without `as`. */
  preload(href: string, attributes?: Attributes): this;
  /** Asks the browser to fetch a JavaScript module that this page needs. */
  modulePreload(href: string, attributes?: Attributes): this;
  /** Suggests a file that a later page is likely to need. */
  prefetch(href: string, attributes?: Attributes): this;
  /** Asks the browser to open a connection to an origin. */
  preconnect(href: string, attributes?: Attributes): this;
  /** Asks the browser to look up an origin's address. */
  dnsPrefetch(href: string, attributes?: Attributes): this;
  /** Suggests a page that the user is likely to open next. */
  prerender(href: string, attributes?: Attributes): this;
}

/** The link is wrapped, so that nothing takes the entry for a tag. */
interface WebLinkEntry extends HeadEntry {
  readonly link: TagEntry;
}

const WEB_LINKS = 'webLink';

export function webLinkHelper(sink: HeadSink): WebLink {
  const hint =
    (rel: string) =>
    (href: string, attributes?: Attributes): void => {
      if (!href) throw problem('incomplete-link', `webLink needs a URL to ${rel}`);
      const checked = checkAttributes({ ...attributes, rel, href });
      if ('nopush' in checked) checked['data-link-header'] = 'nopush';
      const link = tagEntry('link', checked);
      const entry: WebLinkEntry = { list: WEB_LINKS, key: `${WEB_LINKS} ${rel}`, content: href, link };
      sink.add(entry);
    };

  return chain<WebLink>(sink, {
    preload: hint('preload'),
    modulePreload: hint('modulepreload'),
    prefetch: hint('prefetch'),
    preconnect: hint('preconnect'),
    dnsPrefetch: hint('dns-prefetch'),
    prerender: hint('prerender'),
  });
}

/** The links of a merged head that are for the `Link` header alone. */
export function webLinksOf(entries: readonly HeadEntry[]): TagEntry[] {
  return entries.filter(({ list }) => list === WEB_LINKS).map((entry) => (entry as WebLinkEntry).link);
}
