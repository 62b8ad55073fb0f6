// The three bodies that an HTML form can send.
import { HttpError } from '../../dispatch/api/results.js';
import { withPlainLineEnds } from '../../forms/form-values.js';

const notUtf8 = (): HttpError => new HttpError(400, 'The form data is not UTF-8. Give its page <meta charset="utf-8">');

/** Text in another encoding would reach the action garbled, so it is refused. A byte-order mark is dropped. */
function decode(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    // UTF-16 with no mark passes for UTF-8, with a zero beside each letter.
    if (!text.slice(0, 2).includes('\0')) return text;
  } catch {
    // Refused below.
  }
  throw notUtf8();
}

function parseUrlEncoded(bytes: Uint8Array): URLSearchParams {
  // A body that was saved as a file ends with a line break. One in a value would be escaped.
  const whole = decode(bytes);
  const text = /[\r\n]/.test(whole.slice(whole.trimEnd().length)) ? whole.trimEnd() : whole;
  for (const [escapes] of text.matchAll(/(?:%[89a-f][\da-f])+/gi))
    decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16)));
  return new URLSearchParams(`&${text}`);
}

/** A line of `name=value` for each field. Nothing is escaped, so a line with no `=` goes on with the value above it. */
function parsePlainText(bytes: Uint8Array): [string, string][] {
  const lines = decode(bytes).split('\r\n');
  // `fetch` gives this type to any string, such as JSON.
  if (lines.pop() || !lines[0]?.includes('='))
    throw new HttpError(415, 'A text/plain form has lines of name=value that end in CRLF');
  const fields: [string, string][] = [];
  for (const line of lines) {
    const end = line.indexOf('=');
    if (end < 0) fields.at(-1)![1] += `\n${line}`;
    else fields.push([line.slice(0, end), line.slice(end + 1)]);
  }
  return fields;
}

async function parseMultipart(body: Blob, type: string): Promise<FormData> {
  const form = await new Response(body, { headers: { 'content-type': type } }).formData().catch((cause: unknown) => {
    throw new HttpError(400, 'The form data is malformed: check its boundary, and that lines end in CRLF', { cause });
  });
  // The parser writes U+FFFD for what it cannot decode, but a user may have typed one too.
  const isGarbled = [...form.values()].some((value) => typeof value === 'string' && value.includes('\uFFFD'));
  if (isGarbled && !new TextDecoder('latin1').decode(await body.arrayBuffer()).includes('\xEF\xBF\xBD'))
    throw notUtf8();
  return form;
}

/** Throws an `HttpError` whose message is meant for the client. */
export async function parseForm(body: Blob, contentType: string): Promise<FormData> {
  const type = contentType.split(';')[0]!.trim().toLowerCase();
  if (type === 'multipart/form-data') return withPlainLineEnds(await parseMultipart(body, contentType));
  const parse =
    type === 'text/plain' ? parsePlainText : type === 'application/x-www-form-urlencoded' && parseUrlEncoded;
  if (!parse) throw new HttpError(415, 'Send application/x-www-form-urlencoded or multipart/form-data');
  return withPlainLineEnds(parse(new Uint8Array(await body.arrayBuffer())));
}
