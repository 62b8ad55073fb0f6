import { withoutFragment } from '../../routing/parse-url.js';
import { browserHistory, pageOrigin, type RouteHistory } from './histories.js';

const pageUrl = (): string => withoutFragment(location);

function toHref(url: string): string {
  const origin = pageOrigin();
  if (url.startsWith(`${origin}/`)) return `${pageUrl()}#${url.slice(origin.length)}`;
  // Under a <base>, a bare fragment would lead to the base's page.
  return url.startsWith('/') ? `${document.querySelector('base[href]') ? pageUrl() : ''}#${url}` : url;
}

function fromHref(href: string): string | undefined {
  const [, page, fragment] = /^([^#]*)#(.*)$/s.exec(href) ?? [];
  if (fragment === undefined || (page && page !== pageUrl())) return undefined;
  return fragment.startsWith('/') ? pageOrigin() + fragment : `#${fragment}`;
}

/** Keeps the location after the `#`, as in `/index.html#/blog/7`, for hosts that cannot serve deep links. */
export function hashHistory(): RouteHistory {
  return {
    kind: 'hash',
    open: (...args) => ({
      ...browserHistory.open(...args),
      readPath: () => location.hash.replace(/^#?\/?/, '/'),
      addressOf: (path) => `${pageUrl()}#${path}`,
    }),
    environment: { toHref, fromHref },
  };
}
