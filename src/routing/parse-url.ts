/** `URL.parse`, which older browsers lack. Asking `URL.canParse` first would parse twice. */
export function parseUrl(href: string | null | undefined, base?: URL | string): URL | undefined {
  try {
    return href == null ? undefined : new URL(href, base);
  } catch {
    return undefined;
  }
}

export function isHttp(url: URL): boolean {
  return /^https?:$/.test(url.protocol);
}

export function withoutFragment({ href }: Pick<URL, 'href'>): string {
  return href.split('#')[0]!;
}
