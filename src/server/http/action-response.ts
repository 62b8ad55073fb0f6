// Sends the `Response` that an action has returned.
import { problem } from '../../diagnostics/problem.js';

/** These describe how a fetched response travelled. `fetch` has decoded its body, so they are no longer true. */
const TRANSPORT_HEADERS = ['content-encoding', 'content-length', 'transfer-encoding', 'connection', 'keep-alive'];
const KEPT_WITH_BODY = ['content-type', 'content-length', 'content-encoding', 'location'];

/**
 * Gives a copy that the handler may change: the headers of a fetched response are read-only. Only the headers that
 * describe the body stay in the copy. The others move to `fromApp`, where they win over those of `responseHeaders()`.
 */
export function takeResponse(response: Response, fromApp: Headers): Response {
  if (response.bodyUsed || response.body?.locked)
    throw problem('body-already-read', "The body of an action's Response has been read. Make a new one each time");
  const wasFetched = !!response.url;
  const headers = new Headers();
  for (const [name, value] of response.headers) {
    if (wasFetched && TRANSPORT_HEADERS.includes(name)) continue;
    if (KEPT_WITH_BODY.includes(name)) headers.set(name, value);
    else if (name === 'set-cookie') fromApp.append(name, value);
    else fromApp.set(name, value);
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** The answer to a `HEAD` request. A body that is a stream may hold a file open until it is cancelled. */
export function withoutBody(response: Response): Response {
  response.body?.cancel().catch(() => {});
  const { status, statusText, headers } = response;
  return new Response(null, { status, statusText, headers });
}
