// These functions run in the browser, from their text. So each must use nothing outside itself, and hold no comment.
import type { describeFetch } from '../../browser/early-requests/plain-request.js';
import type { fillUrl } from '../../browser/early-requests/url-template.js';
import type { ChunkTable, EarlyRequests, findPlace } from '../../server/chunks/chunk-table.js';

type Starter = (requests: EarlyRequests, address: string) => void;

/**
 * Asks for what the document's URL needs. CSS is only preloaded: Vite's loader links it, in the order of the cascade.
 * A server marks the script with "files" in a page that it has rendered, which needs no data.
 */
export function askAhead(find: typeof findPlace, startRequests: Starter | undefined, table: ChunkTable): void {
  const { isInHash } = table;
  const [pathInHash = ''] = location.hash.replace(/^#\/?/, '/').split(/[?#]/);
  const base = !isInHash && document.querySelector('base[href]') ? new URL('.', document.baseURI).pathname : '';
  const place = find(table, location.hostname, isInHash ? pathInHash : location.pathname, base);
  if (!place) return;
  const { nonce, dataset } = document.currentScript as HTMLScriptElement;
  const requests = table.requests?.[place.group];
  if (requests && dataset.routeChunks !== 'files') startRequests?.(requests, place.address);
  for (const href of place.files) {
    const kind = /\.css($|\?)/.test(href) ? { rel: 'preload', as: 'style' } : { rel: 'modulepreload' };
    document.head.append(Object.assign(document.createElement('link'), kind, { crossOrigin: '', nonce, href }));
  }
}

/** The URLs to request, given the decoded host and path. There, a NUL stands for a slash that was written as %2F. */
export function urlsAt(fill: typeof fillUrl, { urls, pattern, params }: EarlyRequests, address: string): string[] {
  const values: Record<string, unknown> = { ...params };
  for (const [key, text] of Object.entries(RegExp(pattern ?? '', 's').exec(address)?.groups ?? {}))
    values[key.slice(1)] = key[0] === 'n' ? Number(text) : text?.replaceAll('\0', '/');
  return urls.flatMap((template) => fill(template, values) ?? []);
}

/**
 * Starts the requests, and gives each answer to the first plain `fetch` of its URL.
 *
 * `<link rel="preload" as="fetch">` would need no wrapper, but WebKit asks again for a URL of the page's own origin, and
 * Chromium hands the anonymous answer to a request that has an Authorization header.
 *
 * Answers are dropped at the first write, which may have changed them, and after 30 seconds. A script that is a file
 * may arrive after the app has started, and then starts nothing.
 */
export function startAndHandOver(describe: typeof describeFetch, urls: readonly string[]): void {
  if (customElements.get('route-outlet')) return;
  const original = window.fetch;
  const waiting = new Map<string | undefined, { answer: Promise<Response>; controller: AbortController }>();
  for (const { url } of urls.map((each) => describe(each))) {
    if (!url || waiting.has(url)) continue;
    const controller = new AbortController();
    const answer = original(url, { signal: controller.signal });
    answer.catch(() => {});
    waiting.set(url, { answer, controller });
  }
  const dropAll = (): void => {
    for (const { controller } of waiting.values()) controller.abort();
    waiting.clear();
    if (window.fetch === handOver) window.fetch = original;
  };
  const handOver: typeof fetch = (input, init) => {
    const { url, isWrite, isPlain } = waiting.size ? describe(input, init) : {};
    const early = waiting.get(url);
    const signal = init?.signal ?? (input as Partial<Request> | undefined)?.signal;
    if (isWrite) dropAll();
    if (!early || !isPlain || signal?.aborted) return original(input, init);
    waiting.delete(url);
    if (!waiting.size) dropAll();
    signal?.addEventListener('abort', () => early.controller.abort(signal.reason));
    return early.answer.catch(() => original(input, init));
  };
  window.fetch = handOver;
  setTimeout(dropAll, 30_000);
}
