import { problem } from '../../diagnostics/problem.js';
import { decodePath } from '../../routing/encoding.js';
import { isHttp, parseUrl } from '../../routing/parse-url.js';

/** The path of a URL on this origin, and the whole of any other. */
export function shortUrl(url: URL, origin: string): string {
  // A path that starts with two slashes would be read as a host.
  return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search + url.hash : url.href;
}

export function checkOrigin(origin: string): string {
  const url = parseUrl(origin);
  if (url && isHttp(url) && url.href === `${url.origin}/`) return url.origin;
  throw problem('bad-server-option', `origin is "${origin}". Give a scheme and host only, like https://example.com`);
}

/** Makes the test for `exclude`. A prefix covers whole segments: `/api` covers `/api/users`, and not `/apiary`. */
export function excludedBy(prefixes: readonly string[] = []): (pathname: string) => boolean {
  if (!Array.isArray(prefixes) || prefixes.some((prefix) => typeof prefix !== 'string' || prefix[0] !== '/'))
    throw problem('bad-server-option', `exclude is ${JSON.stringify(prefixes)}. Give a list of paths, like ['/api']`);
  const folderOf = (path: string): string => `${decodePath(path)}/`.replace(/\/+/g, '/');
  const folders = prefixes.map(folderOf);
  return (pathname) => folders.some((folder) => folderOf(pathname).startsWith(folder));
}

/** Encodes what `URL` leaves as it is but RFC 3986 forbids, such as `|`, `[` and `]`. Strict clients refuse those. */
export function toUri(url: string): string {
  // The brackets of an IPv6 host stay.
  const [, start, rest] = /^([a-z][a-z\d+.-]*:\/\/[^/?#]*|)(.*)$/is.exec(url)!;
  const fragmentAt = rest!.indexOf('#');
  return (
    start +
    rest!.replace(/[[\]|^`{}\\#]|%(?![\da-f]{2})/gi, (character, at: number) =>
      at === fragmentAt ? character : encodeURIComponent(character),
    )
  );
}

/** Gives the prefix as URLs spell it, with no slash at its end. */
export function checkPrefix(prefix: string = ''): string {
  if (prefix !== '' && (typeof prefix !== 'string' || !/^\/(?![/\\])[^?#]*$/.test(prefix)))
    throw problem('bad-server-option', `strippedPrefix is "${prefix}". Give a path, like /application`);
  return new URL(`http://localhost${prefix}`).pathname.replace(/\/+$/, '');
}
