import { withoutLeadingSlash, type Progress } from './patterns.js';

/** The default `baseUrl`: the folder of `<base href>` as a full URL, or nothing. */
export function documentBaseUrl(): string {
  return document.querySelector('base[href]') ? new URL('.', document.baseURI).href : '';
}

/** The path of the base's folder, with its trailing slash. It is empty when there is no base. */
export function basePathOf(baseUrl: string): string {
  return baseUrl && new URL(baseUrl, document.baseURI).pathname.replace(/[^/]*$/, '');
}

/** Reads the base from the start of a path. It gives nothing for a path outside the base. */
export function enterBase(baseUrl: string, pathname: string): Progress | undefined {
  const base = basePathOf(baseUrl);
  return pathname.startsWith(base) ? { rest: pathname.slice(base.length), isRelative: !!base, params: {} } : undefined;
}

export function underBase(baseUrl: string, path: string): string {
  return baseUrl ? basePathOf(baseUrl) + withoutLeadingSlash(path) : path;
}

/** The URL of a path on this origin. With the origin in front, a path that starts with `//` is not read as a host. */
export function localUrl(path: string): URL {
  return new URL(`${location.protocol}//${location.host}/${withoutLeadingSlash(path)}`);
}
