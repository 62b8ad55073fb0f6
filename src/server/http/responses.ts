import type { Redirection } from '../../pipeline/outcome.js';
import { shortUrl, toUri } from './urls.js';

/** They describe the bytes of the body, which only the handler knows. */
const BODY_HEADERS = ['content-type', 'content-length', 'content-encoding', 'transfer-encoding'];
const CACHING_HEADERS = ['cache-control', 'cdn-cache-control', 'surrogate-control', 'expires', 'etag', 'last-modified'];

export function textResponse(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(`${text}\n`, { status, headers: { 'content-type': 'text/plain; charset=utf-8', ...headers } });
}

export function htmlResponse(status: number, html: string, link: string): Response {
  const headers = { 'content-type': 'text/html; charset=utf-8', ...(link && { link }) };
  return new Response([204, 205, 304].includes(status) ? null : html, { status, headers });
}

export function redirectResponse({ location, status }: Redirection, origin: string): Response {
  return new Response(null, { status, headers: { location: toUri(shortUrl(location, origin)) } });
}

/** What the app said about keeping a page does not hold for what is shown in its place. */
export function forgetCaching(headers: Headers): void {
  for (const name of CACHING_HEADERS) headers.delete(name);
}

/** Adds the headers that the app has set, and keeps one visitor's response out of shared caches. */
export function completeHeaders({ headers, status }: Response, fromApp: Headers, isPerVisitor: boolean): void {
  if (status >= 500) forgetCaching(fromApp);
  for (const [name, value] of fromApp) {
    if (name === 'link' || name === 'set-cookie') headers.append(name, value);
    else if (!BODY_HEADERS.includes(name) && !(name === 'location' && headers.has(name))) headers.set(name, value);
  }
  if (!headers.has('cache-control') && (isPerVisitor || headers.has('set-cookie')))
    headers.set('cache-control', 'private');
}
