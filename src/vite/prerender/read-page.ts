import { decodePath } from '../../routing/encoding.js';
import { parseUrl } from '../../routing/parse-url.js';
import type { Shell } from '../../server/document/shell.js';
import { attributesOf, elementsIn } from '../../server/tree.js';

/** What the crawler and the sitemap take from a rendered document. */
export interface PageFacts {
  readonly links: readonly URL[];
  readonly alternates: readonly { readonly hreflang: string; readonly href: string }[];
  /** False for a page that says `noindex`, or names another page as its canonical one. */
  readonly isIndexed: boolean;
}

export function readPage({ document, baseHref }: Shell, pageUrl: URL): PageFacts {
  const base = parseUrl(baseHref, pageUrl) ?? pageUrl;
  const placeOf = (url: URL): string => url.origin + decodePath(url.pathname).replace(/\/$/, '');
  const links: URL[] = [];
  const alternates: { hreflang: string; href: string }[] = [];
  let isIndexed = true;

  for (const element of elementsIn(document, true)) {
    const { tagName } = element;
    if (!/^(a|area|link|meta)$/.test(tagName)) continue;
    const { href, rel = '', hreflang, name = '', content = '' } = attributesOf(element);
    if (/^robots$/i.test(name) && /\b(noindex|none)\b/i.test(content)) isIndexed = false;
    const url = parseUrl(href, base);
    if (!url) continue;
    if (tagName !== 'link') {
      if (!/\b(nofollow|external)\b/i.test(rel)) links.push(url);
    } else if (/^canonical$/i.test(rel)) {
      links.push(url);
      isIndexed &&= placeOf(url) === placeOf(pageUrl);
    } else if (/^alternate$/i.test(rel) && hreflang) {
      links.push(url);
      alternates.push({ hreflang, href: url.href });
    }
  }
  return { links, alternates, isIndexed };
}
