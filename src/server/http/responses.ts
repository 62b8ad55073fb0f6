import type { Redirection } from '../../dispatch/settle.js';
import { shortUrl } from './urls.js';

export function textResponse(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(`${text}\n`, { status, headers: { 'content-type': 'text/plain; charset=utf-8', ...headers } });
}

export function htmlResponse(status: number, html: string, link: string): Response {
  const headers = { 'content-type': 'text/html; charset=utf-8', ...(link && { link }) };
  return new Response([204, 205, 304].includes(status) ? null : html, { status, headers });
}

export function redirectResponse({ location, status }: Redirection, origin: string): Response {
  return new Response(null, { status, headers: { location: shortUrl(location, origin) } });
}
