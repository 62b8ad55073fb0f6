/** `URL.parse`, which older browsers lack. Asking `URL.canParse` first would parse twice. */
export function parseUrl(href: string, base?: URL | string): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}
