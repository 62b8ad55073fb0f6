// An action may return a Response, such as a feed. A static host can keep only its bytes.
import { parseUrl } from '../../routing/parse-url.js';

export interface ResponseFile {
  readonly bytes: Uint8Array;
  /** An HTML file is named as a page is, and any other exactly as its URL. */
  readonly isHtml: boolean;
  /** The bytes as text, if their type says that they are text. */
  readonly text: string;
}

const TEXT_TYPE = /^text\/|json|xml|javascript/i;

/** Gives the file to write, or the place that a Response such as `Response.redirect()` sends the visitor to. */
export async function readResponse(response: Response, url: URL): Promise<ResponseFile | { location: URL }> {
  const { status, headers } = response;
  const location = status >= 300 && status < 400 && parseUrl(headers.get('location') ?? undefined, url);
  if (location) return { location };
  const type = headers.get('content-type') ?? '';
  const bytes = new Uint8Array(await response.arrayBuffer());
  return {
    bytes,
    isHtml: /^text\/html/i.test(type),
    text: TEXT_TYPE.test(type) ? new TextDecoder().decode(bytes) : '',
  };
}
