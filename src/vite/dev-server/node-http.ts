// Between Node's request and response, and the plain values that can be sent to another thread.
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import type { Connect } from 'vite';
import type { RenderAnswer, RenderRequest } from './messages.js';

export function readRequest(request: Connect.IncomingMessage): Omit<RenderRequest, 'port' | 'shell'> {
  const { method = 'GET', headers, socket } = request;
  const scheme = 'encrypted' in socket ? 'https' : 'http';
  const host = headers[':authority'] ?? headers.host ?? 'localhost';
  const hasBody = method !== 'GET' && method !== 'HEAD';
  return {
    // Vite has taken its base off `url`, and may have rewritten it to index.html.
    url: `${scheme}://${host}${request.originalUrl}`,
    method,
    headers: Object.entries(headers)
      .filter(([name]) => !name.startsWith(':'))
      .flatMap(([name, values = []]) => [values].flat().map((value): [string, string] => [name, value])),
    body: hasBody ? (Readable.toWeb(request) as ReadableStream) : null,
  };
}

export async function sendAnswer(response: ServerResponse, { status, headers, body }: RenderAnswer): Promise<void> {
  response.statusCode = status;
  for (const [name, value] of headers) response.appendHeader(name, value);
  if (body) await pipeline(Readable.fromWeb(body as NodeStream), response);
  else response.end();
}
