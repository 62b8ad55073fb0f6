// Carries flash messages across a redirect.
import { isFlashMessage, MAX_MESSAGES, type FlashMessage } from '../../view/flash/flash-store.js';
import { forgetCaching } from './responses.js';

const NAME = 'route-flash';
const MAX_AGE = 60;
/** Browsers drop a cookie of over 4,096 bytes, and proxies often allow no more for all of a response's headers. */
const MAX_LENGTH = 2048;

function encode(messages: readonly FlashMessage[]): string {
  const bytes = new TextEncoder().encode(JSON.stringify(messages.map(({ type, text }) => [type, text])));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** The oldest messages go first, and then the end of the last one. */
function encodeToFit(messages: readonly FlashMessage[]): string {
  let kept = messages.map(({ type, text }) => ({ type, text: text.slice(0, MAX_LENGTH) }));
  while (kept.length > 1 && encode(kept).length > MAX_LENGTH) kept.shift();
  while (encode(kept).length > MAX_LENGTH) {
    const { type, text } = kept[0]!;
    const letters = [...text];
    kept = [{ type, text: `${letters.slice(0, Math.floor(letters.length * 0.9) - 1).join('')}…` }];
  }
  return encode(kept);
}

function decode(value: string): FlashMessage[] {
  if (value.length > MAX_LENGTH) return [];
  try {
    const bytes = Uint8Array.from(atob(value), (letter) => letter.charCodeAt(0));
    const pairs: unknown[][] = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    const messages = pairs.map(([type, text]): unknown => ({ type, text }));
    return messages.every(isFlashMessage) ? messages.slice(-MAX_MESSAGES) : [];
  } catch {
    return [];
  }
}

/** A prefetch, a `HEAD` or a missing image would use the messages up, unseen. */
function isForUser({ method, headers }: Request): boolean {
  const destination = headers.get('sec-fetch-dest') ?? 'document';
  // A service worker's fetch of a page is `empty`.
  return method !== 'HEAD' && !headers.has('sec-purpose') && /^(document|i?frame|empty)$/.test(destination);
}

export interface FlashCookie {
  /** Those that came with the request. The app adds its own. */
  readonly messages: FlashMessage[];
  /** Hands the messages on after a redirect, and otherwise ends them. */
  write(headers: Headers, isRedirect: boolean, baseUrl: string): void;
}

export function readFlashCookie(request: Request, url: URL): FlashCookie {
  const cookies = (isForUser(request) && request.headers.get('cookie')?.split(/;\s*/)) || [];
  const value = cookies.find((cookie) => cookie.startsWith(`${NAME}=`))?.slice(NAME.length + 1);
  const messages = value ? decode(value) : [];

  return {
    messages,
    write(headers, isRedirect, baseUrl) {
      const isHandedOn = isRedirect && messages.length > 0;
      if (!isHandedOn && value === undefined) return;
      const cookie = [
        `${NAME}=${isHandedOn ? encodeToFit(messages) : ''}`,
        `Max-Age=${isHandedOn ? MAX_AGE : 0}`,
        `Path=${baseUrl.replaceAll(';', '%3B') || '/'}`,
        'HttpOnly',
        'SameSite=Lax',
        ...(url.protocol === 'https:' ? ['Secure'] : []),
      ];
      headers.append('set-cookie', cookie.join('; '));
      // This answer is one visitor's, once, whatever the app says of the page.
      forgetCaching(headers);
      headers.set('cache-control', 'no-store');
    },
  };
}
