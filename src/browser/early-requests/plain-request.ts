/**
 * What a call of `fetch` asks for: its URL, whether it is a write, and whether it is the same as `fetch(url)` would be.
 * Its text is copied into index.html, so it must use nothing outside itself.
 */
export function describeFetch(
  input: RequestInfo | URL,
  init?: RequestInit,
): { url?: string; isWrite?: boolean; isPlain?: boolean } {
  try {
    const method = init?.method ?? (input as Partial<Request>).method ?? 'GET';
    if (!/^get$/i.test(method)) return { isWrite: true };
    const { url, headers, credentials, mode, cache, redirect, integrity } = new Request(input, init);
    const isOwnOrigin = url.startsWith(`${location.origin}/`);
    const sendsSameCookies = isOwnOrigin ? credentials !== 'omit' : credentials !== 'include';
    const hasOptions = cache !== 'default' || redirect !== 'follow' || integrity || (mode !== 'cors' && !isOwnOrigin);
    return { url: url.split('#')[0], isPlain: sendsSameCookies && !hasOptions && ![...headers].length };
  } catch {
    return {};
  }
}
