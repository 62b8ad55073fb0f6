import { toUri } from '../../server/http/urls.js';
import type { PageFacts } from './read-page.js';

export interface SitemapEntry extends Pick<PageFacts, 'alternates'> {
  readonly href: string;
}

const escapeXml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function formatEntry({ href, alternates }: SitemapEntry): string {
  const links = alternates.map(
    (link) =>
      `\n  <xhtml:link rel="alternate" hreflang="${escapeXml(link.hreflang)}" href="${escapeXml(toUri(link.href))}"/>`,
  );
  return `<url><loc>${escapeXml(toUri(href))}</loc>${links.join('')}</url>\n`;
}

/** Sorted, so that the same site always gives the same file. */
export function sitemapOf(entries: readonly SitemapEntry[]): string {
  const sorted = entries.toSorted((a, b) => (a.href < b.href ? -1 : 1));
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
${sorted.map(formatEntry).join('')}</urlset>
`;
}
