import { parseUrl } from '../../routing/parse-url.js';

/** The scheme that the nearest client used, as a proxy tells it. */
function forwardedScheme(headers: Headers): string | undefined {
  const said = /^[^,]*?\bproto="?(\w+)/i.exec(headers.get('forwarded') ?? '')?.[1] ?? headers.get('x-forwarded-proto');
  return said?.split(',')[0]!.trim().toLowerCase();
}

/**
 * The origins that the browser may know this site by. Behind a proxy that ends TLS, an `https:` site gets `http:`
 * requests. The reverse never happens, and anyone on the network can forge an `http:` page.
 */
export function ownOrigins({ url, headers }: Request, publicOrigin: string | undefined): string[] {
  if (publicOrigin) return [publicOrigin];
  const { origin, host } = new URL(url);
  const secure = new URL(`https://${host}`).origin;
  return forwardedScheme(headers) === 'https' ? [secure] : [origin, secure];
}

/** Browsers say where a request comes from. Other clients do not, and carry no visitor's cookies either. */
export function isFromAnotherSite({ headers }: Request, origins: readonly string[]): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  return headers.has('origin') && !origins.includes(parseUrl(headers.get('origin'))?.origin ?? '');
}
