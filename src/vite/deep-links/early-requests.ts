// At build time: the requests that a URL of one shape starts, as data for the script in index.html.
import type { UrlTemplate } from '../../browser/early-requests/url-template.js';
import type { Params } from '../../routing/definition.js';
import type { EarlyRequests } from '../../server/chunks/chunk-table.js';
import type { Outline } from './outlines.js';

/** A route's entries, with the parameters that do not come from the URL. */
export interface EarlySource {
  readonly templates: readonly UrlTemplate[];
  /** For a parameter that the URL leaves out. */
  readonly defaults: Readonly<Params>;
  /** Those that a redirect sets, whatever the URL says. */
  readonly overrides: Readonly<Params>;
}

const namesIn = (template: UrlTemplate): string[] => template.filter((_part, index) => index % 2);

export function earlyRequestsOf(outline: Outline, source: EarlySource): EarlyRequests | undefined {
  const fixed = { ...outline.params, ...source.overrides };
  const known: Params = { ...source.defaults, ...fixed };
  const isRead = (name: string): boolean => !(name in fixed) && outline.captured.includes(name);
  const isAvailable = (name: string): boolean =>
    isRead(name) || name in fixed || (known[name] != null && !outline.hides(name));

  const urls = source.templates.filter((template) => namesIn(template).every(isAvailable));
  if (!urls.length) return undefined;
  const names = [...new Set(urls.flatMap(namesIn))];
  const read = names.filter(isRead);
  const values = names.filter((name) => !isRead(name)).map((name) => [name, String(known[name])]);
  return {
    urls,
    ...(read.length && { pattern: outline.patternThatCaptures(read) }),
    ...(values.length && { params: Object.fromEntries(values) }),
  };
}
