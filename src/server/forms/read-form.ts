import { HttpError } from '../../dispatch/api/results.js';
import { parseForm } from './parse-form.js';

async function readBody(request: Request, maxBytes: number): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = request.body?.getReader();
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader!.read()) {
    size += read.value.length;
    if (size > maxBytes) {
      // Not awaited: the clone of a request is cancelled only once the original is.
      reader!.cancel().catch(() => {});
      throw new HttpError(413, `The form is larger than ${maxBytes} bytes`);
    }
    chunks.push(read.value);
  }
  return new Blob(chunks);
}

/** The fields of a request that is not a GET. Throws an `HttpError` whose message is meant for the client. */
export async function readForm(request: Request, maxBytes: number): Promise<FormData> {
  const body = await readBody(request, maxBytes);
  if (!body.size) return new FormData();
  return parseForm(body, request.headers.get('content-type') ?? '');
}
