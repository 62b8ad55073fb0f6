import { withoutFragment } from '../../routing/parse-url.js';
import { openBrowser, type Addressing } from './browser-history.js';
import { pageOrigin, type RouteHistory } from './histories.js';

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

export const hashAddressing: Addressing = {
  pathOf: ({ hash }) => hash.replace(/^#?\/?/, '/'),
  addressOf: (path) => `${pageUrl()}#${path}`,
};

/**
 * Keeps the location after the `#`, as in `/index.html#/blog/7`, for hosts that cannot serve deep links.
 *
 * @example createApp({ routes, history: hashHistory() })
 */
export function hashHistory(): RouteHistory {
  return {
    kind: 'hash',
    open: (client) => openBrowser(client, { addressing: hashAddressing, respellsAddress: true }),
    environment: { toHref, fromHref },
  };
}
