import { problem } from '../../diagnostics/problem.js';
import { HttpError } from '../../dispatch/api/results.js';
import { parseForm } from './parse-form.js';

function alreadyRead({ method, url }: Request): Error {
  return problem(
    'body-already-read',
    `The body of ${method} ${new URL(url).pathname} was read before the handler got it. ` +
      'Mount body parsers, such as express.urlencoded(), on their own routes only, or read request.clone()',
  );
}

async function readBody(request: Request, maxBytes: number): Promise<Blob> {
  if (request.bodyUsed || request.body?.locked) throw alreadyRead(request);
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > maxBytes) {
      // Not awaited: the clone of a request is cancelled only once the original is.
      reader.cancel().catch(() => {});
      throw new HttpError(413, `The form is larger than ${maxBytes} bytes`);
    }
    chunks.push(value);
  }
  return new Blob(chunks);
}

/** An adapter for `node:http` gives an empty body when middleware has drained the socket. Only the headers tell. */
function announcesBody({ headers }: Request): boolean {
  return Number(headers.get('content-length')) > 0 || (headers.has('transfer-encoding') && headers.has('content-type'));
}

/**
 * The fields of a request that is not a GET. For a fault of the client, it throws an `HttpError` whose message is
 * meant for that client.
 */
export async function readForm(request: Request, maxBytes: number): Promise<FormData> {
  const body = await readBody(request, maxBytes);
  if (body.size) return parseForm(body, request.headers.get('content-type') ?? '');
  if (announcesBody(request)) throw alreadyRead(request);
  return new FormData();
}
