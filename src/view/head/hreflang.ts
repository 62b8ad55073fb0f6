import { nothing } from 'lit';
import { buildUrl } from '../../dispatch/visit/url-builder.js';
import { headLink } from './head-link.js';
import { activeVisit } from '../scope.js';

/**
 * Adds an alternate link to the current page for each locale, and `x-default` for the first. An error page gets none.
 *
 * @example html`${hreflang(['en', 'de'])}`
 */
export function hreflang(locales: readonly string[]): unknown {
  const visit = activeVisit();
  if (!visit.match || visit.page.failure || !locales.length) return nothing;
  const links = headLink();
  const add = (language: string, locale: string): void => {
    const href = buildUrl(visit, null, { locale }, { reuse: true, absolute: true });
    links.append({ rel: 'alternate', hreflang: language.replaceAll('_', '-'), href });
  };
  for (const locale of locales) add(locale, locale);
  add('x-default', locales[0]!);
  return links;
}
